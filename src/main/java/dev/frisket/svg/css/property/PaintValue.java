package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Syntax;
import org.jspecify.annotations.Nullable;

/** The value of {@code fill} or {@code stroke}. */
public sealed interface PaintValue {
  /** The paints that are a keyword. */
  enum Keyword implements PaintValue {
    NONE,
    CONTEXT_FILL,
    CONTEXT_STROKE
  }

  /** One colour. */
  record Solid(Color color) implements PaintValue {}

  /** A link to a gradient or pattern, and what to paint if that cannot be used. */
  record Server(String link, @Nullable PaintValue fallback) implements PaintValue {}

  /** Reads a paint, or returns null. */
  static @Nullable PaintValue parse(String text) {
    if (!text.regionMatches(true, 0, "url(", 0, 4)) {
      return switch (Syntax.lower(text)) {
        case "context-fill" -> Keyword.CONTEXT_FILL;
        case "context-stroke" -> Keyword.CONTEXT_STROKE;
        default -> plain(text);
      };
    }
    int end = Math.min(Syntax.find(text, 4, ")") + 1, text.length());
    String link = Syntax.url(text.substring(0, end));
    String rest = text.substring(end).strip();
    PaintValue fallback = plain(rest);
    return link == null || (fallback == null && !rest.isEmpty())
        ? null
        : new Server(link, fallback);
  }

  private static @Nullable PaintValue plain(String text) {
    if (text.equalsIgnoreCase("none")) {
      return Keyword.NONE;
    }
    Color color = Color.parse(text);
    return color == null ? null : new Solid(color);
  }
}
