package dev.frisket.svg.css.property;

import dev.frisket.svg.css.value.Syntax;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the value of {@code content}: strings and {@code attr()}, one after another. */
public final class ContentValue {
  private static final Pattern ATTRIBUTE = Pattern.compile("(?i)attr\\(\\s*+([\\w-]++)\\s*+\\)");

  private ContentValue() {}

  /** Returns the text that a value stands for, or null if it holds anything else. */
  public static @Nullable String text(String value, UnaryOperator<String> attributes) {
    var text = new StringBuilder();
    var attribute = ATTRIBUTE.matcher(value);
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      if (c == '"' || c == '\'') {
        int end = Math.min(Syntax.endOfString(value, at), value.length() - 1);
        text.append(Syntax.unquote(value.substring(at, end + 1)));
        at = end;
      } else if (attribute.region(at, value.length()).lookingAt()) {
        text.append(attributes.apply(attribute.group(1)));
        at = attribute.end() - 1;
      } else if (!Character.isWhitespace(c)) {
        return null;
      }
    }
    return text.toString();
  }
}
