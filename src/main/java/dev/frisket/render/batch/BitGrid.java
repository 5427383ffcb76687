package dev.frisket.render.batch;

import java.util.Arrays;

/**
 * A bit for each cell of a grid. Runs are given by their first column and the one after their last.
 */
final class BitGrid {
  private long[] words = {};
  private int wordsPerRow;

  /** Clears all bits and takes a new size. */
  void reset(int columns, int rows) {
    wordsPerRow = columns / Long.SIZE + 1;
    if (words.length < wordsPerRow * rows) {
      words = new long[wordsPerRow * rows];
    }
    Arrays.fill(words, 0, wordsPerRow * rows, 0);
  }

  boolean get(int row, int column) {
    return (words[row * wordsPerRow + (column >> 6)] >>> column & 1) != 0;
  }

  void set(int row, int start, int end, boolean value) {
    for (int word = start >> 6; word <= (end - 1) >> 6; word++) {
      long run = run(word, start, end);
      int at = row * wordsPerRow + word;
      words[at] = value ? words[at] | run : words[at] & ~run;
    }
  }

  /** Returns the first column of a run whose bit has a value, or the run's end if none has. */
  int first(int row, int start, int end, boolean value) {
    for (int word = start >> 6; start < end && word <= (end - 1) >> 6; word++) {
      long found = matching(row, word, value) & run(word, start, end);
      if (found != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(found);
      }
    }
    return end;
  }

  /** Returns the column after the last of a run whose bit has a value, or its start if none has. */
  int afterLast(int row, int start, int end, boolean value) {
    for (int word = (end - 1) >> 6; start < end && word >= start >> 6; word--) {
      long found = matching(row, word, value) & run(word, start, end);
      if (found != 0) {
        return (word + 1) * Long.SIZE - Long.numberOfLeadingZeros(found);
      }
    }
    return start;
  }

  int countClear(int row, int start, int end) {
    int count = 0;
    for (int word = start >> 6; word <= (end - 1) >> 6; word++) {
      count += Long.bitCount(matching(row, word, false) & run(word, start, end));
    }
    return count;
  }

  private long matching(int row, int word, boolean value) {
    long bits = words[row * wordsPerRow + word];
    return value ? bits : ~bits;
  }

  private static long run(int word, int start, int end) {
    return (word == start >> 6 ? -1L << start : -1L)
        & (word == (end - 1) >> 6 ? -1L >>> -end : -1L);
  }
}
