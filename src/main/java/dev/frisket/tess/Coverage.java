package dev.frisket.tess;

import java.util.Arrays;

/**
 * A shape on a grid of 4 x 4 pixel tiles: those that its outline touches, with each pixel's
 * coverage, and the runs of tiles that lie wholly inside. Both are in reading order. It can hold
 * many shapes, as sections, of which the last added or selected is the one that is read.
 */
public final class Coverage {
  /** The side of a tile, in pixels. */
  public static final int TILE = 4;

  private static final int OVERHEAD = 90;
  private static final long[] NO_WORDS = {};

  /** Three words for each tile: its place, and its two halves. */
  private long[] tiles = NO_WORDS;

  /** One word for each run: its row, its first column and the one after its last. */
  private long[] spans = NO_WORDS;

  /** For each section, where its tiles start, over where its runs do. */
  private long[] sections = NO_WORDS;

  private int sectionCount;
  private int firstWord;
  private int endWord;
  private int firstSpan;
  private int endSpan;
  private int tileWords;
  private int spanWords;

  /** Creates the coverage of nothing. */
  public Coverage() {}

  /** Removes everything and keeps the space. */
  public Coverage clear() {
    sectionCount = 0;
    tileWords = 0;
    spanWords = 0;
    return read(0, 0);
  }

  /** Starts another shape, and returns its number. */
  public int addSection() {
    if (sectionCount == sections.length) {
      sections = grown(sections);
    }
    sections[sectionCount] = end();
    read(end(), end());
    return sectionCount++;
  }

  /** Goes back to an earlier shape, to read it. */
  public Coverage select(int section) {
    return read(sections[section], section + 1 < sectionCount ? sections[section + 1] : end());
  }

  /** Returns a copy of the current shape, with no spare space. */
  public Coverage copy() {
    var copy = new Coverage();
    copy.tiles = Arrays.copyOfRange(tiles, firstWord, endWord);
    copy.spans = spanCount() == 0 ? NO_WORDS : Arrays.copyOfRange(spans, firstSpan, endSpan);
    copy.tileWords = copy.tiles.length;
    copy.spanWords = copy.spans.length;
    return copy.read(0, copy.end());
  }

  /** Returns the number of edge tiles. */
  public int tileCount() {
    return (endWord - firstWord) / 3;
  }

  /** Returns an edge tile's column. */
  public int column(int tile) {
    return (int) tiles[firstWord + 3 * tile] & 0xFFFF;
  }

  /** Returns an edge tile's row. */
  public int row(int tile) {
    return (int) tiles[firstWord + 3 * tile] >>> 16;
  }

  /** Returns an edge tile's left two columns: a byte a pixel, in reading order from the lowest. */
  public long leftHalf(int tile) {
    return tiles[firstWord + 3 * tile + 1];
  }

  /** Returns the right two columns likewise. */
  public long rightHalf(int tile) {
    return tiles[firstWord + 3 * tile + 2];
  }

  /** Returns the number of runs of inside tiles. */
  public int spanCount() {
    return endSpan - firstSpan;
  }

  /** Returns a run's row. */
  public int spanRow(int span) {
    return (int) (spans[firstSpan + span] >>> 32);
  }

  /** Returns a run's first column. */
  public int spanStart(int span) {
    return (int) spans[firstSpan + span] >>> 16;
  }

  /** Returns the column after a run's last. */
  public int spanEnd(int span) {
    return (int) spans[firstSpan + span] & 0xFFFF;
  }

  /** Returns the memory that it takes. */
  public long bytes() {
    return OVERHEAD + Long.BYTES * ((long) tiles.length + spans.length + sections.length);
  }

  /** Adds a run of inside tiles, which lengthens the last run if it follows on. */
  void addSpan(int row, int start, int end) {
    int last = spanCount() - 1;
    if (last >= 0 && spanRow(last) == row && spanEnd(last) == start) {
      spans[spanWords - 1] += end - start;
      return;
    }
    if (spanWords == spans.length) {
      spans = grown(spans);
    }
    spans[spanWords++] = (long) row << 32 | (long) start << 16 | end;
    endSpan = spanWords;
  }

  void addTile(int column, int row, long leftHalf, long rightHalf) {
    if (tileWords + 3 > tiles.length) {
      tiles = grown(tiles);
    }
    tiles[tileWords++] = (long) row << 16 | column;
    tiles[tileWords++] = leftHalf;
    tiles[tileWords++] = rightHalf;
    endWord = tileWords;
  }

  private long end() {
    return (long) tileWords << 32 | spanWords;
  }

  private Coverage read(long from, long to) {
    firstWord = (int) (from >>> 32);
    firstSpan = (int) from;
    endWord = (int) (to >>> 32);
    endSpan = (int) to;
    return this;
  }

  private static long[] grown(long[] words) {
    return Arrays.copyOf(words, 2 * words.length + 48);
  }
}
