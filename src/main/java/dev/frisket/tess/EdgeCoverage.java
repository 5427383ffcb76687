package dev.frisket.tess;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.geom.outline.Polygon;

/**
 * Finds the exact area that a polygon covers in each pixel that its outline touches, at a cost that
 * follows the outline's length.
 *
 * <p>Each edge leaves in a pixel how much the coverage changes from the pixel to its left, and a
 * running sum along the row gives the coverage. A tile's four rows are the four 16-bit lanes of a
 * long, so one addition sums them all.
 */
public final class EdgeCoverage {
  /** Heights are whole numbers of these, so that what an outline adds it exactly takes back. */
  private static final int STEPS = 256;

  private static final int FULL = 1 << 13;
  private static final long LANES = 0x0001_0001_0001_0001L;

  /** Keeps a lane positive, so that it borrows nothing from the next. */
  private static final long BIAS = 2L * FULL * LANES;

  /** A taller polygon is taken in slices, to bound the scratch space. */
  private static final int MAX_CELLS = 1 << 20;

  private long[] cells = {};

  /** One bit for each tile that an edge has touched. */
  private long[] touched = {};

  private int firstColumn;
  private int columns;
  private int cellsPerRow;
  private int wordsPerRow;
  private int firstRow;
  private int rows;
  private int orientation;

  /** Creates scratch space for any number of polygons. */
  public EdgeCoverage() {}

  /**
   * Writes a polygon's coverage into the last section of {@code out}, which must be empty.
   *
   * @param polygon in pixels from 0 to 16,384, winding at most once round any point
   * @param convex whether the polygon is convex, so that a fully covered tile can count as inside
   */
  public void measure(Polygon polygon, boolean convex, Coverage out) {

    if (polygon.contours() == 0) {
      return;
    }
    int endRow = fit(polygon);
    for (; firstRow < endRow; firstRow += rows) {
      rows = Math.min(endRow - firstRow, MAX_CELLS / cellsPerRow);
      reserve();
      addEdges(polygon);
      for (int row = 0; row < rows; row++) {
        sumRow(row, convex, out);
      }
    }
  }

  /** Lays the grid over the polygon's bounds, and returns the row after its last. */
  private int fit(Polygon polygon) {
    double left = polygon.x(0);
    double top = polygon.y(0);
    double right = left;
    double bottom = top;
    double area = 0;
    for (int contour = 0; contour < polygon.contours(); contour++) {
      int end = polygon.end(contour);
      for (int i = polygon.start(contour), before = end - 1; i < end; before = i++) {
        double x = polygon.x(i);
        double y = polygon.y(i);
        left = x < left ? x : left;
        right = x > right ? x : right;
        top = y < top ? y : top;
        bottom = y > bottom ? y : bottom;
        area += (x + polygon.x(before)) * (y - polygon.y(before));
      }
    }
    orientation = area > 0 ? -FULL / STEPS : FULL / STEPS;
    firstColumn = (int) left / TILE;
    columns = (int) Math.ceil(right / TILE) - firstColumn;
    // An edge on the right border writes to the tile after the last.
    cellsPerRow = (columns + 1) * TILE + 1;
    wordsPerRow = columns / Long.SIZE + 1;
    firstRow = (int) top / TILE;
    return (int) Math.ceil(bottom / TILE);
  }

  private void reserve() {
    if (cells.length < rows * cellsPerRow) {
      cells = new long[Math.min(2 * rows * cellsPerRow, MAX_CELLS)];
    }
    if (touched.length < rows * wordsPerRow) {
      touched = new long[2 * rows * wordsPerRow];
    }
  }

  private void addEdges(Polygon polygon) {
    int left = firstColumn * TILE;
    int top = firstRow * TILE * STEPS;
    for (int contour = 0; contour < polygon.contours(); contour++) {
      int end = polygon.end(contour);
      double x0 = polygon.x(end - 1) - left;
      int y0 = (int) (polygon.y(end - 1) * STEPS + 0.5) - top;
      for (int i = polygon.start(contour); i < end; i++) {
        double x1 = polygon.x(i) - left;
        int y1 = (int) (polygon.y(i) * STEPS + 0.5) - top;
        if (y0 < y1) {
          addSlope(x0, y0, x1, y1, orientation);
        } else if (y0 > y1) {
          addSlope(x1, y1, x0, y0, -orientation);
        } else {
          addLevel(Math.min(x0, x1), Math.max(x0, x1), y0);
        }
        x0 = x1;
        y0 = y1;
      }
    }
  }

