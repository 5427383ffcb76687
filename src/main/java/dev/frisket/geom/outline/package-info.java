/**
 * Curve mathematics behind the geometry API: parsing, measuring, flattening, dashing and stroking.
 * Its objects are reusable scratch space for one thread. Not exported; uses {@code geom} only.
 */
@NullMarked
package dev.frisket.geom.outline;

import org.jspecify.annotations.NullMarked;
