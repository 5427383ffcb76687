/** The stencil step and the cover step of path objects, in the caller's state. Not exported. */
@NullMarked
package dev.frisket.chromium.draw;

import org.jspecify.annotations.NullMarked;
