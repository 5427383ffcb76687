package dev.frisket.render.filter;

import static org.assertj.core.api.Assertions.fail;

import dev.frisket.canvas.Pixels;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** An endless image worked out on the CPU: premultiplied red, green, blue and alpha at a pixel. */
interface Field {
  double[] at(int x, int y);

  static Field of(Pixels pixels) {
    return (x, y) -> {
      boolean inside = x >= 0 && y >= 0 && x < pixels.width() && y < pixels.height();
      return color(inside ? pixels.color(x, y) : 0);
    };
  }

  /** Rounds as a target of eight bits does. */
  static double[] color(int color) {
    double alpha = (color >>> 24) / 255.0;
    return channels(c -> c == 3 ? alpha : Math.round((color >> 16 - 8 * c & 255) * alpha) / 255.0);
  }

  static double[] channels(IntToDoubleFunction channel) {
    double[] color = new double[4];
    for (int c = 0; c < 4; c++) {
      color[c] = channel.applyAsDouble(c);
    }
    return color;
  }

  static double[] straight(double[] p) {
    return channels(c -> c == 3 ? p[3] : p[3] == 0 ? 0 : p[c] / p[3]);
  }

  static double[] premultiplied(double[] s) {
    return channels(c -> unit(s[c]) * (c == 3 ? 1 : unit(s[3])));
  }

  static double unit(double value) {
    return Math.max(0, Math.min(value, 1));
  }

  /** Changes each colour, given and returned with straight alpha. */
  default Field map(UnaryOperator<double[]> change) {
    return (x, y) -> premultiplied(change.apply(straight(at(x, y))));
  }

  default Field toLinear() {
    return map(s -> channels(c -> c == 3 ? s[3] : decode(s[c])));
  }

  default Field toSrgb() {
    return map(s -> channels(c -> c == 3 ? s[3] : encode(s[c])));
  }

  /** Checks every pixel of a picture to within so many levels. */
  default void assertDrawn(Pixels actual, double levels) {
    for (int y = 0; y < actual.height(); y++) {
      for (int x = 0; x < actual.width(); x++) {
        double[] expected = at(x, y);
        double[] drawn = color(actual.color(x, y));
        for (int c = 0; c < 4; c++) {
          if (!(Math.abs(expected[c] - drawn[c]) * 255 <= levels + 1e-9)) {
            fail(
                "channel %d of pixel %d, %d is %.0f, not %.1f",
                c, x, y, drawn[c] * 255, expected[c] * 255);
          }
        }
      }
    }
  }

  private static double decode(double v) {
    return v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4);
  }

  private static double encode(double v) {
    return v <= 0.0031308 ? v * 12.92 : 1.055 * Math.pow(v, 1 / 2.4) - 0.055;
  }

  /** The share of a normal distribution that lies below so many deviations, by its power series. */
  static double normal(double deviations) {
    double x = Math.max(-6, Math.min(deviations, 6));
    double sum = x;
    double term = x;
    for (int n = 3; Math.abs(term) > 1e-9; n += 2) {
      term *= x * x / n;
      sum += term;
    }
    return 0.5 + sum * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }
}
