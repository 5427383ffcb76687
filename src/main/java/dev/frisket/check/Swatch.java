package dev.frisket.check;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Spread;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;

/** A paint, and the colours that it should have. */
record Swatch(Paint paint, Field colors) {
  static final Swatch BLUE = of(0xFF2060C0);
  static final Swatch AMBER = of(0xC0FFB020);

  /** A gradient across a scene, which shows where each pixel's paint was taken from. */
  static final Swatch RAMP = linear(Spread.PAD, 0xFFE02040, 0xFF20C0F0);

  static Swatch of(int color) {
    Rgba everywhere = Rgba.of(color);
    return new Swatch(Paint.color(color), (x, y) -> everywhere);
  }

  static Swatch linear(Spread spread, int... stops) {
    return new Swatch(
        Paint.linear(20, 30, 100, 90, Gradient.of(stops).withSpread(spread)),
        (x, y) -> {
          double offset = ((x - 20) * 80 + (y - 30) * 60) / (80 * 80 + 60 * 60);
          return colorAt(
              spread == Spread.REFLECT ? 1 - Math.abs(1 - Math.abs(offset)) : offset, stops);
        });
  }

  static Swatch radial(int... stops) {
    return new Swatch(
        Paint.radial(60, 70, 55, Gradient.of(stops)),
        (x, y) -> colorAt(Vector2d.length(x - 60, y - 70) / 55, stops));
  }

  /** Its seam runs between two rows of pixels. */
  static Swatch sweep(int... stops) {
    return new Swatch(
        Paint.sweep(60, 70, 0, Gradient.of(stops)),
        (x, y) -> colorAt(Math.atan2(70 - y, 60 - x) / (2 * Math.PI) + 0.5, stops));
  }

  /** Returns the same paint, with its colours on a canvas that has a transform. */
  Swatch under(Matrix3dc matrix) {
    return new Swatch(paint, colors.transformed(matrix));
  }

  Swatch scaled(double factor) {
    return new Swatch(
        paint.transformed(new Matrix3x2d().scale(factor)),
        (x, y) -> colors.at(x / factor, y / factor));
  }

  private static Rgba colorAt(double offset, int[] stops) {
    double position = Math.max(0, Math.min(offset, 1)) * (stops.length - 1);
    int before = Math.min((int) position, stops.length - 2);
    return Rgba.unpack(stops[before])
        .mix(Rgba.unpack(stops[before + 1]), position - before)
        .premultiplied();
  }
}
