/**
 * Boolean operations on paths. What is inside is decided on fine polygons in exact integer
 * arithmetic, so that shared edges and touching curves need no special cases. Each edge remembers
 * the curve that it came from, and the result is made of those curves. Not exported; uses {@code
 * geom} only.
 */
@NullMarked
package dev.frisket.geom.combine;

import org.jspecify.annotations.NullMarked;
