/**
 * The inside of the canvas API: the recorded operations and paints, as the renderer reads them. Not
 * exported; uses {@code canvas} and {@code geom}.
 */
@NullMarked
package dev.frisket.canvas.recording;

import org.jspecify.annotations.NullMarked;
