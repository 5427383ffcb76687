package dev.frisket.tess;

import static dev.frisket.tess.Coverage.TILE;
import static dev.frisket.tess.FixedPolygon.ONE;
import static dev.frisket.tess.FixedPolygon.SHIFT;

import java.util.Arrays;

/**
 * The accumulation buffer of the signed-area rasteriser. Only the tiles that an outline passes
 * through have a cell, so memory grows with the outline's length and not with its area. A pixel is
 * named by one int, with y in the upper 16 bits and x in the lower, from the grid's corner.
 *
 * <p>A cell starts with a word for each column of pixels, and one for the column after. Its four
 * 16-bit lanes hold, row by row, how the coverage changes from the pixel to the left; so one
 * addition sums four rows. Then come the tile's totals, and each pixel's {@link Strands}.
 */
final class CellGrid {
  /** A lane's value for one winding. */
  static final int FULL = 2 * ONE;

  /**
   * The index of a tile's totals: in the upper half how often the outline enters it, and in the
   * lower the signed height of its edges.
   */
  static final int TOTALS = TILE + 1;

  private static final int STRANDS = TOTALS + 1;
  private static final int CELL_WORDS = STRANDS + TILE * TILE;

  /** The first tile of the grid, and its size in tiles. */
  int firstColumn;

  int firstRow;
  int columns;
  int rows;

  /** One bit for each tile that has a cell, in reading order. */
  long[] touched = {};

  long[] cells = new long[64 * CELL_WORDS];

  /** The pixels in which the outline may overlap itself. A pixel can be listed more than once. */
  int[] suspects = new int[256];

  int suspectCount;

  /** For each tile, where its cell starts, or 0. */
  private int[] starts = {};

  private int end = CELL_WORDS;

  /** Lays an empty grid over a polygon. An edge on the far border is in the tile after the last. */
  void fit(FixedPolygon polygon) {
    firstColumn = polygon.left / (TILE * ONE);
    firstRow = polygon.firstRow();
    columns = polygon.right / (TILE * ONE) - firstColumn + 1;
    rows = polygon.bottom / (TILE * ONE) - firstRow + 1;
    if (starts.length < columns * rows) {
      starts = new int[columns * rows * 3 / 2];
      touched = new long[starts.length / Long.SIZE + 1];
    }
    suspectCount = 0;
    Arrays.fill(cells, CELL_WORDS, end, 0);
    end = CELL_WORDS;
  }

  /** Returns the x of the grid's left side, in fixed point. */
  int left() {
    return (firstColumn * TILE) << SHIFT;
  }

  /** Returns the y of the grid's top, in fixed point. */
  int top() {
    return (firstRow * TILE) << SHIFT;
  }

  /** Returns the pixel that holds a point, which is in fixed point from the grid's corner. */
  static int pixelAt(int x, int y) {
    return (y >> SHIFT) << 16 | x >> SHIFT;
  }

  /** Returns where the cell of a pixel's tile starts, and makes one if there is none. */
  int cellAt(int pixel) {
    int tile = (pixel >> 18) * columns + ((pixel & 0xFFFF) >> 2);
    int cell = starts[tile];
    if (cell == 0) {
      cell = end;
      end += CELL_WORDS;
      if (end > cells.length) {
        cells = Arrays.copyOf(cells, 2 * cells.length);
      }
      starts[tile] = cell;
      touched[tile >> 6] |= 1L << tile;
    }
    return cell;
  }

  /** Returns where a tile's cell starts, and forgets that it has one. */
  int take(int tile) {
    int cell = starts[tile];
    starts[tile] = 0;
    return cell;
  }

  /**
   * Adds edges to a pixel. It takes the part of their height that lies to their right, and the next
   * pixel takes the rest.
   *
   * @param area twice the signed area to their left within the pixel
   */
  void addArea(int cell, int pixel, int height, int area) {
    int column = cell + (pixel & 3);
    int lane = pixel >> 16 << 4;
    int rest = (area + ONE / 2) >> SHIFT;
    cells[column] += (long) (2 * height - rest) << lane;
    cells[column + 1] += (long) rest << lane;
  }

  void addTotals(int cell, int height, int passes) {
    cells[cell + TOTALS] += ((long) passes << 32) + height;
  }

  void addStrand(int cell, int pixel, int strand) {
    int word = strandsWord(cell, pixel);
    long before = cells[word];
    if (before == 0) {
      cells[word] = strand;
    } else {
      cells[word] = Strands.add(before, strand);
      if (Strands.needLook(before, strand)) {
        addSuspect(pixel);
      }
    }
  }

  /** Marks a pixel as too tangled to judge by its strands, so that it is sampled. */
  void addTangle(int cell, int pixel) {
    if (cells[strandsWord(cell, pixel)] != Strands.TANGLE) {
      cells[strandsWord(cell, pixel)] = Strands.TANGLE;
      addSuspect(pixel);
    }
  }

  /** Keeps only the suspects that do have an overlap. */
  void checkSuspects() {
    int count = 0;
    for (int i = 0; i < suspectCount; i++) {
      int pixel = suspects[i];
      if (Strands.overlap(cells[strandsWord(cellAt(pixel), pixel)])) {
        suspects[count++] = pixel;
      }
    }
    suspectCount = count;
  }

  void addSuspect(int pixel) {
    if (suspectCount == suspects.length) {
      suspects = Arrays.copyOf(suspects, 2 * suspectCount);
    }
    suspects[suspectCount++] = pixel;
  }

  private static int strandsWord(int cell, int pixel) {
    return cell + STRANDS + ((pixel >> 14 & 12) | (pixel & 3));
  }
}
