/**
 * Lays out paragraphs of styled runs, and draws them and placed glyphs, plain and coloured, with
 * the other commands of a canvas. Not exported; uses {@code canvas} and {@code text}.
 */
@NullMarked
package dev.frisket.canvas.lettering;

import org.jspecify.annotations.NullMarked;
