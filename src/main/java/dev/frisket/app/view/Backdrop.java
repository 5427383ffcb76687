package dev.frisket.app.view;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import org.joml.Matrix3x2d;

/** What shows where the document is transparent. */
enum Backdrop {
  CHECKER(0),
  LIGHT(0xFFFFFFFF),
  DARK(0xFF101114);

  private static final Paint SQUARES =
      Paint.image(
              Pixels.of(2, 2, 0xFFFFFFFF, 0xFFDADCE0, 0xFFDADCE0, 0xFFFFFFFF),
              Sampling.NEAREST,
              Spread.REPEAT)
          .transformed(new Matrix3x2d().scale(8));

  /** The background of a saved picture. The checker stands for none. */
  final int color;

  Backdrop(int color) {
    this.color = color;
  }

  Paint paint() {
    return this == CHECKER ? SQUARES : Paint.color(color);
  }

  Backdrop next() {
    return switch (this) {
      case CHECKER -> LIGHT;
      case LIGHT -> DARK;
      case DARK -> CHECKER;
    };
  }
}
