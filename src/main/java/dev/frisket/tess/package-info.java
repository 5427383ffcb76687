/**
 * Paths to what the GPU takes: triangles for the stencil, and the exact coverage of the pixels that
 * an edge touches. Its objects are reusable scratch space for one thread. Not exported; uses {@code
 * geom} and no OpenGL.
 */
@NullMarked
package dev.frisket.tess;

import org.jspecify.annotations.NullMarked;
