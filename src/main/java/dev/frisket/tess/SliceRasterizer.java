package dev.frisket.tess;

import static dev.frisket.tess.Coverage.TILE;
import static dev.frisket.tess.FixedPolygon.SHIFT;

import dev.frisket.geom.FillRule;

/**
 * Rasterises as much of a polygon as one grid holds. Signed area gives most pixels exactly, and
 * only those in which the outline overlaps itself are sampled.
 */
final class SliceRasterizer {
  private static final int FULL = CellGrid.FULL;
  private static final long LANES = 0x0001_0001_0001_0001L;

  /** Added to each 16-bit lane, so that a negative sum does not borrow from the next lane. */
  private static final long BIAS = LANES << 15;

  /** The greatest winding number that a lane surely holds. */
  private static final int MAX_WINDING = 0x8000 / FULL - 2;

  /**
   * With an overlap for every so many points, an outline is so tangled that all its corners are
   * sampled.
   */
  private static final int POINTS_PER_OVERLAP = 4;

  /** Room for the part of a polygon that is to be rasterised. */
  final FixedPolygon slice = new FixedPolygon();

  private final CellGrid grid = new CellGrid();

  private final EdgeWalker walker;
  private final OverlapResolver overlaps;

  SliceRasterizer(Runnable checkpoint) {
    walker = new EdgeWalker(grid, checkpoint);
    overlaps = new OverlapResolver(grid, checkpoint);
  }

  void rasterize(FixedPolygon polygon, FillRule rule, boolean convex, Coverage out) {
    out.clear();
    if (!polygon.hasArea()) {
      return;
    }
    int insideBits = insideBits(rule);
    grid.fit(polygon);
    walker.walk(polygon);
    grid.checkSuspects();
    if (grid.suspectCount * POINTS_PER_OVERLAP >= polygon.size() / 2) {
      suspectCorners(polygon);
    }
    sweep(polygon.endColumn(), polygon.endRow(), insideBits, convex, out);
    if (grid.suspectCount > 0) {
      overlaps.resolve(polygon, insideBits, out);
    }
  }

  /** Samples every pixel, for a polygon so dense that signed area would be right in few of them. */
  void sample(FixedPolygon polygon, FillRule rule, Coverage out) {
    out.clear();
    grid.fit(polygon);
    for (int row = grid.firstRow; row < polygon.endRow(); row++) {
      for (int column = grid.firstColumn; column < polygon.endColumn(); column++) {
        out.addTile(column, row, 0, 0);
        suspectAll(column - grid.firstColumn, row - grid.firstRow);
      }
    }
    overlaps.resolve(polygon, insideBits(rule), out);
  }

  private static int insideBits(FillRule rule) {
    return rule == FillRule.EVEN_ODD ? 1 : -1;
  }

  /** Sums the cells along each row into tiles and the runs between them, and empties the grid. */
  private void sweep(int endColumn, int endRow, int insideBits, boolean convex, Coverage out) {
    long[] cells = grid.cells;
    int row = grid.firstRow;
    int rowStart = 0;
    int next = 0;
    // A closed outline takes back all that it adds, so each row ends as it starts.
    long sum = BIAS;
    int height = 0;
    for (int word = 0; word <= (grid.columns * grid.rows - 1) >> 6; word++) {
      for (long bits = grid.touched[word]; bits != 0; bits &= bits - 1) {
        int tile = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        for (; tile >= rowStart + grid.columns; rowStart += grid.columns) {
          row++;
        }
        int column = grid.firstColumn + tile - rowStart;
        int winding = height >> (SHIFT + 2);
        if (winding != 0 && column > next) {
          out.addRun(row, next, column, winding, insideBits);
        }
        int cell = grid.take(tile);
        long first = sum + cells[cell];
        long second = first + cells[cell + 1];
        long third = second + cells[cell + 2];
        long fourth = third + cells[cell + 3];
        sum = fourth + cells[cell + TILE];
        long totals = cells[cell + CellGrid.TOTALS];
        height += (int) totals;
        if (Math.abs(winding) + (int) (totals >> 32) > MAX_WINDING) {
          suspectAll(tile - rowStart, row - grid.firstRow);
        }
        long leftHalf = toBytes(first, insideBits) | toBytes(second, insideBits) << 8;
        long rightHalf = toBytes(third, insideBits) | toBytes(fourth, insideBits) << 8;
        if (convex && (leftHalf & rightHalf) == -1) {
          out.addRun(row, column, column + 1, 1, insideBits);
        } else if (column < endColumn && row < endRow) {
          out.addTile(column, row, leftHalf, rightHalf);
        }
        next = column + 1;
      }
      grid.touched[word] = 0;
    }
  }

  /** A corner can cross another strand and come back, unseen from the pixel's border. */
  private void suspectCorners(FixedPolygon polygon) {
    int[] c = polygon.coordinates;
    for (int i = 0; i < polygon.size(); i += 2) {
      grid.addSuspect(CellGrid.pixelAt(c[i] - grid.left(), c[i + 1] - grid.top()));
    }
  }

  private void suspectAll(int column, int row) {
    for (int i = 0; i < TILE * TILE; i++) {
      grid.addSuspect((row * TILE + i / TILE) << 16 | (column * TILE + i % TILE));
    }
  }

  /** Applies the fill rule to each biased lane's mean winding number, and leaves its low byte. */
  private static long toBytes(long sum, int insideBits) {
    if (insideBits == 1) {
      // From one winding to two, coverage falls again.
      return (sum >>> 1 ^ (sum >>> 9 & LANES) * 0xFF) & 0xFF * LANES;
    }
    long negative = ~sum >>> 15 & LANES;
    long magnitude = (sum ^ negative * 0x7FFF) & 0x7FFF * LANES;
    long full = (magnitude + (0x8000 - FULL) * LANES) >>> 15 & LANES;
    return (magnitude >>> 1 | full * 0xFF) & 0xFF * LANES;
  }
}
