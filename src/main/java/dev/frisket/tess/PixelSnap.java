package dev.frisket.tess;

import static dev.frisket.tess.FixedPolygon.ONE;

import dev.frisket.geom.outline.Box;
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

  /**
   * Turns a polygon into the part of its staircase that is within a clip. Cutting it first would
   * round its edges anew, so that the clip could move one across the centre of a distant pixel.
   */
  public FixedPolygon snap(FixedPolygon polygon, Box clip) {
    stairs.clear();
    int[] c = polygon.coordinates;
    double unit = 1.0 / ONE;
    for (int contour = 0; contour < polygon.contours; contour++) {
      int end = polygon.ends[contour];
      for (int i = polygon.start(contour), from = end - 2; i < end; from = i, i += 2) {
        addStairs(c[from] * unit, c[from + 1] * unit, c[i] * unit, c[i + 1] * unit, clip);
      }
      stairs.closeContour();
    }
    return polygon.set(stairs, IDENTITY);
  }

  /** Adds an upright edge for each run of rows whose centres the edge crosses in one column. */
  private void addStairs(double x0, double y0, double x1, double y1, Box clip) {
    int firstLine = nearestLine(y0, clip.top, clip.bottom);
    int lastLine = nearestLine(y1, clip.top, clip.bottom);
    int step = Integer.signum(lastLine - firstLine);
    int column = 0;
    for (int line = firstLine; line != lastLine; line += step) {
      double x = x0 + (x1 - x0) * (line + step / 2.0 - y0) / (y1 - y0);
      int crossing = nearestLine(x, clip.left, clip.right);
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
  private static int nearestLine(double coordinate, double least, double most) {
    return (int) Math.floor(Math.max(least, Math.min(coordinate, most)) + 0.5);
  }
}