  /** A level edge adds no area, but parts a tile's rows unless it runs between two tiles. */
  private void addLevel(double left, double right, int y) {
    int row = y / (TILE * STEPS);
    if (y > 0 && row < rows && y % (TILE * STEPS) != 0) {
      for (int column = (int) left / TILE; column <= (int) right / TILE; column++) {
        touched[row * wordsPerRow + (column >> 6)] |= 1L << column;
      }
    }
  }

  private void addSlope(double x0, int y0, double x1, int y1, int weight) {
    double slope = (x1 - x0) / (y1 - y0);
    int end = Math.min(y1, rows * TILE * STEPS);
    int y = Math.max(y0, 0);
    double x = x0 + (y - y0) * slope;
    while (y < end) {
      int line = y >> 8;
      int nextY = Math.min(end, (line + 1) * STEPS);
      double nextX = nextY == y1 ? x1 : x0 + (nextY - y0) * slope;
      int pixel = (int) x;
      int change = (nextY - y) * weight;
      if (pixel == (int) nextX) {
        addPixel(line, pixel, change, (x + nextX) * 0.5 - pixel);
      } else if (x < nextX) {
        addRun(line, x, nextX, change);
      } else {
        addRun(line, nextX, x, change);
      }
      x = nextX;
      y = nextY;
    }
  }

  /** Shares a change among the pixels that an edge crosses within one line. */
  private void addRun(int line, double left, double right, int change) {
    double rate = change / (right - left);
    int last = (int) right;
    int given = 0;
    double from = left;
    for (int pixel = (int) left; pixel < last; pixel++) {
      int due = (int) (rate * (pixel + 1 - left));
      addPixel(line, pixel, due - given, (from + 1 - pixel) * 0.5);
      given = due;
      from = pixel + 1;
    }
    addPixel(line, last, change - given, (right - last) * 0.5);
  }

  /** The pixel takes the part of a change to the right of the edge, and the next pixel the rest. */
  private void addPixel(int line, int pixel, int change, double middle) {
    int row = line >> 2;
    int lane = (line & 3) << 4;
    int cell = row * cellsPerRow + pixel;
    int rest = (int) (change * middle);
    cells[cell] += (long) (change - rest) << lane;
    cells[cell + 1] += (long) rest << lane;
    touched[row * wordsPerRow + (pixel >> 8)] |= 1L << (pixel >> 2);
  }

  /** Emits a row's tiles and the inside between them, and leaves its scratch space zero. */
  private void sumRow(int row, boolean convex, Coverage out) {
    long sum = BIAS;
    int next = 0;
    for (int word = 0; word < wordsPerRow; word++) {
      long bits = touched[row * wordsPerRow + word];
      touched[row * wordsPerRow + word] = 0;
      for (; bits != 0; bits &= bits - 1) {
        int column = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (column > next && (sum & 0xFFFF) > 2 * FULL + FULL / 2) {
          out.addSpan(firstRow + row, firstColumn + next, firstColumn + column);
        }
        int cell = row * cellsPerRow + column * TILE;
        long first = sum + take(cell);
        long second = first + take(cell + 1);
        long third = second + take(cell + 2);
        long fourth = third + take(cell + 3);
        sum = fourth + take(cell + TILE);
        long leftHalf = toBytes(first) | toBytes(second) << 8;
        long rightHalf = toBytes(third) | toBytes(fourth) << 8;
        if (convex && (leftHalf & rightHalf) == -1) {
          out.addSpan(firstRow + row, firstColumn + column, firstColumn + column + 1);
        } else if (column < columns) {
          out.addTile(firstColumn + column, firstRow + row, leftHalf, rightHalf);
        }
        next = column + 1;
      }
    }
  }

  private long take(int cell) {
    long change = cells[cell];
    cells[cell] = 0;
    return change;
  }

  /** Clamps each biased lane to the range from empty to full, and scales it to its low byte. */
  private static long toBytes(long sum) {
    long positive = (sum >>> 15 | sum >>> 14) & LANES;
    long full = (sum >>> 15 | (sum >>> 14 & sum >>> 13)) & LANES;
    return (sum >>> 5 & positive * 0xFF) | full * 0xFF;
  }
}
