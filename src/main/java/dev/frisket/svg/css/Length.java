package dev.frisket.svg.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A number with a unit in lower case. Pixels, which are user units, have the empty unit. */
public record Length(double value, String unit) {
  /** No length. */
  public static final Length ZERO = pixels(0);

  private static final Set<String> UNITS =
      Set.of(
          "", "%", "in", "cm", "mm", "q", "pt", "pc", "em", "ex", "ch", "ic", "cap", "lh", "rem",
          "rlh", "vw", "vh", "vi", "vb", "vmin", "vmax");

  /** Returns a length in user units. */
  public static Length pixels(double value) {
    return new Length(value, "");
  }

  /** Returns a percentage. */
  public static Length percent(double value) {
    return new Length(value, "%");
  }

  /** Reads a length, or returns null. */
  public static @Nullable Length parse(String text) {
    Numbers.Quantity quantity = Numbers.quantity(text);
    if (quantity == null) {
      return null;
    }
    String unit = quantity.unit().equals("px") ? "" : quantity.unit();
    return UNITS.contains(unit) ? new Length(quantity.value(), unit) : null;
  }

  /** Reads a length of zero or more, or returns null. */
  public static @Nullable Length parseSize(String text) {
    Length length = parse(text);
    return length == null || length.value < 0 ? null : length;
  }

  /** Reads lengths separated by white space or commas, or returns null. */
  public static @Nullable List<Length> parseList(String text) {
    var lengths = new ArrayList<Length>();
    for (String item : Syntax.items(text)) {
      Length length = parse(item);
      if (length == null) {
        return null;
      }
      lengths.add(length);
    }
    return lengths;
  }

  /** Returns whether this is a percentage. */
  public boolean isPercent() {
    return unit.equals("%");
  }
}
