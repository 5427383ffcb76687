package dev.frisket.tess.resolve;

import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;

/**
 * A polygon cut into runs of edges that only go down or only go up. Each is stored from its top,
 * relative to the polygon's corner, with y on a grid so that nearly level corners become level.
 */
final class Chains {
  private static final int FINEST_GRID = 256;
  private static final int COARSEST_GRID = 4;

  /** The steps that a sweep may take before its grid is made coarser. */
  private static final double WORK_LIMIT = 1 << 24;

  private static final int INDEX_BITS = 24;
  private static final int COLUMN_BITS = 16;

  double[] x = new double[64];
  double[] y = new double[64];

  /** The index of each chain's first point, and one more entry for the end. */
  int[] first = new int[16];

  /** What crossing each chain from left to right adds to the winding number. */
  int[] winding = new int[16];

  int count;
  double originX;
  double originY;

  /** Grid lines to a unit. */
  int grid;

  /** The least height of a band: crossings that lie closer together are not told apart. */
  double thinnestBand;

  /** The height of a band that may hold bends, where there are too many to stop at each. */
  double stride;

  private long[] order = new long[16];
  private int points;

  void load(Polygon polygon) {
    chooseGrid(polygon);
    if (x.length < 2 * polygon.points() + 2) {
      x = new double[3 * polygon.points()];
      y = new double[x.length];
    }
    count = 0;
    points = 0;
    for (int contour = 0; contour < polygon.contours(); contour++) {
      addContour(polygon, polygon.start(contour), polygon.end(contour));
    }
    sortByTop();
  }

  /** Returns the chain at a place in the order of tops: by y, then roughly by x. */
  int byTop(int rank) {
    return (int) order[rank] & ((1 << INDEX_BITS) - 1);
  }

  double top(int chain) {
    return y[first[chain]];
  }

  double bottom(int chain) {
    return y[first[chain + 1] - 1];
  }

  /** Returns x at a height on the edge that starts at a point. */
  double crossing(int point, double level) {
    double share = (level - y[point]) / (y[point + 1] - y[point]);
    return share == 1 ? x[point + 1] : x[point] + (x[point + 1] - x[point]) * share;
  }

  /** A sweep stops at most once a grid line and once a point, and visits each chain at a stop. */
  private void chooseGrid(Polygon polygon) {
    originX = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    double travel = 0;
    for (int contour = 0; contour < polygon.contours(); contour++) {
      int end = polygon.end(contour);
      for (int i = polygon.start(contour), before = end - 1; i < end; before = i++) {
        originX = Math.min(originX, polygon.x(i));
        top = Math.min(top, polygon.y(i));
        bottom = Math.max(bottom, polygon.y(i));
        travel += Math.abs(polygon.y(i) - polygon.y(before));
      }
    }
    originY = Math.floor(top);
    double rows = bottom - originY + 1;
    grid = FINEST_GRID;
    while (grid > COARSEST_GRID && travel * Math.min(grid, polygon.points() / rows) > WORK_LIMIT) {
      grid /= 2;
    }
    thinnestBand = Math.max(1.0 / grid, travel * 64 < WORK_LIMIT ? 1.0 / 64 : 1.0 / 16);
    stride = polygon.points() > 2 * rows ? 0.5 : thinnestBand;
  }

  private void addContour(Polygon polygon, int start, int end) {
    int direction = 0;
    int sloped = points;
    double fromX = polygon.x(start) - originX;
    double fromY = snap(polygon.y(start));
    for (int i = start + 1; i <= end; i++) {
      double toX = polygon.x(i == end ? start : i) - originX;
      double toY = snap(polygon.y(i == end ? start : i));
      int heading = toY > fromY ? 1 : toY < fromY ? -1 : direction;
      if (heading != direction) {
        finishChain(direction, sloped);
        direction = heading;
        append(fromX, fromY);
      }
      if (direction != 0) {
        append(toX, toY);
        sloped = toY == fromY ? sloped : points;
      }
      fromX = toX;
      fromY = toY;
    }
    finishChain(direction, sloped);
  }

  /** Ends the open chain, if any, without the level edges at its end. */
  private void finishChain(int direction, int end) {
    if (direction == 0) {
      return;
    }
    points = end;
    for (int i = first[count], j = end - 1; direction < 0 && i < j; i++, j--) {
      swap(x, i, j);
      swap(y, i, j);
    }
    if (count + 2 > first.length) {
      first = Arrays.copyOf(first, 2 * first.length);
      winding = Arrays.copyOf(winding, first.length);
    }
    winding[count++] = -direction;
    first[count] = end;
  }

  private void sortByTop() {
    if (order.length < count) {
      order = new long[first.length];
    }
    for (int chain = 0; chain < count; chain++) {
      long row = (long) (top(chain) * grid);
      long column = Math.min((long) (x[first[chain]] * 4), (1 << COLUMN_BITS) - 1);
      order[chain] = (row << COLUMN_BITS | column) << INDEX_BITS | chain;
    }
    Arrays.sort(order, 0, count);
  }

  private double snap(double level) {
    return Math.rint((level - originY) * grid) / grid;
  }

  private void append(double pointX, double pointY) {
    x[points] = pointX;
    y[points++] = pointY;
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
