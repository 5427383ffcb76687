package dev.frisket.svg.text;

import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.StyleScope;
import java.util.stream.IntStream;

/** Changes the case of letters as {@code text-transform} asks. */
public final class TextTransform {
  private TextTransform() {}

  /**
   * Returns what a letter becomes after another. That depends on the language, and may be several.
   */
  public static IntStream apply(int c, int previous, StyleScope scope) {
    return switch (scope.get(Property.TEXT_TRANSFORM)) {
      case "uppercase" ->
          Character.toString(c).toUpperCase(FontProperties.language(scope)).codePoints();
      case "lowercase" ->
          Character.toString(c).toLowerCase(FontProperties.language(scope)).codePoints();
      case "capitalize" -> IntStream.of(isInWord(previous) ? c : Character.toTitleCase(c));
      default -> IntStream.of(c);
    };
  }

  private static boolean isInWord(int c) {
    return Character.isLetterOrDigit(c) || c == '\'' || c == '’';
  }
}
