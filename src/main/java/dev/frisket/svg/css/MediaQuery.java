package dev.frisket.svg.css;

import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Evaluates media queries for a colour screen with a light theme, one pixel to the unit and no
 * pointer, whose viewport is the document's own size.
 */
record MediaQuery(Units units) {
  private static final Pattern COMPARISON = Pattern.compile("[<>]=?|=");

  /** The value of each feature that is a keyword. */
  private static final Map<String, String> KEYWORDS =
      Map.ofEntries(
          Map.entry("prefers-color-scheme", "light"),
          Map.entry("prefers-reduced-motion", "no-preference"),
          Map.entry("prefers-reduced-transparency", "no-preference"),
          Map.entry("prefers-contrast", "no-preference"),
          Map.entry("forced-colors", "none"),
          Map.entry("hover", "none"),
          Map.entry("any-hover", "none"),
          Map.entry("pointer", "none"),
          Map.entry("any-pointer", "none"),
          Map.entry("scripting", "none"),
          Map.entry("color-gamut", "srgb"),
          Map.entry("dynamic-range", "standard"),
          Map.entry("display-mode", "browser"),
          Map.entry("update", "fast"));

  /** Returns whether any query of a list holds. An empty list does. */
  boolean holds(String list) {
    return list.isBlank()
        || Syntax.split(Syntax.lower(list), ',').stream()
            .anyMatch(query -> query(Truth.words(query)) == Truth.TRUE);
  }

  private Truth query(List<String> words) {
    int typeAt = words.indexOf("not") == 0 || words.indexOf("only") == 0 ? 1 : 0;
    if (typeAt >= words.size() || words.get(typeAt).endsWith(")")) {
      return Truth.of(words, this::feature);
    }
    Truth truth = Truth.of(List.of("all", "screen").contains(words.get(typeAt)));
    if (typeAt + 1 < words.size()) {
      if (!words.get(typeAt + 1).equals("and")) {
        return Truth.UNKNOWN;
      }
      truth = truth.and(Truth.of(words.subList(typeAt + 2, words.size()), this::feature));
    }
    return words.get(0).equals("not") ? truth.not() : truth;
  }

  private Truth feature(Syntax.Call term) {
    List<String> sides = Syntax.split(term.arguments(), ':');
    String name = sides.get(0).replace("-webkit-", "");
    if (!term.name().isEmpty() || sides.size() > 2) {
      return Truth.UNKNOWN;
    }
    String keyword = name.equals("orientation") ? orientation() : KEYWORDS.get(name);
    if (keyword != null) {
      return Truth.of(sides.size() == 2 ? keyword.equals(sides.get(1)) : !keyword.startsWith("no"));
    }
    if (sides.size() == 1) {
      return COMPARISON.matcher(name).find() ? range(name) : compare(measure(name), ">", 0);
    }
    String operator = name.startsWith("min-") ? ">=" : name.startsWith("max-") ? "<=" : "=";
    return compare(
        measure(operator.equals("=") ? name : name.substring(4)), operator, value(sides.get(1)));
  }

  /** Evaluates a form such as {@code 100px <= width < 40em}. */
  private Truth range(String text) {
    List<String> operators = COMPARISON.matcher(text).results().map(m -> m.group()).toList();
    var values = new ArrayList<Double>();
    for (String operand : COMPARISON.split(text, -1)) {
      double measured = measure(operand.strip());
      values.add(Double.isNaN(measured) ? value(operand.strip()) : measured);
    }
    Truth truth = operators.size() > 2 ? Truth.UNKNOWN : Truth.TRUE;
    for (int i = 0; i < operators.size(); i++) {
      truth = truth.and(compare(values.get(i), operators.get(i), values.get(i + 1)));
    }
    return truth;
  }

  private String orientation() {
    return units.viewWidth() > units.viewHeight() ? "landscape" : "portrait";
  }

  /** Returns the value of a numeric feature, or NaN. */
  private double measure(String feature) {
    return switch (feature) {
      case "width", "device-width" -> units.viewWidth();
      case "height", "device-height" -> units.viewHeight();
      case "aspect-ratio", "device-aspect-ratio" -> units.viewWidth() / units.viewHeight();
      case "resolution", "device-pixel-ratio" -> 1;
      case "color" -> 8;
      case "monochrome", "color-index", "grid" -> 0;
      default -> Double.NaN;
    };
  }

  /** Returns a length in pixels, a ratio, or a resolution in pixels to the unit; or NaN. */
  private double value(String text) {
    List<String> ratio = Syntax.split(text, '/');
    if (ratio.size() == 2) {
      return value(ratio.get(0)) / value(ratio.get(1));
    }
    Length length = Length.parse(text);
    if (length != null) {
      return length.hasPercent() ? Double.NaN : units.pixels(length, Units.BROWSER.root(), 0);
    }
    Numbers.Quantity quantity = Numbers.literal(text);
    return quantity == null
        ? Double.NaN
        : quantity.value()
            * Map.of("dppx", 1.0, "x", 1.0, "dpi", 1 / 96.0, "dpcm", 2.54 / 96)
                .getOrDefault(quantity.unit(), Double.NaN);
  }

  private static Truth compare(double left, String operator, double right) {
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return Truth.UNKNOWN;
    }
    // A ratio or a unit's size is rounded.
    boolean equal = Math.abs(left - right) <= 1e-9 * Math.abs(right);
    return Truth.of(operator.contains(equal ? "=" : left < right ? "<" : ">"));
  }
}
