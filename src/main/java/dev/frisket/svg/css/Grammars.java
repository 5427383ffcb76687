package dev.frisket.svg.css;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Join;
import dev.frisket.svg.css.Property.Grammar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the values of single properties. Each method returns null for an invalid one. */
final class Grammars {
  private static final Grammar<Join> JOINS = constant(Join.values());
  private static final Grammar<BlendMode> BLEND_MODES = constant(BlendMode.values());

  private Grammars() {}

  static <T> Grammar<T> choice(Map<String, T> values) {
    return text -> values.get(Syntax.lower(text));
  }

  static Grammar<String> keyword(String keywords) {
    var values = new HashMap<String, String>();
    for (String word : Syntax.words(keywords)) {
      values.put(word, word);
    }
    return choice(values);
  }

  static <E extends Enum<E>> Grammar<E> constant(E[] constants) {
    var values = new HashMap<String, E>();
    for (E constant : constants) {
      values.put(Syntax.lower(constant.name()).replace('_', '-'), constant);
    }
    return choice(values);
  }

  static @Nullable String link(String text) {
    return text.equalsIgnoreCase("none") ? "" : Syntax.url(text);
  }

  static @Nullable Join join(String text) {
    return text.equalsIgnoreCase("arcs") ? Join.MITER : JOINS.parse(text);
  }

  static @Nullable BlendMode blendMode(String text) {
    if (text.equalsIgnoreCase("plus-lighter")) {
      return BlendMode.PLUS;
    }
    BlendMode mode = BLEND_MODES.parse(text);
    return mode != null && mode.compareTo(BlendMode.LUMINOSITY) <= 0 ? mode : null;
  }

  static @Nullable Sampling sampling(String text) {
    return switch (Syntax.lower(text)) {
      case "auto", "optimizequality", "high-quality" -> Sampling.BICUBIC;
      case "smooth" -> Sampling.MIPMAP;
      case "optimizespeed", "pixelated", "crisp-edges" -> Sampling.NEAREST;
      default -> null;
    };
  }

  static @Nullable Double miterLimit(String text) {
    Double limit = Numbers.number(text);
    return limit == null || limit < 0 ? null : Math.max(limit, 1);
  }

  static @Nullable List<Length> dashes(String text) {
    List<Length> lengths = text.equalsIgnoreCase("none") ? List.of() : Length.parseList(text);
    return lengths == null || lengths.stream().anyMatch(each -> each.value() < 0) ? null : lengths;
  }

  static @Nullable String paintOrder(String text) {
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

  static @Nullable String baselineShift(String text) {
    String value = Syntax.lower(text);
    return List.of("baseline", "sub", "super").contains(value) || Length.parse(value) != null
        ? value
        : null;
  }

  static @Nullable Length spacing(String text) {
    return text.equalsIgnoreCase("normal") ? Length.ZERO : Length.parse(text);
  }
}
