package dev.frisket.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.frisket.canvas.Pixels;

/** Assertions on pixels. Colours are compared premultiplied, as they were drawn. */
public final class PixelChecks {
  private PixelChecks() {}

  /** Returns a pixel's alpha, from 0 to 1. */
  public static double alpha(Pixels pixels, int x, int y) {
    return (pixels.color(x, y) >>> 24) / 255.0;
  }

  /** Returns the sum of all alphas: the area painted. */
  public static double area(Pixels pixels) {
    double area = 0;
    for (int i = 0; i < pixels.width() * pixels.height(); i++) {
      area += alpha(pixels, i % pixels.width(), i / pixels.width());
    }
    return area;
  }

  /** Checks one pixel to within so many levels in each channel. */
  public static void assertColor(Pixels pixels, int x, int y, int expected, int levels) {
    if (distance(pixels.color(x, y), expected) > levels) {
      fail("pixel %d, %d is %08X, not %08X", x, y, pixels.color(x, y), expected);
    }
  }

  /** Checks that two pictures agree to within so many levels in each channel. */
  public static void assertSame(Pixels actual, Pixels expected, int levels) {
    assertThat(actual.width()).isEqualTo(expected.width());
    assertThat(actual.height()).isEqualTo(expected.height());
    for (int y = 0; y < actual.height(); y++) {
      for (int x = 0; x < actual.width(); x++) {
        assertColor(actual, x, y, expected.color(x, y), levels);
      }
    }
  }

  /** Checks every pixel's alpha against a coverage, by its worst and by its mean error. */
  public static void assertCoverage(Pixels pixels, double[] expected, double worst, double mean) {
    double sum = 0;
    for (int i = 0; i < expected.length; i++) {
      int x = i % pixels.width();
      int y = i / pixels.width();
      double error = Math.abs(alpha(pixels, x, y) - expected[i]);
      if (error > worst) {
        fail("pixel %d, %d is covered %.3f, not %.3f", x, y, alpha(pixels, x, y), expected[i]);
      }
      sum += error;
    }
    assertThat(sum / expected.length).as("mean error").isLessThanOrEqualTo(mean);
  }

  /** Returns the most that any channel differs by, in levels. */
  public static double distance(int a, int b) {
    double worst = Math.abs((a >>> 24) - (b >>> 24));
    for (int shift = 0; shift < 24; shift += 8) {
      long first = Math.round((a >> shift & 255) * (a >>> 24) / 255.0);
      long second = Math.round((b >> shift & 255) * (b >>> 24) / 255.0);
      worst = Math.max(worst, Math.abs(first - second));
    }
    return worst;
  }
}
