/** What {@code render} and {@code view} share: how inputs are found, and what is said of them. */
@NullMarked
package dev.frisket.app.input;

import org.jspecify.annotations.NullMarked;
