package dev.frisket.canvas.recording;

import dev.frisket.canvas.Transfer;
import java.util.List;

/** A function of one channel. */
public record TransferCurve(Kind kind, List<Double> values) implements Transfer {
  private static final int MAX_VALUES = 65536;

  /** What the values mean. */
  public enum Kind {
    /** An amplitude, an exponent and an offset. */
    POWER,
    TABLE,
    STEPS
  }

  /** Checks the number of values. */
  public TransferCurve {
    if (values.isEmpty() || values.size() > MAX_VALUES) {
      throw new IllegalArgumentException(
          "a transfer function takes from 1 to " + MAX_VALUES + " values, not " + values.size());
    }
  }

  /** Returns the factor by which this multiplies, or NaN if it does anything else. */
  double slope() {
    if (kind == Kind.POWER) {
      return values.get(1) == 1 && values.get(2) == 0 ? values.get(0) : Double.NaN;
    }
    return kind == Kind.TABLE && values.size() == 2 && values.get(0) == 0
        ? values.get(1)
        : Double.NaN;
  }

  /** Returns whether the result for zero is above zero. */
  boolean liftsZero() {
    return kind == Kind.POWER
        ? values.get(0) * Math.pow(Double.MIN_NORMAL, values.get(1)) + values.get(2) > 1e-6
        : values.get(0) > 0;
  }
}
