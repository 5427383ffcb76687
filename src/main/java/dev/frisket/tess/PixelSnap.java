package dev.frisket.tess;

import dev.frisket.geom.outline.Polygon;

/**
 * Moves an outline onto pixel boundaries, so that it holds whole the pixels whose centres it held.
 */
public final class PixelSnap {
  private PixelSnap() {}

  /** Replaces {@code out} with the staircase of a polygon in pixels. */
  public static Polygon snap(Polygon in, Polygon out) {
    out.clear();
    for (int contour = 0; contour < in.contours(); contour++) {
      int end = in.end(contour);
      for (int i = in.start(contour), from = end - 1; i < end; from = i++) {
        addStairs(in.x(from), in.y(from), in.x(i), in.y(i), out);
      }
      out.closeContour();
    }
    return out;
  }

  /** Adds an upright edge for each run of rows whose centres the edge crosses in one column. */
  private static void addStairs(double x0, double y0, double x1, double y1, Polygon out) {
    int firstLine = nearestLine(y0);
    int lastLine = nearestLine(y1);
    int step = Integer.signum(lastLine - firstLine);
    int column = 0;
    for (int line = firstLine; line != lastLine; line += step) {
      int crossing = nearestLine(x0 + (x1 - x0) * (line + step / 2.0 - y0) / (y1 - y0));
      if (line == firstLine) {
        out.addDistinct(crossing, line);
      } else if (crossing != column) {
        out.add(column, line);
        out.add(crossing, line);
      }
      column = crossing;
    }
    if (step != 0) {
      out.add(column, lastLine);
    }
  }

  /** A centre exactly on the outline belongs to the shape to its left or above, as in browsers. */
  private static int nearestLine(double coordinate) {
    return (int) Math.floor(coordinate + 0.5);
  }
}
