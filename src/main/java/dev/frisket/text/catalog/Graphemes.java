package dev.frisket.text.catalog;

/** The stretches of text that must come from one face: a character with its marks, or an emoji. */
public final class Graphemes {
  /** Far more than any script needs. Normalizing takes time by the square of this. */
  private static final int MAX_CHARS = 128;

  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;
  private static final char AS_TEXT = 0xFE0E;
  private static final char AS_EMOJI = 0xFE0F;

  /** The first and last of each range that Unicode shows as emoji unless asked otherwise. */
  private static final int[] EMOJI = {
    0x231A, 0x231B, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3, 0x23F3, 0x25FD, 0x25FE, 0x2614, 0x2615,
    0x2648, 0x2653, 0x267F, 0x267F, 0x2693, 0x2693, 0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE,
    0x26C4, 0x26C5, 0x26CE, 0x26CE, 0x26D4, 0x26D4, 0x26EA, 0x26EA, 0x26F2, 0x26F5, 0x26FA, 0x26FA,
    0x26FD, 0x26FD, 0x2705, 0x2705, 0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E,
    0x2753, 0x2755, 0x2757, 0x2757, 0x2795, 0x2797, 0x27B0, 0x27B0, 0x27BF, 0x27BF, 0x2B1B, 0x2B1C,
    0x2B50, 0x2B50, 0x2B55, 0x2B55, 0x1F18E, 0x1F19A, 0x1F1E6, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0,
    0x1F7F0, 0x1F90C, 0x1FAFF
  };

  /** The first and last of each range of default ignorable characters. */
  private static final int[] INVISIBLE = {
    0xAD, 0xAD, 0x34F, 0x34F, 0x61C, 0x61C, 0x180B, 0x180E, 0x200B, 0x200F, 0x202A, 0x202E, 0x2060,
    0x206F, 0xFE00, 0xFE0F, 0xFEFF, 0xFEFF, 0xE0000, 0xE0FFF
  };

  private Graphemes() {}

  /** Returns where the grapheme that starts at an index ends, which is at most a limit. */
  public static int end(String text, int start, int limit) {
    int previous = text.codePointAt(start);
    int at = start + Character.charCount(previous);
    while (at < limit && at - start < MAX_CHARS) {
      int next = text.codePointAt(at);
      boolean flag = at == start + 2 && isFlagLetter(previous) && isFlagLetter(next);
      if (!flag && !isInvisible(next) && !joins(previous, next)) {
        break;
      }
      previous = next;
      at += Character.charCount(next);
    }
    return Math.min(at, limit);
  }

  /** Returns whether a character belongs to the one before it, as a mark or a joined emoji does. */
  public static boolean joins(int previous, int c) {
    return isAttached(c) || (previous == JOINER && c > JOINER && !Character.isLetter(c));
  }

  /** Returns whether a character is in a table of ranges, given as each first and last in order. */
  public static boolean isIn(int[] ranges, int c) {
    for (int i = 0; i < ranges.length && c >= ranges[i]; i += 2) {
      if (c <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }

  static boolean isEmoji(String grapheme) {
    return grapheme.indexOf(AS_EMOJI) > 0
        || (isIn(EMOJI, grapheme.codePointAt(0)) && grapheme.indexOf(AS_TEXT) < 0);
  }

  /** Returns whether a character only steers the others, and has no glyph. */
  public static boolean isInvisible(int c) {
    return isIn(INVISIBLE, c);
  }

  private static boolean isAttached(int c) {
    int type = Character.getType(c);
    boolean skinTone = c >= 0x1F3FB && c <= 0x1F3FF;
    boolean tag = c >= 0xE0020 && c <= 0xE007F;
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || skinTone
        || tag
        || c == JOINER
        || c == NON_JOINER;
  }

  private static boolean isFlagLetter(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }
}
