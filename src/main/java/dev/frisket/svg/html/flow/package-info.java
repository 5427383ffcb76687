/**
 * Lays HTML out in three steps: {@code BoxBuilder} turns elements into boxes, each box's {@code
 * Contents} lays itself out as fragments, and {@code FragmentPainter} turns those into nodes. Sizes
 * follow CSS, and are rounded where Chromium rounds them, because the tools that write labels
 * measure them there. Not exported; uses {@code html.style}, {@code html.decoration} and {@code
 * svg.text}.
 */
@NullMarked
package dev.frisket.svg.html.flow;

import org.jspecify.annotations.NullMarked;
