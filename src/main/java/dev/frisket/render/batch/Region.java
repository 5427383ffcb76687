package dev.frisket.render.batch;

import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import org.joml.Matrix3dc;

/**
 * Commands to be drawn in a rectangle of a target, whose corner lies on the grid of edge tiles.
 *
 * @param matrix from their space to pixels, counted from that corner
 */
public record Region(Recording recording, int from, int to, Matrix3dc matrix, Box pixels) {}
