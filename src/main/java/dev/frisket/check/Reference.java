package dev.frisket.check;

import static dev.frisket.check.Scene.SIZE;

import dev.frisket.canvas.Pixels;
import dev.frisket.render.Antialias;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pixels that a scene should have, and how far a right driver may stray from them. */
final class Reference {
  /**
   * What a way of anti-aliasing may get wrong near an edge, as shares of the contrast across it.
   * OpenGL leaves the places of samples to the driver, so one pixel can be far off; the mean over
   * all edges still shows whether there is anti-aliasing at all.
   */
  private record EdgeError(double worst, double mean) {
    static EdgeError of(Antialias mode) {
      if (mode.equals(Antialias.ANALYTIC)) {
        return new EdgeError(0.15, 0.025);
      }
      return mode.equals(Antialias.NONE) ? new EdgeError(1, 0.15) : new EdgeError(0.55, 0.065);
    }
  }

  private final int[] premultiplied;
  private final float[] contrast;
  private final int levels;

  /**
   * Takes the values of each pixel, row by row.
   *
   * @param contrast how much the colour changes across the edges near a pixel, from 0 to 1 for each
   * @param levels how many levels in 255 any channel may be off besides
   */
  Reference(int[] premultiplied, float[] contrast, int levels) {
    this.premultiplied = premultiplied;
    this.contrast = contrast;
    this.levels = levels;
  }

  Pixels pixels() {
    return Pixels.of(
        SIZE, SIZE, IntStream.range(0, premultiplied.length).map(this::straight).toArray());
  }

  /** Says what is wrong with a picture, or returns null if nothing is. */
  @Nullable String faultOf(Pixels drawn, Antialias mode) {
    EdgeError allowed = EdgeError.of(mode);
    int wrong = 0;
    int worst = 0;
    double worstExcess = 0;
    double edgeError = 0;
    double edgeContrast = 0;
    for (int pixel = 0; pixel < premultiplied.length; pixel++) {
      double error =
          levelsApart(drawn.color(pixel % SIZE, pixel / SIZE), premultiplied[pixel]) - levels;
      double excess = error - 255 * contrast[pixel] * allowed.worst;
      wrong += excess > 0 ? 1 : 0;
      if (excess > worstExcess) {
        worstExcess = excess;
        worst = pixel;
      }
      edgeError += Math.max(0, error);
      edgeContrast += 255 * contrast[pixel];
    }
    if (wrong > 0) {
      return String.format(
          Locale.ROOT,
          "%d of %d pixels are wrong; (%d, %d) is %08X, not %08X",
          wrong,
          premultiplied.length,
          worst % SIZE,
          worst / SIZE,
          drawn.color(worst % SIZE, worst / SIZE),
          straight(worst));
    }
    if (edgeError > allowed.mean * edgeContrast) {
      return String.format(
          Locale.ROOT,
          "the edges are off by %.1f%% on average, where %.1f%% is allowed",
          100 * edgeError / edgeContrast,
          100 * allowed.mean);
    }
    return null;
  }

  private int straight(int pixel) {
    return Rgba.unpack(premultiplied[pixel]).straight().pack();
  }

  private static int levelsApart(int straight, int premultiplied) {
    int alpha = straight >>> 24;
    int most = Math.abs(alpha - (premultiplied >>> 24));
    for (int shift = 0; shift < 24; shift += 8) {
      int channel = ((straight >> shift & 255) * alpha + 127) / 255;
      most = Math.max(most, Math.abs(channel - (premultiplied >> shift & 255)));
    }
    return most;
  }
}
