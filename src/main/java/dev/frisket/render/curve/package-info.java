/**
 * Places the paths of the sampled modes, retains their patches, and lists them for batches. Not
 * exported; uses {@code tess.patch} and {@code stencil}.
 */
@NullMarked
package dev.frisket.render.curve;

import org.jspecify.annotations.NullMarked;
