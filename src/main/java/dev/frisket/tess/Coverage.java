package dev.frisket.tess;

import java.util.Arrays;

/**
 * A shape on a grid of 4 x 4 pixel tiles: those that its outline touches, with each pixel's
 * coverage, and the spans of tiles that lie wholly inside. Both are in reading order.
 */
public final class Coverage {
  /** The side of a tile, in pixels. */
  public static final int TILE = 4;

  /** The stencil has eight bits, and each winding costs the GPU the whole area once more. */
  public static final int MAX_STENCIL_WINDING = 127;

  private static final int OVERHEAD = 70;
  private static final long[] NO_WORDS = {};

  /** Three words for each tile: its position, as {@code row << 16 | column}, and its two halves. */
  private long[] tiles = NO_WORDS;

  /** One word for each span: its row, its first column and the one after its last. */
  private long[] spans = NO_WORDS;

  private int tileWords;
  private int spanCount;
  private int insideTiles;

  /** The bitwise OR of the absolute winding numbers of all runs between edge tiles. */
  private int windings;

  /** Creates the coverage of nothing. */
  public Coverage() {}

  /** Returns a copy with no spare space. */
  public Coverage copy() {
    var copy = new Coverage();
    copy.append(this);
    return copy;
  }

  /** Returns the number of edge tiles. */
  public int tileCount() {
    return tileWords / 3;
  }

  /** Returns three words for each edge tile: {@code row << 16 | column}, and its two halves. */
  public long[] tileWords() {
    return tiles;
  }

  /** Returns an edge tile's column. */
  public int column(int tile) {
    return (int) tiles[3 * tile] & 0xFFFF;
  }

  /** Returns an edge tile's row. */
  public int row(int tile) {
    return (int) tiles[3 * tile] >>> 16;
  }

  /** Returns an edge tile's left two columns: a byte a pixel, in reading order from the lowest. */
  public long leftHalf(int tile) {
    return tiles[3 * tile + 1];
  }

  /** Returns the right two columns likewise. */
  public long rightHalf(int tile) {
    return tiles[3 * tile + 2];
  }

  /** Returns the number of spans of inside tiles. */
  public int spanCount() {
    return spanCount;
  }

  /** Returns a span's row. */
  public int spanRow(int span) {
    return (int) (spans[span] >>> 32);
  }

  /** Returns a span's first column. */
  public int spanStart(int span) {
    return (int) spans[span] >>> 16;
  }

  /** Returns the column after a span's last. */
  public int spanEnd(int span) {
    return (int) spans[span] & 0xFFFF;
  }

  /** Returns the number of tiles in the spans. */
  public int insideTiles() {
    return insideTiles;
  }

  /** Returns whether the outline winds round some tile too often for the stencil. */
  public boolean overflowsStencil() {
    return windings > MAX_STENCIL_WINDING;
  }

  /** Returns whether the outline winds round some tile more than once. */
  public boolean windsAgain() {
    return windings > 1;
  }

  /** Returns the memory that it takes. */
  public long bytes() {
    return OVERHEAD + Long.BYTES * ((long) tiles.length + spans.length);
  }

  /** Removes everything and keeps the space. */
  void clear() {
    tileWords = 0;
    spanCount = 0;
    insideTiles = 0;
    windings = 0;
  }

  /** Adds all of a coverage whose rows come after these. */
  void append(Coverage other) {
    tiles = append(tiles, tileWords, other.tiles, other.tileWords);
    spans = append(spans, spanCount, other.spans, other.spanCount);
    tileWords += other.tileWords;
    spanCount += other.spanCount;
    insideTiles += other.insideTiles;
    windings |= other.windings;
  }

  private static long[] append(long[] words, int size, long[] more, int count) {
    long[] all = size + count <= words.length ? words : Arrays.copyOf(words, 2 * size + count);
    System.arraycopy(more, 0, all, size, count);
    return all;
  }

  /** Takes tiles of one winding number. If they are inside, they start or lengthen a span. */
  void addRun(int row, int start, int end, int winding, int insideBits) {
    windings |= Math.abs(winding);
    if ((winding & insideBits) == 0) {
      return;
    }
    insideTiles += end - start;
    if (spanCount > 0 && spanRow(spanCount - 1) == row && spanEnd(spanCount - 1) == start) {
      spans[spanCount - 1] += end - start;
      return;
    }
    if (spanCount == spans.length) {
      spans = grown(spans);
    }
    spans[spanCount++] = (long) row << 32 | (long) start << 16 | end;
  }

  void addTile(int column, int row, long leftHalf, long rightHalf) {
    int at = tileWords;
    if (at + 3 > tiles.length) {
      tiles = grown(tiles);
    }
    tiles[at] = (long) row << 16 | column;
    tiles[at + 1] = leftHalf;
    tiles[at + 2] = rightHalf;
    tileWords = at + 3;
  }

  /** Returns the first tile from a given one on that does not come before a pixel's. */
  int find(int from, int x, int y) {
    int word = 3 * from;
    while (word < tileWords && tiles[word] < place(x, y)) {
      word += 3;
    }
    return word / 3;
  }

  /** Sets a pixel's coverage, if it is in the given tile. */
  void setPixel(int tile, int x, int y, int value) {
    if (3 * tile < tileWords && tiles[3 * tile] == place(x, y)) {
      int word = 3 * tile + 1 + (x >> 1 & 1);
      int shift = (y & 3) << 4 | (x & 1) << 3;
      tiles[word] = (tiles[word] & ~(0xFFL << shift)) | (long) value << shift;
    }
  }

  private static int place(int x, int y) {
    return (y / TILE) << 16 | x / TILE;
  }

  private static long[] grown(long[] words) {
    return Arrays.copyOf(words, words.length + words.length / 2 + 24);
  }
}
