package dev.frisket.canvas.recording;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.geom.Rect;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a paint's colours come from, in a standard place that its {@link PaintImpl} maps onto a
 * path.
 */
public sealed interface PaintSource {
  /** One colour, as {@code 0xAARRGGBB}. */
  record Solid(int color) implements PaintSource {}

  /** Any gradient. */
  sealed interface GradientSource extends PaintSource {
    /** Returns its colours. */
    Gradient gradient();

    /** Returns whether it is known to be opaque everywhere. */
    default boolean isOpaque() {
      List<Gradient.Stop> stops = gradient().stops();
      for (int i = 0; i < stops.size(); i++) {
        if (stops.get(i).color() >>> 24 != 255) {
          return false;
        }
      }
      return true;
    }
  }

  /** A gradient whose offset is x. */
  record Linear(Gradient gradient) implements GradientSource {}

  /** A gradient from a circle at the origin to one at ({@code distance}, 0). */
  record Radial(Gradient gradient, double distance, double startRadius, double endRadius)
      implements GradientSource {
    /** Unless one circle lies inside the other, part of the plane is not painted. */
    @Override
    public boolean isOpaque() {
      return distance < 0.999 * Math.abs(endRadius - startRadius)
          && GradientSource.super.isOpaque();
    }
  }

  /** A gradient once round the origin, from the x axis towards the y axis. */
  record Sweep(Gradient gradient) implements GradientSource {}

  /**
   * An image at the origin, one unit to a pixel.
   *
   * @param part the whole pixels that may be read, and are padded; null for all of the image
   */
  record Bitmap(Image image, Sampling sampling, Spread spread, @Nullable Rect part)
      implements PaintSource {
    /** Refuses nulls here, where the caller can see why. */
    public Bitmap {
      Objects.requireNonNull(image, "image");
      Objects.requireNonNull(sampling, "sampling");
      Objects.requireNonNull(spread, "spread");
    }
  }

  /** The part of a picture inside a tile, repeated. */
  record Pattern(Recording picture, Rect tile) implements PaintSource {}
}
