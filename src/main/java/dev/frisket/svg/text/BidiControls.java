package dev.frisket.svg.text;

import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.StyleScope;

/** The control characters that {@code unicode-bidi} and {@code direction} stand for. */
public final class BidiControls {
  private static final char LEFT_TO_RIGHT_EMBEDDING = 0x202A;
  private static final char POP_EMBEDDING = 0x202C;
  private static final char LEFT_TO_RIGHT_OVERRIDE = 0x202D;
  private static final char LEFT_TO_RIGHT_ISOLATE = 0x2066;
  private static final char FIRST_STRONG_ISOLATE = 0x2068;
  private static final char POP_ISOLATE = 0x2069;

  private BidiControls() {}

  /** Returns the controls before an element's text. */
  public static String opening(StyleScope scope) {
    // Each right-to-left control follows its left-to-right peer in Unicode.
    int turn = scope.style().is(Property.DIRECTION, "rtl") ? 1 : 0;
    String override = Character.toString(LEFT_TO_RIGHT_OVERRIDE + turn);
    return switch (scope.get(Property.UNICODE_BIDI)) {
      case "embed" -> Character.toString(LEFT_TO_RIGHT_EMBEDDING + turn);
      case "bidi-override" -> override;
      case "isolate" -> Character.toString(LEFT_TO_RIGHT_ISOLATE + turn);
      case "isolate-override" -> FIRST_STRONG_ISOLATE + override;
      case "plaintext" -> Character.toString(FIRST_STRONG_ISOLATE);
      default -> "";
    };
  }

  /** Returns the controls after an element's text. */
  public static String closing(StyleScope scope) {
    var closing = new StringBuilder();
    opening(scope)
        .chars()
        .forEach(
            control ->
                closing.insert(0, control >= LEFT_TO_RIGHT_ISOLATE ? POP_ISOLATE : POP_EMBEDDING));
    return closing.toString();
  }
}
