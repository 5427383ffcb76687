package dev.frisket.tess;

import static dev.frisket.tess.CellGrid.pixelAt;
import static dev.frisket.tess.FixedPolygon.ONE;
import static dev.frisket.tess.FixedPolygon.SHIFT;

/**
 * Walks contours from pixel to pixel, and accumulates their signed areas and {@link Strands} in a
 * {@link CellGrid}.
 */
final class EdgeWalker {
  /** With this many edges inside one pixel, a contour is taken to cross itself there. */
  private static final int MAX_INNER_EDGES = 6;

  private static final int CHECKPOINT_MASK = 1023;
  private static final int NO_PLACE = -1;

  /** The bits of a pixel that say which tile it is in. */
  private static final int TILE_BITS = 0xFFFC_FFFC;

  private final CellGrid grid;
  private final Runnable checkpoint;

  // The pixel that the contour is in, and where and how high it came in.
  private int pixel;
  private int entry;
  private int entryY;
  private int area;

  // Likewise for the tile.
  private int cell;
  private int tileEntryY;

  /** A contour starts inside a pixel, so its first strand is finished by its last. */
  private int firstExit;

  EdgeWalker(CellGrid grid, Runnable checkpoint) {
    this.grid = grid;
    this.checkpoint = checkpoint;
  }

  void walk(FixedPolygon polygon) {
    for (int contour = 0; contour < polygon.contours; contour++) {
      walk(polygon.coordinates, polygon.start(contour), polygon.ends[contour]);
    }
  }

  private void walk(int[] coordinates, int start, int end) {
    int left = grid.left();
    int top = grid.top();
    int x0 = coordinates[end - 2] - left;
    int y0 = coordinates[end - 1] - top;
    begin(x0, y0);
    for (int i = start, inner = 0; i < end; i += 2) {
      int x1 = coordinates[i] - left;
      int y1 = coordinates[i + 1] - top;
      if (((x0 ^ x1) | (y0 ^ y1)) >= ONE) {
        cross(x0, y0, x1, y1);
        inner = 0;
      } else {
        area += (y1 - y0) * ((x0 & (ONE - 1)) + (x1 & (ONE - 1)));
        if (++inner == MAX_INNER_EDGES) {
          grid.addTangle(cell, pixel);
        }
      }
      if ((i & CHECKPOINT_MASK) == CHECKPOINT_MASK - 1) {
        checkpoint.run();
      }
      x0 = x1;
      y0 = y1;
    }
    end(y0);
  }

  private void begin(int x, int y) {
    pixel = pixelAt(x, y);
    entry = NO_PLACE;
    entryY = y & (ONE - 1);
    area = 0;
    cell = grid.cellAt(pixel);
    tileEntryY = y;
  }

  private void end(int y) {
    grid.addArea(cell, pixel, (y & (ONE - 1)) - entryY, area);
    grid.addTotals(cell, y - tileEntryY, 1);
    if (entry == NO_PLACE) {
      grid.addTangle(cell, pixel);
    } else {
      grid.addStrand(cell, pixel, Strands.of(entry, firstExit));
    }
  }

  /** Follows an edge that ends in another pixel. A point on a border is in the pixel after it. */
  private void cross(int x0, int y0, int x1, int y1) {
    int dx = x1 - x0;
    int dy = y1 - y0;
    int stepX = dx >> 31 | 1;
    int stepY = dy >> 31 | 1;
    // The sides by which it leaves a pixel.
    int sideX = ~dx >> 31 & ONE;
    int sideY = ~dy >> 31 & ONE;
    int x = x0 & (ONE - 1);
    int y = y0 & (ONE - 1);
    // Bresenham's error term: negative if the edge leaves through a vertical side first.
    int error = ((sideX - x) * dy - (sideY - y) * dx) * stepX * stepY;
    int tie = -dx >>> 31;
    for (int last = pixelAt(x1, y1); pixel != last; ) {
      if (error < tie) {
        int toY = sideY + error / (dx * stepX * stepY);
        int exit = dx < 0 ? 4 * ONE - toY : ONE + toY;
        leave(area + (toY - y) * (x + sideX), toY, exit);
        enter(pixel + stepX, toY, 5 * ONE - exit);
        x = ONE - sideX;
        y = toY;
        error += (dy * stepY) << SHIFT;
      } else {
        int toX = sideX - error / (dy * stepY * stepX);
        int exit = dy < 0 ? toX : 3 * ONE - toX;
        leave(area + (sideY - y) * (x + toX), sideY, exit);
        enter(pixel + (stepY << 16), ONE - sideY, 3 * ONE - exit);
        x = toX;
        y = ONE - sideY;
        error -= (dx * stepX) << SHIFT;
      }
    }
    area = ((y1 & (ONE - 1)) - y) * (x + (x1 & (ONE - 1)));
  }

  private void leave(int wholeArea, int y, int exit) {
    grid.addArea(cell, pixel, y - entryY, wholeArea);
    if (entry == NO_PLACE) {
      firstExit = exit;
    } else {
      grid.addStrand(cell, pixel, Strands.of(entry, exit));
    }
  }

  private void enter(int next, int y, int place) {
    if (((pixel ^ next) & TILE_BITS) != 0) {
      int gridY = (next >> 16 << SHIFT) + y;
      grid.addTotals(cell, gridY - tileEntryY, 1);
      tileEntryY = gridY;
      cell = grid.cellAt(next);
    }
    pixel = next;
    entry = place;
    entryY = y;
    area = 0;
  }
}
