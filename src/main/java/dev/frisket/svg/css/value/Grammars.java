package dev.frisket.svg.css.value;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Join;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the values of single properties. Each method returns null for an invalid one. */
public final class Grammars {
  private static final Grammar<Join> JOINS = constant(Join.values());
  private static final Grammar<BlendMode> BLEND_MODES = constant(BlendMode.values());
  private static final Grammar<String> SINGLE_DISPLAYS =
      keyword(
          "none contents inline-block inline-table inline-flex inline-grid table-row-group"
              + " table-header-group table-footer-group table-row table-cell table-column-group"
              + " table-column table-caption ruby-base ruby-text compact marker -webkit-box"
              + " -webkit-inline-box -webkit-flex -webkit-inline-flex");
  private static final Grammar<String> DISPLAY_PARTS =
      combination("", "block inline run-in, flow flow-root table flex grid ruby math, list-item");
  private static final List<String> AUTOMATIC_SIZES =
      Syntax.words("auto min-content max-content fit-content stretch -webkit-fill-available");

  private Grammars() {}

  public static <T> Grammar<T> choice(Map<String, T> values) {
    return text -> values.get(Syntax.lower(text));
  }

  public static Grammar<String> keyword(String keywords) {
    var values = new HashMap<String, String>();
    for (String word : Syntax.words(keywords)) {
      values.put(word, word);
    }
    return choice(values);
  }

  /** Takes a keyword or what another grammar takes, and keeps it as text in lower case. */
  public static Grammar<String> keywordOr(String keywords, Grammar<?> other) {
    List<String> words = Syntax.words(keywords);
    return text -> {
      String value = Syntax.lower(text);
      return words.contains(value) || other.parse(value) != null ? value : null;
    };
  }

  /**
   * Takes a keyword that stands alone, or at most one from each of some groups, in any order.
   *
   * @param groups separated by commas
   */
  public static Grammar<String> combination(String alone, String groups) {
    var groupOf = new HashMap<String, String>();
    for (String group : Syntax.split(groups, ',')) {
      Syntax.words(group).forEach(word -> groupOf.put(word, group));
    }
    return keywordOr(
        alone,
        text -> {
          var used = new HashSet<String>();
          for (String word : Syntax.words(text)) {
            if (!groupOf.containsKey(word) || !used.add(groupOf.get(word))) {
              return null;
            }
          }
          return text;
        });
  }

  public static <E extends Enum<E>> Grammar<E> constant(E[] constants) {
    var values = new HashMap<String, E>();
    for (E constant : constants) {
      values.put(Syntax.lower(constant.name()).replace('_', '-'), constant);
    }
    return choice(values);
  }

  public static @Nullable String link(String text) {
    return text.equalsIgnoreCase("none") ? "" : Syntax.url(text);
  }

  public static @Nullable Join join(String text) {
    return text.equalsIgnoreCase("arcs") ? Join.MITER : JOINS.parse(text);
  }

  public static @Nullable BlendMode blendMode(String text) {
    if (text.equalsIgnoreCase("plus-lighter")) {
      return BlendMode.PLUS;
    }
    BlendMode mode = BLEND_MODES.parse(text);
    return mode != null && mode.compareTo(BlendMode.LUMINOSITY) <= 0 ? mode : null;
  }

  public static @Nullable Sampling sampling(String text) {
    return switch (Syntax.lower(text)) {
      case "auto", "optimizequality", "high-quality" -> Sampling.BICUBIC;
      case "smooth" -> Sampling.MIPMAP;
      case "optimizespeed", "pixelated", "crisp-edges" -> Sampling.NEAREST;
      default -> null;
    };
  }

  /** The page prefers light, so a list of schemes is dark only if it offers no light one. */
  public static @Nullable Boolean isDark(String text) {
    List<String> schemes = Syntax.words(Syntax.lower(text));
    return schemes.stream().allMatch(TextGrammars::isIdentifier)
        ? schemes.contains("dark") && !schemes.contains("light")
        : null;
  }

  public static @Nullable Double miterLimit(String text) {
    Double limit = Numbers.number(text);
    return limit == null || limit < 0 ? null : Math.max(limit, 1);
  }

  public static @Nullable List<Length> dashes(String text) {
    return text.equalsIgnoreCase("none") ? List.of() : Length.parseList(text, Length::parseSize);
  }

  public static @Nullable String paintOrder(String text) {
    var order = new StringBuilder();
    for (String word : Syntax.words(text.equalsIgnoreCase("normal") ? "" : Syntax.lower(text))) {
      if (!List.of("fill", "stroke", "markers").contains(word)
          || order.indexOf(word.substring(0, 1)) >= 0) {
        return null;
      }
      order.append(word.charAt(0));
    }
    for (String letter : List.of("f", "s", "m")) {
      order.append(order.indexOf(letter) < 0 ? letter : "");
    }
    return order.toString();
  }

  public static @Nullable String display(String text) {
    String single = SINGLE_DISPLAYS.parse(text);
    return single != null ? single : DISPLAY_PARTS.parse(text);
  }

  /** Returns the grammar of the property that overrides a geometry attribute. */
  public static Grammar<String> geometry(String name) {
    return switch (name) {
      case "d" -> Grammars::pathData;
      case "r" -> keywordOr("", Length::parseSize);
      case "rx", "ry" -> keywordOr("auto", Length::parseSize);
      case "width", "height" -> Grammars::extent;
      default -> keywordOr("", Length::parse);
    };
  }

  /** A shape has no content to take its size from. */
  private static @Nullable String extent(String text) {
    if (AUTOMATIC_SIZES.contains(Syntax.lower(text))) {
      return "auto";
    }
    return Length.parseSize(text) == null ? null : text;
  }

  private static @Nullable String pathData(String text) {
    Syntax.Call call = Syntax.call(text);
    if (call == null || !call.name().equals("path")) {
      return text.equalsIgnoreCase("none") ? "none" : null;
    }
    String data = call.arguments();
    return data.startsWith("'") || data.startsWith("\"") ? "path(" + data + ")" : null;
  }

  /** Takes a direction that follows the path, an angle, or both, and returns both spelt out. */
  public static @Nullable String offsetRotate(String text) {
    var words = new ArrayList<>(Syntax.words(Syntax.lower(text)));
    String follows = words.remove("auto") ? "auto " : words.remove("reverse") ? "reverse " : "";
    String angle = words.isEmpty() ? "0deg" : words.get(0);
    return words.size() > 1 || Numbers.angle(angle) == null ? null : follows + angle;
  }

  public static @Nullable Length spacing(String text) {
    return text.equalsIgnoreCase("normal") ? Length.ZERO : Length.parse(text);
  }
}
