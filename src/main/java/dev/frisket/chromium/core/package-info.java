/** What all the extensions use: errors, share groups and the reading of arguments. Not exported. */
@NullMarked
package dev.frisket.chromium.core;

import org.jspecify.annotations.NullMarked;
