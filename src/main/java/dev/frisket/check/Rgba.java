package dev.frisket.check;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A colour whose channels run from 0 to 1. It is premultiplied unless a method says otherwise. */
record Rgba(double red, double green, double blue, double alpha) {
  static final Rgba CLEAR = new Rgba(0, 0, 0, 0);

  /** Returns the channels of {@code 0xAARRGGBB} as they are. */
  static Rgba unpack(int color) {
    return new Rgba(
        (color >> 16 & 255) / 255.0,
        (color >> 8 & 255) / 255.0,
        (color & 255) / 255.0,
        (color >>> 24) / 255.0);
  }

  /** Premultiplies {@code 0xAARRGGBB}. */
  static Rgba of(int color) {
    return unpack(color).premultiplied();
  }

  /** Returns the channels as they are, as {@code 0xAARRGGBB}. */
  int pack() {
    return level(alpha) << 24 | level(red) << 16 | level(green) << 8 | level(blue);
  }

  Rgba premultiplied() {
    return new Rgba(red * alpha, green * alpha, blue * alpha, alpha);
  }

  Rgba straight() {
    return alpha == 0 ? CLEAR : new Rgba(red / alpha, green / alpha, blue / alpha, alpha);
  }

  Rgba times(double factor) {
    return new Rgba(red * factor, green * factor, blue * factor, alpha * factor);
  }

  /** Returns this plus a multiple of another colour. */
  Rgba plus(Rgba other, double weight) {
    return new Rgba(
        red + other.red * weight,
        green + other.green * weight,
        blue + other.blue * weight,
        alpha + other.alpha * weight);
  }

  Rgba mix(Rgba other, double share) {
    return times(1 - share).plus(other, share);
  }

  Rgba over(Rgba backdrop) {
    return plus(backdrop, 1 - alpha);
  }

  /** Applies a function to each of the four channels of this and another colour. */
  Rgba with(Rgba other, DoubleBinaryOperator function) {
    return new Rgba(
        function.applyAsDouble(red, other.red), function.applyAsDouble(green, other.green),
        function.applyAsDouble(blue, other.blue), function.applyAsDouble(alpha, other.alpha));
  }

  /** Applies a function to the straight red, green and blue. */
  Rgba mapStraight(DoubleUnaryOperator function) {
    Rgba s = straight();
    return new Rgba(
            function.applyAsDouble(s.red),
            function.applyAsDouble(s.green),
            function.applyAsDouble(s.blue),
            alpha)
        .premultiplied();
  }

  /** Paints this over a backdrop by a separable blend mode, a function of source and backdrop. */
  Rgba blended(Rgba backdrop, DoubleBinaryOperator mode) {
    Rgba both = straight().with(backdrop.straight(), mode);
    return times(1 - backdrop.alpha)
        .plus(backdrop, 1 - alpha)
        .plus(new Rgba(both.red, both.green, both.blue, 1), alpha * backdrop.alpha);
  }

  /** Returns the nearest colour that can be stored: no channel is negative or exceeds alpha. */
  Rgba clamped() {
    double most = Math.max(0, Math.min(alpha, 1));
    return with(this, (channel, same) -> Math.max(0, Math.min(channel, most)));
  }

  /** Returns the largest difference in any channel. */
  double distance(Rgba other) {
    return Math.max(
        Math.max(Math.abs(red - other.red), Math.abs(green - other.green)),
        Math.max(Math.abs(blue - other.blue), Math.abs(alpha - other.alpha)));
  }

  private static int level(double channel) {
    return (int) Math.round(255 * Math.max(0, Math.min(channel, 1)));
  }
}
