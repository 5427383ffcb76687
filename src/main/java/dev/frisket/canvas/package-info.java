/**
 * What to draw: a {@link dev.frisket.canvas.Canvas} records paths, paints, clips and layers, and a
 * {@link dev.frisket.canvas.Picture} keeps such a recording. Colours are {@code 0xAARRGGBB} in sRGB
 * with straight alpha. Uses {@code geom} and {@code text}, and no OpenGL.
 */
@NullMarked
package dev.frisket.canvas;

import org.jspecify.annotations.NullMarked;
