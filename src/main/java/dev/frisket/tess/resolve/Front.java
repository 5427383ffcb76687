package dev.frisket.tess.resolve;

import java.util.Arrays;
import java.util.Comparator;

/** The strands that cross the sweep's current band, from left to right. */
final class Front {
  /** Strands closer than this count as one place, so that rounding cannot make them flicker. */
  static final double TIE = 1e-6;

  private static final Comparator<Strand> BY_TOP = Comparator.comparingDouble(s -> s.topX);
  private static final Comparator<Strand> BY_MIDDLE =
      Comparator.comparingDouble(s -> s.topX + s.bottomX);

  /** Past the size, it holds spare strands. */
  Strand[] strands = new Strand[0];

  int size;

  private Strand[] arrivals = new Strand[0];

  /** Returns a strand at the right end, for {@link #mergeFrom} to move into place. */
  Strand add() {
    if (size == strands.length) {
      strands = Arrays.copyOf(strands, 2 * size + 8);
      arrivals = new Strand[strands.length];
      for (int i = size; i < strands.length; i++) {
        strands[i] = new Strand();
      }
    }
    return strands[size++];
  }

  /** Keeps a strand while the front is being compacted; what it replaces becomes a spare. */
  void move(int from, int to) {
    if (from != to) {
      Strand spare = strands[to];
      strands[to] = strands[from];
      strands[from] = spare;
    }
  }

  /** Merges the strands added since the front had the given size, which arrive nearly in order. */
  void mergeFrom(int oldSize) {
    int waiting = size - oldSize;
    System.arraycopy(strands, oldSize, arrivals, 0, waiting);
    for (int old = oldSize - 1, to = size - 1; waiting > 0; to--) {
      boolean takeOld = old >= 0 && strands[old].topX > arrivals[waiting - 1].topX;
      strands[to] = takeOld ? strands[old--] : arrivals[--waiting];
    }
  }

  /** Sorts by place at the band's top, or else at its middle, and breaks ties by the bottom. */
  void sort(boolean atMiddle) {
    if (!insertionSort(atMiddle, 16L * size + 256)) {
      Arrays.sort(strands, 0, size, atMiddle ? BY_MIDDLE : BY_TOP);
      insertionSort(atMiddle, 16L * size + 256);
    }
  }

  /** Returns the share of the band's height above the first crossing, or 1 if there is none. */
  double firstCrossing() {
    double share = 1;
    for (int i = 1; i < size; i++) {
      double overtaken = strands[i - 1].bottomX - strands[i].bottomX;
      if (overtaken > TIE) {
        double gap = Math.max(0, strands[i].topX - strands[i - 1].topX);
        share = Math.min(share, gap / (gap + overtaken));
      }
    }
    return share;
  }

  /** Returns whether it finished within a number of moves. The order rarely changes much. */
  private boolean insertionSort(boolean atMiddle, long moves) {
    long left = moves;
    for (int i = 1; i < size && left >= 0; i++) {
      Strand strand = strands[i];
      int to = i;
      for (; to > 0 && precedes(strand, strands[to - 1], atMiddle); to--) {
        strands[to] = strands[to - 1];
      }
      if (to != i) {
        strands[to] = strand;
        left -= i - to;
      }
    }
    return left >= 0;
  }

  private static boolean precedes(Strand a, Strand b, boolean atMiddle) {
    double below = a.bottomX - b.bottomX;
    double offset = a.topX - b.topX + (atMiddle ? below : 0);
    return offset < -TIE || (offset <= TIE && below < -TIE);
  }
}
