package dev.frisket.text.layout;

import java.text.Bidi;

/** The embedding levels of the Unicode bidirectional algorithm. An odd one runs right to left. */
public final class Levels {
  private Levels() {}

  /** Returns the level of each char of one line. */
  public static byte[] of(String text, boolean rightToLeft) {
    byte[] levels = new byte[text.length()];
    if (rightToLeft || Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
      var bidi =
          new Bidi(text, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
      for (int i = 0; i < levels.length; i++) {
        levels[i] = (byte) bidi.getLevelAt(i);
      }
    }
    return levels;
  }

  /** Returns whether the first letter of a paragraph runs right to left. */
  public static boolean startsRightToLeft(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
        && !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
  }
}
