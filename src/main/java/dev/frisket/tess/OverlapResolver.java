package dev.frisket.tess;

import static dev.frisket.tess.Coverage.TILE;
import static dev.frisket.tess.FixedPolygon.ONE;
import static dev.frisket.tess.FixedPolygon.SHIFT;

import java.util.Arrays;

/**
 * Gives the pixels in which an outline overlaps itself, where signed area is wrong, their coverage
 * from winding numbers. It visits only their rows, with only the edges in those.
 */
final class OverlapResolver {
  private static final int NONE = -1;

  /** An edge is its two ends from the top, its winding, and the next edge to start in its row. */
  private static final int EDGE = 6;

  private static final int ACTIVE = 5;

  private final CellGrid grid;
  private final Runnable checkpoint;
  private final SampleRow samples = new SampleRow();

  /** A bit for each pixel with an overlap. */
  private long[] overlaps = {};

  private int wordsPerRow;
  private int lastColumn;

  /** For each row of pixels, the first at or after it that has an overlap. */
  private int[] nextRows = {};

  /** For each row with an overlap, the first of the edges that no earlier one needs. */
  private int[] starting = {};

  private int[] edges = new int[64 * EDGE];

  /** For each edge that has started: x at the grid's top, slope, top, bottom and winding. */
  private double[] active = new double[64 * ACTIVE];

  private int activeSize;
  private int[] coverage = {};

  OverlapResolver(CellGrid grid, Runnable checkpoint) {
    this.grid = grid;
    this.checkpoint = checkpoint;
  }

  /** Resamples the pixels that the grid lists as having an overlap. */
  void resolve(FixedPolygon polygon, int insideBits, Coverage out) {
    mark();
    sortEdges(polygon);
    activeSize = 0;
    int rowTile = 0;
    for (int row = nextRows[0]; row != Integer.MAX_VALUE; row = nextRows[row + 1]) {
      checkpoint.run();
      choosePixels(row);
      activateEdges(row);
      sampleEdges(row * ONE);
      samples.resolve(insideBits, coverage);
      rowTile = out.find(rowTile, 0, grid.firstRow * TILE + row);
      correctRow(row, out, rowTile);
    }
  }

  private void correctRow(int row, Coverage out, int firstTile) {
    int y = grid.firstRow * TILE + row;
    for (int i = 0, tile = firstTile; i < samples.count; i++) {
      int column = samples.columns[i];
      if ((overlaps[row * wordsPerRow + (column >> 6)] >>> column & 1) != 0) {
        int x = grid.firstColumn * TILE + column;
        tile = out.find(tile, x, y);
        out.setPixel(tile, x, y, coverage[i]);
      }
    }
    Arrays.fill(overlaps, row * wordsPerRow, (row + 1) * wordsPerRow, 0);
  }

  private void mark() {
    int height = grid.rows * TILE;
    wordsPerRow = grid.columns * TILE / Long.SIZE + 1;
    if (overlaps.length < height * wordsPerRow) {
      overlaps = new long[height * wordsPerRow * 3 / 2];
    }
    if (nextRows.length <= height) {
      nextRows = new int[2 * height];
      starting = new int[2 * height];
    }
    if (coverage.length < grid.columns * TILE) {
      coverage = new int[2 * grid.columns * TILE];
    }
    Arrays.fill(nextRows, 0, height + 1, Integer.MAX_VALUE);
    lastColumn = 0;
    for (int i = 0; i < grid.suspectCount; i++) {
      int x = grid.suspects[i] & 0xFFFF;
      int y = grid.suspects[i] >> 16;
      overlaps[y * wordsPerRow + x / Long.SIZE] |= 1L << x;
      nextRows[y] = y;
      starting[y] = NONE;
      lastColumn = Math.max(lastColumn, x);
    }
    for (int y = height - 1; y >= 0; y--) {
      nextRows[y] = Math.min(nextRows[y], nextRows[y + 1]);
    }
  }

  /** Lists each edge that matters under the first row that needs it. */
  private void sortEdges(FixedPolygon polygon) {
    int[] c = polygon.coordinates;
    int left = grid.left();
    int top = grid.top();
    int size = 0;
    for (int contour = 0; contour < polygon.contours; contour++) {
      int end = polygon.ends[contour];
      for (int i = polygon.start(contour), from = end - 2; i < end; from = i, i += 2) {
        int row = nextRows[(Math.min(c[from + 1], c[i + 1]) - top) >> SHIFT];
        if (row > (Math.max(c[from + 1], c[i + 1]) - top) >> SHIFT
            || (Math.min(c[from], c[i]) - left) >> SHIFT > lastColumn) {
          continue;
        }
        if (size == edges.length) {
          edges = Arrays.copyOf(edges, 2 * size);
        }
        int winding = Integer.signum(c[i + 1] - c[from + 1]);
        int upper = winding < 0 ? i : from;
        int lower = from + i - upper;
        edges[size] = c[upper] - left;
        edges[size + 1] = c[upper + 1] - top;
        edges[size + 2] = c[lower] - left;
        edges[size + 3] = c[lower + 1] - top;
        edges[size + 4] = winding;
        edges[size + 5] = starting[row];
        starting[row] = size;
        size += EDGE;
      }
    }
  }

  private void choosePixels(int row) {
    samples.begin(grid.columns * TILE);
    for (int word = 0; word < wordsPerRow; word++) {
      long bits = overlaps[row * wordsPerRow + word];
      // Where overlaps are dense, sampling the pixels between them costs less than skipping those.
      if (Long.bitCount(bits) > Long.SIZE / 3) {
        bits = (-1L >>> Long.numberOfLeadingZeros(bits)) & -Long.lowestOneBit(bits);
      }
      for (; bits != 0; bits &= bits - 1) {
        samples.choose(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
    }
  }

  private void activateEdges(int row) {
    for (int edge = starting[row]; edge != NONE; edge = edges[edge + 5]) {
      int x0 = edges[edge];
      int y0 = edges[edge + 1];
      int x1 = edges[edge + 2];
      int y1 = edges[edge + 3];
      if (y0 == y1) {
        samples.meet(Math.min(x0, x1), Math.max(x0, x1), y0 - row * ONE);
        continue;
      }
      if (activeSize == active.length) {
        active = Arrays.copyOf(active, 2 * activeSize);
      }
      double slope = (double) (x1 - x0) / (y1 - y0);
      active[activeSize++] = x0 - slope * y0;
      active[activeSize++] = slope;
      active[activeSize++] = y0;
      active[activeSize++] = y1;
      active[activeSize++] = edges[edge + 4];
    }
    samples.placeScanlines();
  }

  /** Samples the active edges in the row with the given top, and drops those that end above it. */
  private void sampleEdges(int top) {
    double[] a = active;
    for (int i = activeSize - ACTIVE; i >= 0; i -= ACTIVE) {
      int toY = (int) a[i + 3] - top;
      if (toY > 0) {
        int fromY = Math.max((int) a[i + 2] - top, 0);
        samples.add(a[i] + a[i + 1] * top, a[i + 1], fromY, Math.min(toY, ONE), (int) a[i + 4]);
      }
      if (toY <= ONE) {
        activeSize -= ACTIVE;
        System.arraycopy(a, activeSize, a, i, ACTIVE);
      }
    }
  }
}
