/** The command line. May use every other package. */
@NullMarked
package dev.frisket.app;

import org.jspecify.annotations.NullMarked;
