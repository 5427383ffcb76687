package dev.frisket.check;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;

/** Times a drawing of 400 small paths as it zooms, so that reports can be compared. */
final class FrameTimer {
  /** In pixels. */
  private static final int SIDE = 512;

  private static final int PATHS = 400;

  private static final int WARM_UP_FRAMES = 3;
  private static final int MAX_FRAMES = 100;
  private static final long NANOS_TO_SPEND = 150_000_000;

  private static final VectorPath LEAF =
      VectorPath.parse("M0 0 C30 -12 38 14 24 28 Q16 10 8 30 C-8 22 10 12 0 0 Z");

  private FrameTimer() {}

  /** Returns a line for each mode, and one that says what was timed. */
  static String describe(Renderer renderer, List<Antialias> modes) {
    var lines = new StringJoiner("\n");
    for (Antialias mode : modes) {
      try {
        lines.add(String.format(Locale.ROOT, "%s: %.2f ms", mode, millis(renderer, mode)));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        // The scenes have reported why.
        lines.add(mode + ": could not be drawn");
      }
    }
    return lines
        .add("(" + PATHS + " paths, zooming, " + SIDE + " x " + SIDE + " pixels)")
        .toString();
  }

  /** Returns the mean time of a frame in milliseconds, with the wait for the GPU to finish. */
  private static double millis(Renderer renderer, Antialias mode) {
    try (Surface surface = renderer.newSurface(SIDE, SIDE, mode)) {
      // The first frames compile shaders and fill the caches.
      for (int frame = 0; frame < WARM_UP_FRAMES; frame++) {
        draw(surface, frame);
      }
      surface.readPixels();
      long start = System.nanoTime();
      int frames = 0;
      do {
        draw(surface, WARM_UP_FRAMES + frames++);
      } while (frames < MAX_FRAMES && System.nanoTime() - start < NANOS_TO_SPEND);
      surface.readPixels();
      return (System.nanoTime() - start) / 1e6 / frames;
    }
  }

  private static void draw(Surface surface, int frame) {
    surface.clear(0xFFFFFFFF);
    surface.draw(
        canvas -> {
          canvas.scale(1.1 + frame * 0.001);
          var random = new Random(1);
          for (int i = 0; i < PATHS; i++) {
            canvas.save();
            canvas.translate(random.nextDouble(0.8 * SIDE), random.nextDouble(0.8 * SIDE));
            canvas.fill(LEAF, Paint.color(random.nextInt() | 0xC0000000));
            canvas.restore();
          }
        });
  }
}
