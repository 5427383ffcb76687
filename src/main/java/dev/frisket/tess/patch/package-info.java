/**
 * Encodes fills and strokes as patches of control points, which a vertex shader flattens under any
 * transform. Not exported; uses {@code geom} and {@code tess}, and no OpenGL.
 */
@NullMarked
package dev.frisket.tess.patch;

import org.jspecify.annotations.NullMarked;
