package dev.frisket.text.catalog;

/** The values from a least to a greatest. */
public record Range(double min, double max) {
  /** Returns one value. */
  public static Range of(double value) {
    return new Range(value, value);
  }

  /** Returns the values between two, in either order. */
  public static Range between(double a, double b) {
    return new Range(Math.min(a, b), Math.max(a, b));
  }

  /** Returns the nearest value in this range. */
  public double clamp(double value) {
    return Math.max(min, Math.min(value, max));
  }
}
