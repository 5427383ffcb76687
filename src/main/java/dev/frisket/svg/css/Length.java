package dev.frisket.svg.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A number with a unit in lower case. Pixels, which are user units, have the empty unit.
 *
 * @param terms those of a calculation, whose unit is an operator and whose value scales the result
 */
public record Length(double value, String unit, List<Length> terms) {
  /** No length. */
  public static final Length ZERO = pixels(0);

  private static final Set<String> UNITS =
      Set.of(
          "", "%", "in", "cm", "mm", "q", "pt", "pc", "em", "ex", "ch", "ic", "cap", "lh", "rem",
          "rlh", "vw", "vh", "vi", "vb", "vmin", "vmax");

  /** Returns a length in user units. */
  public static Length pixels(double value) {
    return new Length(value, "", List.of());
  }

  /** Returns a percentage. */
  public static Length percent(double value) {
    return new Length(value, "%", List.of());
  }

  /** Reads a length, or returns null. */
  public static @Nullable Length parse(String text) {
    Numbers.Quantity quantity = Numbers.quantity(text);
    if (quantity == null) {
      return Calc.parse(text.strip());
    }
    String unit = quantity.unit().equals("px") ? "" : quantity.unit();
    return UNITS.contains(unit) ? new Length(quantity.value(), unit, List.of()) : null;
  }

  /** Reads a length of zero or more, or returns null. A calculation stops at zero. */
  public static @Nullable Length parseSize(String text) {
    Length length = parse(text);
    if (length != null && !length.terms.isEmpty()) {
      return new Length(1, Calc.MAX, List.of(ZERO, length));
    }
    return length == null || length.value < 0 ? null : length;
  }

  /** Reads lengths separated by white space or commas, or returns null. */
  public static @Nullable List<Length> parseList(String text) {
    return parseList(text, Length::parse);
  }

  static @Nullable List<Length> parseList(String text, Property.Grammar<Length> grammar) {
    var lengths = new ArrayList<Length>();
    for (String item : Syntax.items(text)) {
      Length length = grammar.parse(item);
      if (length == null) {
        return null;
      }
      lengths.add(length);
    }
    return lengths;
  }

  /** Returns whether this is a percentage, or is calculated from one. */
  public boolean hasPercent() {
    return terms.isEmpty() ? unit.equals("%") : terms.stream().anyMatch(Length::hasPercent);
  }
}
