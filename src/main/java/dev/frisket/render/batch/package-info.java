/**
 * Runs one pass of draws: culls what is hidden, groups the rest into batches, and issues their
 * stencil and cover steps. Not exported; uses {@code render.shape}, {@code stencil} and {@code gl}.
 */
@NullMarked
package dev.frisket.render.batch;

import org.jspecify.annotations.NullMarked;
