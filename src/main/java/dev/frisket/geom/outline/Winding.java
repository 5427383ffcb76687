package dev.frisket.geom.outline;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;

/** Counts how often a path winds around a point. */
public final class Winding {
  private static final double RELATIVE_TOLERANCE = 1e-10;

  private Winding() {}

  /** Returns the winding number, positive for a clockwise outline. */
  public static int around(VectorPath path, double x, double y) {
    Rect bounds = path.bounds();
    if (bounds.isEmpty()) {
      return 0;
    }
    var polygon = new Polygon();
    double tolerance = RELATIVE_TOLERANCE * (bounds.width() + bounds.height());
    new Flattener().flatten(path, tolerance, new Box().set(x, y, x, y), polygon);
    int winding = 0;
    for (int contour = 0; contour < polygon.contours(); contour++) {
      int end = polygon.end(contour);
      for (int i = polygon.start(contour), before = end - 1; i < end; before = i++) {
        winding +=
            crossing(
                polygon.x(before) - x, polygon.y(before) - y, polygon.x(i) - x, polygon.y(i) - y);
      }
    }
    return winding;
  }

  /** Returns how an edge crosses the positive x axis: 1 downwards, -1 upwards, or 0. */
  private static int crossing(double x0, double y0, double x1, double y1) {
    if ((y0 > 0) == (y1 > 0)) {
      return 0;
    }
    int direction = y1 > 0 ? 1 : -1;
    return (x0 * y1 - x1 * y0) * direction > 0 ? direction : 0;
  }
}
