package dev.frisket.bench.scene;

import java.util.Locale;

/** Where a scene stands in a numbered frame: scaled, then moved by so many pixels. */
public record View(double scale, double x, double y, int frame) {
  /** How the view changes from frame to frame. */
  public enum Motion {
    /** Not at all, though each frame is drawn in full. */
    STILL,
    /** To a scale from 0.8 to 1.6 and an offset, neither of which ever comes again. */
    ZOOM;

    /** Returns the view of a numbered frame. */
    public View at(int frame, Scene scene) {
      if (this == STILL) {
        return new View(1, 0, 0, frame);
      }
      double scale = 1.2 + 0.4 * Math.sin(0.37 * frame - 0.5);
      return new View(
          scale,
          scene.width() * (1 - scale) / 2 + 20 * Math.sin(0.83 * frame + 1),
          scene.height() * (1 - scale) / 2 + 20 * Math.cos(0.61 * frame + 1),
          frame);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
