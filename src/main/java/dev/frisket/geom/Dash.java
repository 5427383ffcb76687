package dev.frisket.geom;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A pattern of dashes and gaps, in path units. It starts again on each subpath. */
public final class Dash {
  /** An unbroken line. */
  public static final Dash SOLID = new Dash(new double[0], 0);

  private final double[] lengths;
  private final double offset;

  private Dash(double[] lengths, double offset) {
    this.lengths = lengths;
    this.offset = offset;
  }

  /**
   * Returns the pattern dash, gap, dash, gap and so on. An odd list repeats twice, and a list that
   * sums to zero is {@link #SOLID}. A dash of length zero shows only its caps.
   *
   * @throws IllegalArgumentException if a length is negative or not finite
   */
  public static Dash of(double... lengths) {
    double period = 0;
    for (double length : lengths) {
      period += Stroke.requireLength(length, "a dash length");
    }
    if (period == 0) {
      return SOLID;
    }
    double[] even = new double[lengths.length % 2 == 0 ? lengths.length : 2 * lengths.length];
    Arrays.setAll(even, i -> lengths[i % lengths.length]);
    return new Dash(even, 0);
  }

  /** Returns this pattern entered at the given distance, which may be negative. */
  public Dash withOffset(double offset) {
    if (!Double.isFinite(offset)) {
      throw new IllegalArgumentException("a dash offset must be finite, not " + offset);
    }
    return isSolid() ? this : new Dash(lengths, offset);
  }

  /** Returns whether the line is unbroken. */
  public boolean isSolid() {
    return lengths.length == 0;
  }

  /** Returns the number of dashes and gaps in one period, which is even. */
  public int count() {
    return lengths.length;
  }

  /** Returns the length of a dash (even index) or a gap (odd index). */
  public double length(int index) {
    return lengths[index];
  }

  /** Returns how far into the pattern each subpath starts. */
  public double offset() {
    return offset;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dash dash
        && Double.compare(offset, dash.offset) == 0
        && Arrays.equals(lengths, dash.lengths);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(lengths) + Double.hashCode(offset);
  }

  @Override
  public String toString() {
    return isSolid() ? "solid" : Arrays.toString(lengths) + " from " + offset;
  }
}
