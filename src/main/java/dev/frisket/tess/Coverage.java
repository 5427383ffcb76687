package dev.frisket.tess;

import java.util.Arrays;

/**
 * A shape on a grid of 4 x 4 pixel tiles: those that its outline touches, with each pixel's
 * coverage, and the runs of tiles that lie wholly inside. Both are in reading order.
 */
public class Coverage {
  /** The side of a tile, in pixels. */
  public static final int TILE = 4;

  private static final long[] NO_TILES = {};
  private static final int[] NO_SPANS = {};

  private long[] tiles = NO_TILES;
  private int[] spans = NO_SPANS;
  private int tileWords;
  private int spanWords;

  /** Creates the coverage of nothing. */
  public Coverage() {}

  /** Removes everything and keeps the space. */
  public void clear() {
    tileWords = 0;
    spanWords = 0;
  }

  /** Becomes a copy of another. */
  public void set(Coverage other) {
    tileWords = other.tileWords;
    spanWords = other.spanWords;
    // The first copy fits exactly. One that has grown is probably being zoomed, and grows again.
    if (tiles.length < tileWords) {
      tiles = new long[tiles.length == 0 ? tileWords : 2 * tileWords];
    }
    if (spans.length < spanWords) {
      spans = new int[spans.length == 0 ? spanWords : 2 * spanWords];
    }
    System.arraycopy(other.tiles, 0, tiles, 0, tileWords);
    System.arraycopy(other.spans, 0, spans, 0, spanWords);
  }

  /** Returns the number of edge tiles. */
  public int tileCount() {
    return tileWords / 3;
  }

  /** Returns an edge tile's column. */
  public int column(int tile) {
    return (int) tiles[3 * tile] & 0xFFFF;
  }

  /** Returns an edge tile's row. */
  public int row(int tile) {
    return (int) tiles[3 * tile] >>> 16;
  }

  /**
   * Returns the left two columns of an edge tile: a byte a pixel, in reading order from the lowest.
   */
  public long leftHalf(int tile) {
    return tiles[3 * tile + 1];
  }

  /** Returns the right two columns likewise. */
  public long rightHalf(int tile) {
    return tiles[3 * tile + 2];
  }

  /** Returns the number of runs of inside tiles. */
  public int spanCount() {
    return spanWords / 3;
  }

  /** Returns a run's row. */
  public int spanRow(int span) {
    return spans[3 * span];
  }

  /** Returns a run's first column. */
  public int spanStart(int span) {
    return spans[3 * span + 1];
  }

  /** Returns the column after a run's last. */
  public int spanEnd(int span) {
    return spans[3 * span + 2];
  }

  /** Returns the size of the arrays. */
  public long bytes() {
    return (long) Long.BYTES * tiles.length + (long) Integer.BYTES * spans.length;
  }

  /** Adds a run of inside tiles, which lengthens the last run if it follows on. */
  public void addSpan(int row, int start, int end) {
    if (spanWords > 0 && spans[spanWords - 3] == row && spans[spanWords - 1] == start) {
      spans[spanWords - 1] = end;
      return;
    }
    if (spanWords + 3 > spans.length) {
      spans = Arrays.copyOf(spans, 2 * spanWords + 48);
    }
    spans[spanWords++] = row;
    spans[spanWords++] = start;
    spans[spanWords++] = end;
  }

  void addTile(int column, int row, long leftHalf, long rightHalf) {
    if (tileWords + 3 > tiles.length) {
      tiles = Arrays.copyOf(tiles, 2 * tileWords + 48);
    }
    tiles[tileWords++] = (long) row << 16 | column;
    tiles[tileWords++] = leftHalf;
    tiles[tileWords++] = rightHalf;
  }
}
