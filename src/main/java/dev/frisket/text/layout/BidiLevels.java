package dev.frisket.text.layout;

import java.text.Bidi;
import java.util.Arrays;

/** The embedding levels of the Unicode bidirectional algorithm. An odd one runs right to left. */
public final class BidiLevels {
  /**
   * The JDK's algorithm slows with every open bracket and then fails, so it gets lines in pieces.
   */
  private static final int PIECE = 4096;

  private BidiLevels() {}

  /** Returns the level of each char of one line. */
  public static byte[] of(String text, boolean rightToLeft) {
    byte[] levels = new byte[text.length()];
    if (rightToLeft || isMixed(text)) {
      int direction = rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT;
      for (int start = 0; start < levels.length; start += PIECE) {
        var bidi = new Bidi(piece(text, start), direction);
        for (int i = 0; i < bidi.getLength(); i++) {
          levels[start + i] = (byte) bidi.getLevelAt(i);
        }
      }
    }
    return levels;
  }

  /** Returns the indices of some things from left to right, given their levels. */
  static Integer[] visualOrder(byte[] levels) {
    Integer[] order = new Integer[levels.length];
    Arrays.setAll(order, index -> index);
    if (order.length > 1) {
      Bidi.reorderVisually(levels, 0, order, 0, order.length);
    }
    return order;
  }

  /** Returns whether the first letter of a paragraph runs right to left. */
  static boolean startsRightToLeft(String text) {
    return isMixed(text)
        && !new Bidi(piece(text, 0), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
  }

  /** Nothing before the Hebrew block runs right to left. */
  private static boolean isMixed(String text) {
    return text.chars().anyMatch(c -> c >= 0x590);
  }

  private static String piece(String text, int start) {
    return text.substring(start, Math.min(text.length(), start + PIECE));
  }
}
