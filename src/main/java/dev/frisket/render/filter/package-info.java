/**
 * Runs a filter as passes over textures. A {@code FilterPlan} works back from what is visible to
 * the area and the resolution that each step must deliver, and each step's {@code Technique} then
 * lists the passes that draw that. A {@code FilterBatch} packs the passes of many filters onto
 * shared pages, and runs them. Uses {@code canvas}, {@code gl} and {@code render.batch}.
 */
@NullMarked
package dev.frisket.render.filter;

import org.jspecify.annotations.NullMarked;
