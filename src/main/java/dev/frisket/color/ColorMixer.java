package dev.frisket.color;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** The ways to interpolate between the stops of a gradient. Colours are {@code 0xAARRGGBB}. */
public enum ColorMixer {
  /** Each channel by itself, as the canvas's shader does. */
  STRAIGHT,
  /** With the colours weighted by their alphas, as CSS does. */
  PREMULTIPLIED,
  /** With the colours in linear light and the alpha by itself, as SVG and Java2D can. */
  LINEAR_LIGHT;

  /** Subdivision stops at this share of an interval. */
  private static final double SHORTEST_SHARE = 1.0 / 512;

  /** Returns the colour at a share of the way from one to another. */
  public int mix(int from, int to, double share) {
    double toAlpha = (to >>> 24) * share;
    double alpha = (from >>> 24) * (1 - share) + toAlpha;
    double weight = this != PREMULTIPLIED ? share : alpha > 0 ? toAlpha / alpha : 1;
    int mixed = (int) Math.round(alpha) << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |= mixChannel(from >> shift & 255, to >> shift & 255, weight) << shift;
    }
    return mixed;
  }

  /** Returns the colour at an offset among stops that are in order. At a hard edge, the first. */
  public <S> int colorAt(
      double offset, List<S> stops, ToDoubleFunction<S> offsetOf, ToIntFunction<S> colorOf) {
    int next = 0;
    for (int end = stops.size(); next < end; ) {
      int middle = (next + end) >>> 1;
      if (offsetOf.applyAsDouble(stops.get(middle)) < offset) {
        next = middle + 1;
      } else {
        end = middle;
      }
    }
    if (next == 0 || next == stops.size()) {
      return colorOf.applyAsInt(stops.get(Math.max(0, next - 1)));
    }
    S before = stops.get(next - 1);
    S after = stops.get(next);
    double start = offsetOf.applyAsDouble(before);
    double share = (offset - start) / (offsetOf.applyAsDouble(after) - start);
    return mix(colorOf.applyAsInt(before), colorOf.applyAsInt(after), share);
  }

  /**
   * Gives, in order, the colours and shares of as many stops between two colours as {@link
   * #STRAIGHT} needs to follow this mixer to within a level.
   */
  public void subdivide(int from, int to, ObjDoubleConsumer<Integer> stops) {
    subdivide(from, to, 0, 1, stops);
  }

  /** Returns the most 8-bit levels by which a channel differs between two colours. */
  public static int levelsBetween(int one, int other) {
    int levels = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      levels = Math.max(levels, Math.abs((one >> shift & 255) - (other >> shift & 255)));
    }
    return levels;
  }

  private void subdivide(
      int from, int to, double start, double end, ObjDoubleConsumer<Integer> stops) {
    double middle = (start + end) / 2;
    int color = mix(from, to, middle);
    int straight = STRAIGHT.mix(mix(from, to, start), mix(from, to, end), 0.5);
    if (end - start > SHORTEST_SHARE && levelsBetween(color, straight) > 1) {
      subdivide(from, to, start, middle, stops);
      stops.accept(color, middle);
      subdivide(from, to, middle, end, stops);
    }
  }

  private int mixChannel(int from, int to, double weight) {
    if (this != LINEAR_LIGHT) {
      return (int) Math.round(from + (to - from) * weight);
    }
    double light = Srgb.toLinear(from / 255.0) * (1 - weight) + Srgb.toLinear(to / 255.0) * weight;
    return (int) Math.round(255 * Srgb.fromLinear(light));
  }
}
