package dev.frisket.canvas;

import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.Rect;
import org.joml.Matrix3x2dc;

/**
 * The colour at every point of a fill or a stroke. A paint is immutable, and its coordinates are
 * those of the path that it is used with.
 */
public sealed interface Paint permits PaintImpl {
  /** Returns one colour, given as {@code 0xAARRGGBB}. */
  static Paint color(int color) {
    return PaintImpl.of(new PaintSource.Solid(color));
  }

  /** Returns a gradient along a line. If the line has no length, it paints the last colour. */
  static Paint linear(double x0, double y0, double x1, double y1, Gradient gradient) {
    return PaintImpl.linear(x0, y0, x1, y1, gradient);
  }

  /** Returns a gradient from a centre out to a circle. */
  static Paint radial(double centerX, double centerY, double radius, Gradient gradient) {
    return radial(centerX, centerY, 0, centerX, centerY, radius, gradient);
  }

  /**
   * Returns a gradient from one circle to another. If neither lies inside the other it paints only
   * their cone, and if they are the same circle it paints the last colour.
   */
  static Paint radial(
      double x0, double y0, double r0, double x1, double y1, double r1, Gradient gradient) {
    return PaintImpl.radial(x0, y0, r0, x1, y1, r1, gradient);
  }

  /** Returns a gradient once round a centre, clockwise from the given angle in radians. */
  static Paint sweep(double centerX, double centerY, double start, Gradient gradient) {
    return PaintImpl.sweep(centerX, centerY, start, gradient);
  }

  /** Returns an image with its top left corner at the origin and one unit to a pixel. */
  static Paint image(Image image, Sampling sampling, Spread spread) {
    return PaintImpl.of(new PaintSource.Bitmap(image, sampling, spread, null));
  }

  /** Returns the part of a picture inside a tile, repeated both ways and sharp at any scale. */
  static Paint pattern(Picture picture, Rect tile) {
    return PaintImpl.pattern(picture, tile);
  }

  /** Returns this paint moved, scaled or turned. Under a singular transform it paints nothing. */
  Paint transformed(Matrix3x2dc matrix);

  /** Returns this paint with its alpha multiplied by an opacity, which is clamped to 0 to 1. */
  Paint faded(double opacity);
}
