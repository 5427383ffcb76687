/**
 * Finds the inputs and outputs in a fragment shader's source, which OpenGL 3.3 cannot list. The
 * driver has already accepted the source, so nothing here reports its errors. Not exported.
 */
@NullMarked
package dev.frisket.chromium.glsl;

import org.jspecify.annotations.NullMarked;
