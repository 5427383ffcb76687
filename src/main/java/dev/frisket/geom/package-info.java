/**
 * Shapes as immutable values: {@link dev.frisket.geom.VectorPath}, {@link dev.frisket.geom.Stroke}
 * and {@link dev.frisket.geom.Rect}. The y axis points down and angles are in radians, so a
 * positive angle turns clockwise on screen. Uses JOML only.
 */
@NullMarked
package dev.frisket.geom;

import org.jspecify.annotations.NullMarked;
