package dev.frisket.tess;

import static dev.frisket.tess.FixedPolygon.ONE;

import dev.frisket.geom.outline.Polygon;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/**
 * Moves an outline onto pixel boundaries, so that it holds whole the pixels whose centres it held.
 */
public final class PixelSnap {
  private static final Matrix3dc IDENTITY = new Matrix3d();

  private final Polygon stairs = new Polygon();

  /** Creates scratch space for any number of polygons. */
  public PixelSnap() {}

  /** Turns a polygon into its staircase. */
  public FixedPolygon snap(FixedPolygon polygon) {
    stairs.clear();
    int[] c = polygon.coordinates;
    double unit = 1.0 / ONE;
    for (int contour = 0; contour < polygon.contours; contour++) {
      int end = polygon.ends[contour];
      for (int i = polygon.start(contour), from = end - 2; i < end; from = i, i += 2) {
        addStairs(c[from] * unit, c[from + 1] * unit, c[i] * unit, c[i + 1] * unit);
      }
      stairs.closeContour();
    }
    return polygon.set(stairs, IDENTITY);
  }

  /** Adds an upright edge for each run of rows whose centres the edge crosses in one column. */
  private void addStairs(double x0, double y0, double x1, double y1) {
    int firstLine = nearestLine(y0);
    int lastLine = nearestLine(y1);
    int step = Integer.signum(lastLine - firstLine);
    int column = 0;
    for (int line = firstLine; line != lastLine; line += step) {
      int crossing = nearestLine(x0 + (x1 - x0) * (line + step / 2.0 - y0) / (y1 - y0));
      if (line == firstLine) {
        stairs.addDistinct(crossing, line);
      } else if (crossing != column) {
        stairs.add(column, line);
        stairs.add(crossing, line);
      }
      column = crossing;
    }
    if (step != 0) {
      stairs.add(column, lastLine);
    }
  }

  /** A centre exactly on the outline belongs to the shape to its left or above, as in browsers. */
  private static int nearestLine(double coordinate) {
    return (int) Math.floor(coordinate + 0.5);
  }
}
