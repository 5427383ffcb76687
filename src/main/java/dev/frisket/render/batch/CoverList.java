package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

/**
 * The cover rectangles of a pass. A shape's bounding box would do, but can be mostly outside it; so
 * tiles are marked on a coarse grid, and marked cells are merged into few rectangles.
 */
final class CoverList {
  /** A cell is 8 x 8 tiles. Smaller ones cost more in rectangles than they save in pixels. */
  private static final int CELL_SHIFT = 3;

  private final BitGrid cells = new BitGrid();

  /** Two entries for each rectangle: its top left and bottom right corners, as y over x. */
  private final IntList corners = new IntList();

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

  /** Covers a rectangle of pixels except for another inside it. */
  void addAround(PixelRect pixels, PixelRect hole) {
    add(pixels.left, pixels.top, pixels.right, hole.top);
    add(pixels.left, hole.top, hole.left, hole.bottom);
    add(hole.right, hole.top, pixels.right, hole.bottom);
    add(pixels.left, hole.bottom, pixels.right, pixels.bottom);
  }

  /** Marks a run of tiles as needing a cover. */
  void mark(int row, int start, int end) {
    if (start < end) {
      cells.set(row >> CELL_SHIFT, start >> CELL_SHIFT, cellAfter(end), true);
    }
  }

  /** Covers the marked tiles, which lie in a rectangle of tiles, without leaving that rectangle. */
  void addMarked(PixelRect tiles) {
    int endRow = cellAfter(tiles.bottom);
    int endColumn = cellAfter(tiles.right);
    for (int row = tiles.top >> CELL_SHIFT; row < endRow; row++) {
      int start = cells.first(row, tiles.left >> CELL_SHIFT, endColumn, true);
      while (start < endColumn) {
        int end = cells.first(row, start, endColumn, false);
        int below = takeRows(row, endRow, start, end);
        add(
            Math.max(start << CELL_SHIFT, tiles.left) * TILE,
            Math.max(row << CELL_SHIFT, tiles.top) * TILE,
            Math.min(end << CELL_SHIFT, tiles.right) * TILE,
            Math.min(below << CELL_SHIFT, tiles.bottom) * TILE);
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

  private static int cellAfter(int endTile) {
    return (endTile + (1 << CELL_SHIFT) - 1) >> CELL_SHIFT;
  }
}
