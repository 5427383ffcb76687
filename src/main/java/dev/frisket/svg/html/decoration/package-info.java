/**
 * Draws what a box has of its own: backgrounds, borders and shadows. Not exported; uses {@code
 * html.style}.
 */
@NullMarked
package dev.frisket.svg.html.decoration;

import org.jspecify.annotations.NullMarked;
