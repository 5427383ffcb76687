package dev.frisket.svg.css;

import dev.frisket.geom.outline.NumberScanner;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads numbers, fractions and angles. Each method returns null for a text that is not one. */
public final class Numbers {
  /** A number and what follows it, in lower case. */
  record Quantity(double value, String unit) {}

  private Numbers() {}

  /** Reads a plain number. */
  public static @Nullable Double number(String text) {
    Quantity quantity = quantity(text);
    return quantity != null && quantity.unit().isEmpty() ? quantity.value() : null;
  }

  /** Reads a number, or a percentage of a whole. */
  public static @Nullable Double numberOrPercent(String text, double whole) {
    Quantity quantity = quantity(text);
    return quantity != null && quantity.unit().equals("%")
        ? Double.valueOf(quantity.value() * whole / 100)
        : number(text);
  }

  /** Reads a number or percentage, and clamps it to the range from 0 to 1. */
  public static @Nullable Double fraction(String text) {
    Double value = numberOrPercent(text, 1);
    return value == null ? null : Math.max(0, Math.min(value, 1));
  }

  /** Reads an angle, in degrees unless it has a unit, and returns it in radians. */
  public static @Nullable Double angle(String text) {
    Quantity quantity = quantity(text);
    if (quantity == null) {
      return null;
    }
    return switch (quantity.unit()) {
      case "", "deg" -> Math.toRadians(quantity.value());
      case "grad" -> quantity.value() / 200 * Math.PI;
      case "rad" -> quantity.value();
      case "turn" -> quantity.value() % 1 * 2 * Math.PI;
      default -> null;
    };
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

  static @Nullable Quantity quantity(String text) {
    var in = new NumberScanner(text);
    in.skipSpace();
    double value = in.number();
    return Double.isNaN(value)
        ? null
        : new Quantity(value, Syntax.lower(text.substring(in.position()).stripTrailing()));
  }
}
