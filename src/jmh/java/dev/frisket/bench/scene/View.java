package dev.frisket.bench.scene;

import java.util.Arrays;
import java.util.Locale;

/**
 * Where a scene stands in a numbered frame: scaled, then moved by so many pixels.
 *
 * @param sway how far its {@link MorphingPath}s are deformed, from -1 to 1; at 0 they are retained
 */
public record View(double scale, double x, double y, double sway, int frame) {
  /** Returns whether every path must be built anew. */
  public boolean morphs() {
    return sway != 0;
  }

  /** How the view changes from frame to frame. */
  public enum Motion {
    /** Not at all, though each frame is drawn in full. */
    STILL,
    /** Up and down by whole pixels. */
    SCROLL,
    /** To a scale from 0.8 to 1.6 and an offset, neither of which ever comes again. */
    ZOOM,
    /** Not at all, but every path is built anew, in a form that never comes again. */
    MORPH;

    /** Returns the motion of that name. */
    public static Motion named(String name) {
      return Arrays.stream(values())
          .filter(motion -> motion.toString().equals(name))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException("no motion is called " + name));
    }

    /** Returns the view of a numbered frame. */
    public View at(int frame, Scene scene) {
      if (this == SCROLL) {
        return new View(1, 0, Math.rint(-100 * Math.sin(0.11 * frame)), 0, frame);
      }
      if (this != ZOOM) {
        return new View(1, 0, 0, this == MORPH ? Math.sin(0.37 * frame + 0.9) : 0, frame);
      }
      double scale = 1.2 + 0.4 * Math.sin(0.37 * frame - 0.5);
      return new View(
          scale,
          scene.width() * (1 - scale) / 2 + 20 * Math.sin(0.83 * frame + 1),
          scene.height() * (1 - scale) / 2 + 20 * Math.cos(0.61 * frame + 1),
          0,
          frame);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
