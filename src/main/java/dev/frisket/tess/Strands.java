package dev.frisket.tess;

/**
 * Detects pixels in which an outline overlaps itself. A strand is one passage of the outline
 * through a pixel: its point of entry and its point of exit, each as a byte that measures once
 * round the pixel's border. A long holds up to four strands.
 *
 * <p>Signed area is the mean winding number, which gives the coverage as long as the pixel holds
 * only two winding numbers that follow each other. That is so if no strands cross, and entries and
 * exits take turns round the border. Any other pixel has an overlap.
 */
final class Strands {
  /** Stands for more strands than a word holds, or for one that may well cross itself. */
  static final long TANGLE = -1;

  private static final int BITS = 16;
  private static final int ROUND = 256;

  private Strands() {}

  /** Returns a strand, from distances in fixed point clockwise from the top left corner. */
  static int of(int entry, int exit) {
    return (entry << 6 & 0xFF00) | (exit >> 2 & 0xFF);
  }

  static long add(long strands, int strand) {
    return strands >>> (3 * BITS) == 0 ? strands << BITS | strand : TANGLE;
  }

  /**
   * Returns whether a pixel may have an overlap once a strand is added. With three strands it may.
   * With two it does not if their entry, exit, entry and exit lie in that order round the border,
   * in either direction.
   */
  static boolean needLook(long strands, int strand) {
    if (strands >>> BITS != 0) {
      return strands >>> (2 * BITS) == 0;
    }
    int first = (int) strands;
    int way =
        ((first - (first >> 8)) & 0xFF)
            + (((strand >> 8) - first) & 0xFF)
            + ((strand - (strand >> 8)) & 0xFF)
            + (((first >> 8) - strand) & 0xFF);
    return (way & ROUND) == 0;
  }

  /**
   * Returns whether the pixel has an overlap. Going round the border from the corner, the winding
   * number changes by one between each strand's two places. It keeps to two values exactly if the
   * integral of its square is as small as that of the number itself.
   */
  static boolean overlap(long strands) {
    if (strands == TANGLE) {
      return true;
    }
    int sum = 0;
    int squares = 0;
    for (long rest = strands; rest != 0; rest >>>= BITS) {
      int entry = (int) rest >> 8 & 0xFF;
      int exit = (int) rest & 0xFF;

      sum += exit - entry;
      squares += Math.abs(exit - entry);
      for (long others = rest >>> BITS; others != 0; others >>>= BITS) {
        int otherEntry = (int) others >> 8 & 0xFF;
        int otherExit = (int) others & 0xFF;
        int fromEntry = Math.abs(entry - otherExit) - Math.abs(entry - otherEntry);
        int fromExit = Math.abs(exit - otherEntry) - Math.abs(exit - otherExit);
        // Twice the signed length that both span. Strands that do not cross share all or nothing.
        int common = fromEntry + fromExit;
        int shorter = Math.min(Math.abs(exit - entry), Math.abs(otherExit - otherEntry));
        if (common * (Math.abs(common) - 2 * shorter) != 0) {
          return true;
        }
        squares += common;
      }
    }
    return squares != Math.abs(sum);
  }
}
