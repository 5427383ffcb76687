/**
 * Gives draws their colours, gradients, images, patterns and layers, for the planner and the plain
 * route alike. Not exported; uses {@code render.batch}.
 */
@NullMarked
package dev.frisket.render.paint;

import org.jspecify.annotations.NullMarked;
