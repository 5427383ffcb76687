package dev.frisket.canvas;

import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.TransferCurve;

/**
 * A function of one channel, for {@link Filter#remapped}. It takes a value from 0 to 1, and its
 * result is held to that range.
 */
public sealed interface Transfer permits TransferCurve {
  /** Returns the function that changes nothing. */
  static Transfer identity() {
    return linear(1, 0);
  }

  /** Returns {@code slope * x + intercept}. */
  static Transfer linear(double slope, double intercept) {
    return gamma(slope, 1, intercept);
  }

  /** Returns {@code amplitude * pow(x, exponent) + offset}. */
  static Transfer gamma(double amplitude, double exponent, double offset) {
    return new TransferCurve(
        TransferCurve.Kind.POWER, Operation.listOf(amplitude, exponent, offset));
  }

  /** Returns straight lines through one or more evenly spaced values. */
  static Transfer table(double... values) {
    return new TransferCurve(TransferCurve.Kind.TABLE, Operation.listOf(values));
  }

  /** Returns one or more level steps of equal width. */
  static Transfer steps(double... values) {
    return new TransferCurve(TransferCurve.Kind.STEPS, Operation.listOf(values));
  }
}
