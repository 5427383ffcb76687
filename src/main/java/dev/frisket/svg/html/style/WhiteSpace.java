package dev.frisket.svg.html.style;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.StyleScope;

/**
 * What a style does with white space.
 *
 * @param hangs whether spaces at the end of a wrapped line take no room
 */
public record WhiteSpace(boolean keepsSpaces, boolean keepsBreaks, boolean wraps, boolean hangs) {
  public static WhiteSpace of(StyleScope scope) {
    String both = scope.get(Property.WHITE_SPACE);
    String collapse = scope.get(BoxProperty.WHITE_SPACE_COLLAPSE);
    String spaces = collapse.equals("auto") ? both : collapse;
    String wrap = scope.get(BoxProperty.TEXT_WRAP);
    boolean wraps =
        wrap.equals("auto")
            ? !both.equals("nowrap") && !both.equals("pre")
            : !wrap.equals("nowrap");
    return switch (spaces) {
      case "pre", "pre-wrap", "preserve" -> new WhiteSpace(true, true, wraps, wraps);
      case "break-spaces" -> new WhiteSpace(true, true, wraps, false);
      case "pre-line", "preserve-breaks" -> new WhiteSpace(false, true, wraps, true);
      default -> new WhiteSpace(false, false, wraps, true);
    };
  }

  public static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
  }
}
