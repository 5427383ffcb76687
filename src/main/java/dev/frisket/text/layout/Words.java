package dev.frisket.text.layout;

import java.text.BreakIterator;
import java.util.BitSet;
import java.util.Locale;

/** The words of a text that a caret stops at: those with a letter, a digit or a symbol in them. */
public final class Words {
  /** Stands for no word. */
  public static final int NONE = -1;

  private final BitSet starts = new BitSet();
  private final BitSet chars = new BitSet();

  /** Finds the words of a text, by the JDK's rules. */
  public Words(String text) {
    var bounds = BreakIterator.getWordInstance(Locale.ROOT);
    bounds.setText(text);
    for (int start = 0, end = bounds.next(); end != BreakIterator.DONE; end = bounds.next()) {
      if (text.substring(start, end).codePoints().anyMatch(Words::isWordChar)) {
        starts.set(start);
        chars.set(start, end);
      }
      start = end;
    }
  }

  /** Returns where the word starts that holds a char, or {@link #NONE}. */
  public int startAround(int index) {
    return chars.get(index) ? starts.previousSetBit(index) : NONE;
  }

  /** Returns whether an offset lies between two chars of one word. */
  public boolean isInside(int offset) {
    return chars.get(offset) && !starts.get(offset);
  }

  private static boolean isWordChar(int c) {
    return Character.isLetterOrDigit(c) || Character.getType(c) == Character.OTHER_SYMBOL;
  }
}
