/**
 * Tessellates shapes on all cores and retains the results between frames. Not exported; uses {@code
 * tess} and no OpenGL.
 */
@NullMarked
package dev.frisket.render.shape;

import org.jspecify.annotations.NullMarked;
