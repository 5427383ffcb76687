package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.render.route.CostModel;

/**
 * The cover rectangles of a pass. A shape's bounding box would do, but can be mostly outside it; so
 * tiles are marked on a coarse grid, and marked cells are merged into few rectangles.
 */
final class CoverList {
  /** The base-2 logarithm of the side of a cell, in tiles. */
  private final int cellBits;

  private final BitGrid cells = new BitGrid();

  /**
   * Two entries for each rectangle: its top left and bottom right corners, each as {@code y << 16 |
   * x}.
   */
  private final IntList corners = new IntList();

  CoverList(CostModel costs) {
    cellBits = costs.coverCellBits();
  }

  void reset(int tileColumns, int tileRows) {
    cells.reset(cellAfter(tileColumns), cellAfter(tileRows));
    corners.clear();
  }

  int count() {
    return corners.size() / 2;
  }

  int topLeft(int cover) {
    return corners.get(2 * cover);
  }

  int bottomRight(int cover) {
    return corners.get(2 * cover + 1);
  }

  void add(PixelRect pixels) {
    add(pixels.left, pixels.top, pixels.right, pixels.bottom);
  }

  /** Covers exactly a span of tiles. */
  void addSpan(int row, int start, int end) {
    add(start * TILE, row * TILE, end * TILE, (row + 1) * TILE);
  }

  /** Marks a run of tiles as needing a cover. */
  void mark(int row, int start, int end) {
    if (start < end) {
      cells.set(row >> cellBits, start >> cellBits, cellAfter(end), true);
    }
  }

  /** Covers the marked tiles, which lie in a rectangle of tiles, without leaving that rectangle. */
  void addMarked(PixelRect tiles) {
    int endRow = cellAfter(tiles.bottom);
    int endColumn = cellAfter(tiles.right);
    for (int row = tiles.top >> cellBits; row < endRow; row++) {
      int start = cells.first(row, tiles.left >> cellBits, endColumn, true);
      while (start < endColumn) {
        int end = cells.first(row, start, endColumn, false);
        int below = takeRows(row, endRow, start, end);
        add(
            Math.max(start << cellBits, tiles.left) * TILE,
            Math.max(row << cellBits, tiles.top) * TILE,
            Math.min(end << cellBits, tiles.right) * TILE,
            Math.min(below << cellBits, tiles.bottom) * TILE);
        start = cells.first(row, end, endColumn, true);
      }
    }
  }

  private void add(int left, int top, int right, int bottom) {
    if (left < right && top < bottom) {
      corners.add(top << 16 | left);
      corners.add(bottom << 16 | right);
    }
  }

  /** Unmarks a run of cells in each row down that has all of it, and returns the row after. */
  private int takeRows(int firstRow, int endRow, int start, int end) {
    int row = firstRow;
    for (; row < endRow && cells.first(row, start, end, false) == end; row++) {
      cells.set(row, start, end, false);
    }
    return row;
  }

  private int cellAfter(int endTile) {
    return (endTile + (1 << cellBits) - 1) >> cellBits;
  }
}
