/** Lays out text elements as nodes of the resolved tree. */
@NullMarked
package dev.frisket.svg.text;

import org.jspecify.annotations.NullMarked;
