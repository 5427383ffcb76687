package dev.frisket.canvas;

import dev.frisket.canvas.recording.BoxShadowImpl;

/**
 * The shadow of a rectangle with round or square corners, like CSS's {@code box-shadow}; see {@link
 * Canvas#drawShadow}. Its blur is given by the standard deviation, which is half of CSS's blur
 * radius. A number that is not finite, or a negative deviation, is refused with an {@link
 * IllegalArgumentException}.
 */
public sealed interface BoxShadow permits BoxShadowImpl {
  /** Returns the shadow that a box casts, moved by an offset. Draw it before the box. */
  static BoxShadow outer(double x, double y, double deviation, int color) {
    return new BoxShadowImpl(false, x, y, deviation, 0, color);
  }

  /** Returns the shadow inside a box, as if it were a hole. Draw it after the box. */
  static BoxShadow inner(double x, double y, double deviation, int color) {
    return new BoxShadowImpl(true, x, y, deviation, 0, color);
  }

  /** Returns this shadow reaching further from the box's edge, or less far if that is negative. */
  BoxShadow withSpread(double spread);
}
