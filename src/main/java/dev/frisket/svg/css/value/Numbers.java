package dev.frisket.svg.css.value;

import dev.frisket.geom.outline.NumberScanner;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads numbers, fractions and angles, written out or calculated. Null means invalid text. */
public final class Numbers {
  /** A number and what follows it, in lower case. */
  public record Quantity(double value, String unit) {
    public @Nullable Double numberOrPercent(double whole) {
      return switch (unit) {
        case "" -> value;
        case "%" -> value * whole / 100;
        default -> null;
      };
    }

    public @Nullable Double degrees() {
      return switch (unit) {
        case "", "deg" -> value;
        case "grad" -> value * 0.9;
        case "rad" -> Math.toDegrees(value);
        case "turn" -> value * 360;
        default -> null;
      };
    }
  }

  private Numbers() {}

  /** Reads a plain number. */
  public static @Nullable Double number(String text) {
    Quantity quantity = quantity(text);
    return quantity != null && quantity.unit().isEmpty() ? quantity.value() : null;
  }

  /** Reads a number, or a percentage of a whole. */
  public static @Nullable Double numberOrPercent(String text, double whole) {
    Quantity quantity = quantity(text);
    return quantity == null ? null : quantity.numberOrPercent(whole);
  }

  /** Reads a number or percentage, and clamps it to the range from 0 to 1. */
  public static @Nullable Double fraction(String text) {
    Double value = numberOrPercent(text, 1);
    return value == null ? null : Math.max(0, Math.min(value, 1));
  }

  /** Reads an angle, in degrees unless it has a unit, and returns it in radians. */
  public static @Nullable Double angle(String text) {
    Quantity quantity = quantity(text);
    Double degrees = quantity == null ? null : quantity.degrees();
    return degrees == null || !Double.isFinite(degrees) ? null : Math.toRadians(degrees);
  }

  /** Reads numbers separated by white space or commas. */
  public static double @Nullable [] list(String text) {
    var in = new NumberScanner(text);
    double[] numbers = leading(in);
    return in.atEnd() ? numbers : null;
  }

  /** Reads as many separated numbers as come next. */
  private static double[] leading(NumberScanner in) {
    double[] numbers = new double[8];
    int count = 0;
    in.skipSpace();
    for (double next = in.number(); !Double.isNaN(next); next = in.number()) {
      if (count == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * count);
      }
      numbers[count++] = next;
      in.skipSeparator();
    }
    return Arrays.copyOf(numbers, count);
  }

  public static @Nullable Quantity quantity(String text) {
    Quantity literal = literal(text);
    return literal != null ? literal : Calc.quantity(text.strip(), Map.of());
  }

  public static @Nullable Quantity literal(String text) {
    var in = new NumberScanner(text);
    in.skipSpace();
    double value = in.number();
    return Double.isNaN(value)
        ? null
        : new Quantity(value, Syntax.lower(text.substring(in.position()).stripTrailing()));
  }
}
