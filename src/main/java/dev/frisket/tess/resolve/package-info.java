/**
 * Applies a fill rule to a polygon that overlaps itself, and leaves only the boundary between
 * inside and outside. Not exported; uses {@code geom}.
 */
@NullMarked
package dev.frisket.tess.resolve;

import org.jspecify.annotations.NullMarked;
