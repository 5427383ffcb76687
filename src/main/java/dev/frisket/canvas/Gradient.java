package dev.frisket.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of colours from offset 0 to offset 1, which a {@link Paint} lays along a line, between two
 * circles or round a point. Colour and alpha are interpolated separately, as in SVG.
 */
public final class Gradient {
  /** A colour, as {@code 0xAARRGGBB}, at an offset from 0 to 1. */
  public record Stop(double offset, int color) {
    /** Checks the offset's range. */
    public Stop {
      if (!(offset >= 0 && offset <= 1)) {
        throw new IllegalArgumentException("a stop's offset must be from 0 to 1, not " + offset);
      }
    }
  }

  private final List<Stop> stops;
  private final Spread spread;
  private final boolean dithered;

  private Gradient(List<Stop> stops, Spread spread, boolean dithered) {
    this.stops = stops;
    this.spread = Objects.requireNonNull(spread, "spread");
    this.dithered = dithered;
  }

  /** Returns a padded gradient through evenly spaced colours. */
  public static Gradient of(int... colors) {
    var stops = new ArrayList<Stop>();
    for (int color : colors) {
      stops.add(new Stop(stops.size() / Math.max(1.0, colors.length - 1), color));
    }
    return of(stops);
  }

  /**
   * Returns a padded gradient through any number of stops. Two at one offset make a hard edge.
   *
   * @throws IllegalArgumentException if there are none, or an offset is below the one before
   */
  public static Gradient of(List<Stop> stops) {
    List<Stop> copy = List.copyOf(stops);
    if (copy.isEmpty()) {
      throw new IllegalArgumentException("a gradient needs at least one stop");
    }
    for (int i = 1; i < copy.size(); i++) {
      if (copy.get(i).offset() < copy.get(i - 1).offset()) {
        throw new IllegalArgumentException(
            "stop " + i + " lies before stop " + (i - 1) + "; sort the stops by offset");
      }
    }
    return new Gradient(copy, Spread.PAD, false);
  }

  /** Returns this gradient with another way to go on past its ends. */
  public Gradient withSpread(Spread spread) {
    return new Gradient(stops, spread, dithered);
  }

  /**
   * Returns this gradient with or without a fine pattern that hides the steps of 8-bit colour,
   * wherever it is drawn so long that they would show as bands.
   */
  public Gradient withDither(boolean dithered) {
    return new Gradient(stops, spread, dithered);
  }

  /** Returns the stops, in order. */
  public List<Stop> stops() {
    return stops;
  }

  /** Returns how this goes on past its ends. */
  public Spread spread() {
    return spread;
  }

  /** Returns whether this is dithered. */
  public boolean isDithered() {
    return dithered;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gradient gradient
        && stops.equals(gradient.stops)
        && spread == gradient.spread
        && dithered == gradient.dithered;
  }

  @Override
  public int hashCode() {
    return Objects.hash(stops, spread, dithered);
  }
}
