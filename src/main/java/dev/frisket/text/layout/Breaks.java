package dev.frisket.text.layout;

import java.text.BreakIterator;
import java.util.BitSet;
import java.util.Locale;

/**
 * Where the lines of a text may end, by the index of the char that would start the next.
 *
 * @param words the usual places
 * @param emergency the places for a line that would otherwise be too wide
 * @param hanging the spaces that take no room at the end of a wrapped line
 */
public record Breaks(BitSet words, BitSet emergency, BitSet hanging) {
  private static final char SOFT_HYPHEN = 0xAD;
  private static final String OPENING = "(<[{";
  private static final String CLOSING = "!),./:;?]}";
  private static final String BEFORE_OPENING = "!\"#%&)*+,.:;=>\\]|}~";

  /** Returns the breaks of a plain text: between words where it can be, and else anywhere. */
  public static Breaks of(StyledText text) {
    String string = text.string();
    var anywhere = new BitSet();
    anywhere.set(0, string.length() + 1);
    var spaces = new BitSet();
    for (int i = 0; i < string.length(); i++) {
      spaces.set(i, Character.isWhitespace(string.charAt(i)));
    }
    return new Breaks(words(string, text.fontAt(0)), anywhere, spaces);
  }

  /** Returns the places between the words of a string, in a font's language. */
  public static BitSet words(String string, FontSpec font) {
    var words = new BitSet();
    if (string.chars().anyMatch(c -> !isAscii(c))) {
      var iterator =
          BreakIterator.getLineInstance(Locale.forLanguageTag(font.typography().language()));
      iterator.setText(string);
      for (int at = iterator.next(); at != BreakIterator.DONE; at = iterator.next()) {
        words.set(at);
      }
    }
    for (int at = 1; at < string.length(); at++) {
      words.set(at, allowsBreak(string, at, words.get(at)));
    }
    return words;
  }

  /** The JDK's rules are older than Unicode's, and would split a host's name at each dot. */
  private static boolean allowsBreak(String string, int at, boolean byJdk) {
    char before = string.charAt(at - 1);
    char after = string.charAt(at);
    if (after == ' ' || after == '\t' || before == SOFT_HYPHEN) {
      // A break at a soft hyphen would need a hyphen to show.
      return false;
    }
    if (before == ' ' || before == '\t' || before == Shaper.ZERO_WIDTH_SPACE) {
      return true;
    }
    if (before == StyledText.OBJECT || after == StyledText.OBJECT) {
      return true;
    }
    return (isAscii(before) && isAscii(after)) ? allowsAsciiBreak(string, at) : byJdk;
  }

  /** Breaks as browsers do: after a hyphen or a question mark, and between brackets. */
  private static boolean allowsAsciiBreak(String string, int at) {
    char before = string.charAt(at - 1);
    char after = string.charAt(at);
    if (before == '-' && Character.isDigit(after)) {
      boolean minusSign = at < 2 || !Character.isLetterOrDigit(string.charAt(at - 2));
      return !minusSign;
    }
    if (before == '-' || before == '?') {
      return CLOSING.indexOf(after) < 0 && (before == '-' || (after != '"' && after != '\''));
    }
    return OPENING.indexOf(after) >= 0 && BEFORE_OPENING.indexOf(before) >= 0;
  }

  private static boolean isAscii(int c) {
    return c < 0x80;
  }
}
