package dev.frisket.svg.css.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Takes CSS text apart, with regard to strings, escapes and brackets. */
public final class Syntax {
  /** A function such as {@code rgb(1 2 3)}: its name in lower case, and what its brackets hold. */
  public record Call(String name, String arguments) {}

  private Syntax() {}

  /** Returns a keyword in the form in which it is compared. */
  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns the index of the first of some characters outside strings and brackets, or the end. */
  public static int find(String text, int from, String stops) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (depth == 0 && stops.indexOf(c) >= 0) {
        return i;
      }
      switch (c) {
        case '\\' -> i++;
        case '"', '\'' -> i = endOfString(text, i);
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth = Math.max(0, depth - 1);
        default -> {}
      }
    }
    return text.length();
  }

  /** Splits at a separator, and strips the parts. Empty parts are kept. */
  public static List<String> split(String text, char separator) {
    var parts = new ArrayList<String>();
    String stops = String.valueOf(separator);
    for (int start = 0; start <= text.length(); ) {
      int end = find(text, start, stops);
      parts.add(text.substring(start, end).strip());
      start = end + 1;
    }
    return parts;
  }

  /** Splits at white space. */
  public static List<String> words(String text) {
    return nonEmptyParts(text, " \n\t\r\f");
  }

  /** Splits at white space and commas. */
  public static List<String> items(String text) {
    return nonEmptyParts(text, " ,\n\t\r\f");
  }

  /** Reads a text that is one function, or returns null. */
  public static @Nullable Call call(String text) {
    int open = text.indexOf('(');
    if (open <= 0 || find(text, open + 1, ")") != text.length() - 1) {
      return null;
    }
    return new Call(
        lower(text.substring(0, open)), text.substring(open + 1, text.length() - 1).strip());
  }

  /** Returns the link in a text that is one {@code url()}, or null. */
  public static @Nullable String url(String text) {
    Call call = call(text);
    return call != null && call.name().equals("url") ? unquote(call.arguments()).strip() : null;
  }

  /** Returns the characters of a string or a name, without quotes and with escapes undone. */
  public static String unquote(String text) {
    boolean quoted =
        text.length() >= 2
            && (text.charAt(0) == '"' || text.charAt(0) == '\'')
            && text.charAt(text.length() - 1) == text.charAt(0);
    String inner = quoted ? text.substring(1, text.length() - 1) : text;
    if (inner.indexOf('\\') < 0) {
      return inner;
    }
    var out = new StringBuilder();
    for (int i = 0; i < inner.length(); ) {
      if (inner.charAt(i) == '\\') {
        i = unescape(inner, i + 1, out);
      } else {
        out.append(inner.charAt(i++));
      }
    }
    return out.toString();
  }

  /** Appends the character of the escape after a backslash, and returns the index past it. */
  public static int unescape(String text, int start, StringBuilder out) {
    int end = start;
    while (end < Math.min(text.length(), start + 6) && Character.digit(text.charAt(end), 16) >= 0) {
      end++;
    }
    if (end == start) {
      out.append(text, start, Math.min(start + 1, text.length()));
      return Math.min(start + 1, text.length());
    }
    int code = Integer.parseInt(text, start, end, 16);
    out.appendCodePoint(Character.isValidCodePoint(code) ? code : 0xFFFD);
    return text.startsWith(" ", end) ? end + 1 : end;
  }

  /** Blanks out comments. Their line breaks stay, so that lines can still be counted. */
  public static String withoutComments(String text) {
    if (!text.contains("/*")) {
      return text;
    }
    char[] out = text.toCharArray();
    for (int i = 0; i < out.length; i++) {
      if (out[i] == '"' || out[i] == '\'') {
        i = endOfString(text, i);
      } else if (text.startsWith("/*", i)) {
        int close = text.indexOf("*/", i + 2);
        int last = close < 0 ? out.length - 1 : close + 1;
        for (int j = i; j <= last; j++) {
          out[j] = out[j] == '\n' ? '\n' : ' ';
        }
        i = last;
      }
    }
    return new String(out);
  }

  private static List<String> nonEmptyParts(String text, String stops) {
    var parts = new ArrayList<String>();
    for (int start = 0; start < text.length(); ) {
      int end = find(text, start, stops);
      if (end > start) {
        parts.add(text.substring(start, end));
      }
      start = end + 1;
    }
    return parts;
  }

  /** Returns the index of the quote that closes a string, or of where it is cut off. */
  public static int endOfString(String text, int open) {
    int i = open + 1;
    while (i < text.length() && text.charAt(i) != text.charAt(open) && text.charAt(i) != '\n') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }
}
