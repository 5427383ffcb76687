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
  private int[] active = new int[64];
  private int activeCount;
  private int[] coverage = {};

  OverlapResolver(CellGrid grid, Runnable checkpoint) {
    this.grid = grid;
    this.checkpoint = checkpoint;
  }

  /**
   * Corrects the grid's suspects.
   *
   * @param tile the first of the grid's tiles in the coverage
   */
  void resolve(FixedPolygon polygon, int insideBits, Coverage out, int tile) {
    mark();
    sortEdges(polygon);
    activeCount = 0;
    int rowTile = tile;
    for (int row = nextRows[0]; row != Integer.MAX_VALUE; row = nextRows[row + 1]) {
      checkpoint.run();
      choosePixels(row);
      activateEdges(row);
      sampleEdges(row * ONE);
      samples.resolve(insideBits, coverage);
      int y = grid.firstRow * TILE + row;
      rowTile = out.find(rowTile, 0, y);
      for (int i = 0, at = rowTile; i < samples.count; i++) {
        int x = grid.firstColumn * TILE + samples.columns[i];
        at = out.find(at, x, y);
        out.setPixel(at, x, y, coverage[i]);
      }
    }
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
      for (long bits = overlaps[row * wordsPerRow + word]; bits != 0; bits &= bits - 1) {
        samples.choose(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
      overlaps[row * wordsPerRow + word] = 0;
    }
  }

  private void activateEdges(int row) {
    for (int edge = starting[row]; edge != NONE; edge = edges[edge + 5]) {
      if (edges[edge + 4] == 0) {
        int x0 = edges[edge];
        int x1 = edges[edge + 2];
        samples.meet(Math.min(x0, x1), Math.max(x0, x1), edges[edge + 1] - row * ONE);
      } else {
        if (activeCount == active.length) {
          active = Arrays.copyOf(active, 2 * activeCount);
        }
        active[activeCount++] = edge;
      }
    }
    samples.placeScanlines();
  }

  /** Samples the active edges in the row with the given top, and drops those that end above it. */
  private void sampleEdges(int top) {
    int kept = 0;
    for (int i = 0; i < activeCount; i++) {
      int edge = active[i];
      int fromY = edges[edge + 1] - top;
      int toY = edges[edge + 3] - top;
      if (toY > 0) {
        active[kept++] = edge;
        double slope = (double) (edges[edge + 2] - edges[edge]) / (toY - fromY);
        double x = edges[edge] - slope * fromY;
        samples.add(x, slope, Math.max(fromY, 0), Math.min(toY, ONE), edges[edge + 4]);
      }
    }
    activeCount = kept;
  }
}
