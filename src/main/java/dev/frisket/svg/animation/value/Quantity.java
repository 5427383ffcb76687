package dev.frisket.svg.animation.value;

import org.jspecify.annotations.Nullable;

/**
 * A number, an angle, or a length with a part that is a percentage.
 *
 * @param unit {@code px}, {@code deg} or none
 */
public record Quantity(double value, String unit, double percent) implements Value {
  static final Quantity ZERO = of(0);
  static final Quantity ONE = of(1);

  private static final long BILLION = 1_000_000_000;

  /** The most that a browser's floats hold. */
  private static final double LARGEST = 3e38;

  /** Returns a plain number. */
  public static Quantity of(double value) {
    return new Quantity(value, "", 0);
  }

  @Override
  public @Nullable Value combine(double weight, Value other, double otherWeight) {
    return other instanceof Quantity that
        ? new Quantity(
            value * weight + that.value * otherWeight,
            unit.isEmpty() ? that.unit : unit,
            percent * weight + that.percent * otherWeight)
        : null;
  }

  @Override
  public double distance(Value other) {
    return other instanceof Quantity that
        ? Math.abs(value - that.value) + Math.abs(percent - that.percent)
        : Double.NaN;
  }

  @Override
  public void write(StringBuilder out) {
    if (percent == 0) {
      write(value, out).append(unit);
    } else if (value == 0) {
      write(percent, out).append('%');
    } else {
      write(value, out.append("calc(")).append("px + ");
      write(percent, out).append("%)");
    }
  }

  /** Appends a number. For ordinary ones this is many times quicker than the JDK's exact digits. */
  static StringBuilder write(double number, StringBuilder out) {
    double size = Math.abs(number);
    if (number == (int) number || Double.isNaN(number)) {
      return out.append((int) number);
    }
    if (size < 1e-3 || size >= 1e6) {
      return out.append(Math.copySign(Math.min(size, LARGEST), number));
    }
    long billionths = Math.round(size * BILLION);
    out.append(number < 0 ? "-" : "").append(billionths / BILLION);
    int point = out.length();
    out.append(BILLION + billionths % BILLION).setCharAt(point, '.');
    return out;
  }

  /** Returns this with its percentage as hundredths. */
  Quantity asFraction() {
    return of(value + percent / 100);
  }

  /** Returns zero in place of what is surely negative. */
  Quantity atLeastZero() {
    return value <= 0 && percent <= 0 ? ZERO : this;
  }
}
