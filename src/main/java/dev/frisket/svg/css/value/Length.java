package dev.frisket.svg.css.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A number with a unit in lower case. Pixels, which are user units, have the empty unit.
 *
 * @param terms those of a calculation, whose unit is a function and whose value scales the result
 */
public record Length(double value, String unit, List<Length> terms) {
  /** No length. */
  public static final Length ZERO = pixels(0);

  private static final Set<String> UNITS =
      Set.copyOf(
          Syntax.words(
              "px % in cm mm q pt pc em ex ch ic cap lh rem rex rch ric rcap rlh vw vh vi vb vmin vmax"));

  /** The small, large, dynamic and container viewports are all the document's own. */
  private static final List<String> VIEWPORT_PREFIXES = List.of("sv", "lv", "dv", "cq");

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
    Numbers.Quantity quantity = Numbers.literal(text);
    if (quantity == null) {
      return Calc.length(text.strip());
    }
    String unit = quantity.unit();
    if (unit.isEmpty() || unit.equals("px")) {
      return pixels(quantity.value());
    }
    if (unit.length() > 2 && VIEWPORT_PREFIXES.contains(unit.substring(0, 2))) {
      unit = "v" + unit.substring(2);
    }
    return UNITS.contains(unit) ? new Length(quantity.value(), unit, List.of()) : null;
  }

  /** Reads a length of zero or more, or returns null. A calculation stops at zero. */
  public static @Nullable Length parseSize(String text) {
    Length length = parse(text);
    if (length != null && !length.terms.isEmpty()) {
      return new Length(1, MathFunction.MAX.name(), List.of(ZERO, length));
    }
    return length == null || length.value < 0 ? null : length;
  }

  /** Reads lengths separated by white space or commas, or returns null. */
  public static @Nullable List<Length> parseList(String text) {
    return parseList(text, Length::parse);
  }

  public static @Nullable List<Length> parseList(String text, Grammar<Length> grammar) {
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

  /** Returns the pixels in a unit such as "mm", or NaN for one that depends on a font or a size. */
  public static double absolute(String unit, double dpi) {
    return switch (unit) {
      case "" -> 1;
      case "in" -> dpi;
      case "cm" -> dpi / 2.54;
      case "mm" -> dpi / 25.4;
      case "q" -> dpi / 101.6;
      case "pt" -> dpi / 72;
      case "pc" -> dpi / 6;
      default -> Double.NaN;
    };
  }
}
