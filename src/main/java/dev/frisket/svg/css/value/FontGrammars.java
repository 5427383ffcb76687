package dev.frisket.svg.css.value;

import static java.util.Map.entry;

import dev.frisket.text.FontStyle;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values that choose a face and its size. Each method returns null for an invalid one.
 */
public final class FontGrammars {
  /** Font weights that the cascade works out from the parent's. */
  public static final int BOLDER = -1;

  public static final int LIGHTER = -2;

  private static final Map<String, Double> STRETCHES =
      Map.ofEntries(
          entry("ultra-condensed", 50.0),
          entry("extra-condensed", 62.5),
          entry("condensed", 75.0),
          entry("narrower", 75.0),
          entry("semi-condensed", 87.5),
          entry("normal", 100.0),
          entry("semi-expanded", 112.5),
          entry("wider", 125.0),
          entry("expanded", 125.0),
          entry("extra-expanded", 150.0),
          entry("ultra-expanded", 200.0));

  private FontGrammars() {}

  /** Reads a width, in percent. */
  public static @Nullable Double stretch(String text) {
    Length length = Length.parse(text);
    return length != null && length.unit().equals("%") && length.value() > 0
        ? Double.valueOf(length.value())
        : STRETCHES.get(Syntax.lower(text));
  }

  /** Reads a style. Every oblique angle but 0 gives the same slant. */
  public static @Nullable FontStyle style(String text) {
    String value = Syntax.lower(text);
    return switch (value) {
      case "normal", "oblique 0deg" -> FontStyle.NORMAL;
      case "italic" -> FontStyle.ITALIC;
      default -> isOblique(Syntax.words(value)) ? FontStyle.OBLIQUE : null;
    };
  }

  /** A font face may give a range of angles. */
  private static boolean isOblique(List<String> words) {
    return words.indexOf("oblique") == 0
        && words.size() <= 3
        && words.stream().skip(1).allMatch(word -> Numbers.angle(word) != null);
  }

  public static @Nullable Double aspect(String text) {
    Double aspect = Numbers.number(text);
    return aspect == null || aspect < 0 ? null : aspect;
  }

  public static @Nullable Length size(String text) {
    return switch (Syntax.lower(text)) {
      case "xx-small" -> Length.pixels(9);
      case "x-small" -> Length.pixels(10);
      case "small" -> Length.pixels(13);
      case "medium" -> Length.pixels(16);
      case "large" -> Length.pixels(18);
      case "x-large" -> Length.pixels(24);
      case "xx-large" -> Length.pixels(32);
      case "xxx-large" -> Length.pixels(48);
      case "larger" -> Length.percent(120);
      case "smaller" -> Length.percent(100 / 1.2);
      default -> Length.parseSize(text);
    };
  }

  public static @Nullable Integer weight(String text) {
    Double number = Numbers.number(text);
    return switch (Syntax.lower(text)) {
      case "normal" -> 400;
      case "bold" -> 700;
      case "bolder" -> BOLDER;
      case "lighter" -> LIGHTER;
      default -> number != null && number >= 1 && number <= 1000 ? number.intValue() : null;
    };
  }
}
