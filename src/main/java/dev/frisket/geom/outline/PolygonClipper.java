package dev.frisket.geom.outline;

/**
 * Cuts polygons along straight lines, after Sutherland and Hodgman. Every point that stays keeps
 * its winding number. A result is the input itself if nothing had to go. Otherwise it is this
 * clipper's scratch space, which may be passed straight back in, and is valid until the call after
 * that.
 */
public final class PolygonClipper {
  private final Polygon first = new Polygon();
  private final Polygon second = new Polygon();

  /** Creates scratch space for any number of polygons. */
  public PolygonClipper() {}

  /** Returns the part of a polygon inside a rectangle. */
  public Polygon toBox(Polygon in, double left, double top, double right, double bottom) {
    Polygon rows = toHalfPlane(toHalfPlane(in, 0, 1, -top), 0, -1, bottom);
    return toHalfPlane(toHalfPlane(rows, 1, 0, -left), -1, 0, right);
  }

  /** Returns the part of a polygon where {@code ax + by + c} is not negative. */
  @SuppressWarnings("ReferenceEquality")
  public Polygon toHalfPlane(Polygon in, double a, double b, double c) {
    if (liesInside(in, a, b, c)) {
      return in;
    }
    Polygon out = (in == first ? second : first).clear();
    for (int contour = 0; contour < in.contours(); contour++) {
      int end = in.end(contour);
      double depthBefore = a * in.x(end - 1) + b * in.y(end - 1) + c;
      for (int i = in.start(contour), before = end - 1; i < end; before = i++) {
        double depth = a * in.x(i) + b * in.y(i) + c;
        // Measuring from the inner end gives an edge the same crossing whichever way it runs.
        if (depth > 0 && depthBefore < 0) {
          addCrossing(in, i, before, depth / (depth - depthBefore), a, b, c, out);
        } else if (depth < 0 && depthBefore > 0) {
          addCrossing(in, before, i, depthBefore / (depthBefore - depth), a, b, c, out);
        }
        if (depth >= 0) {
          out.add(in.x(i), in.y(i));
        }
        depthBefore = depth;
      }
      out.closeContour();
    }
    return out;
  }

  private static boolean liesInside(Polygon in, double a, double b, double c) {
    for (int i = 0; i < in.points(); i++) {
      if (!(a * in.x(i) + b * in.y(i) + c >= 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Between very distant ends, rounding could leave the crossing far off the line. So only one
   * coordinate is interpolated, and the line's equation gives the other.
   */
  private static void addCrossing(
      Polygon in, int inner, int outer, double share, double a, double b, double c, Polygon out) {
    if (Math.abs(a) > Math.abs(b)) {
      double y = in.y(inner) + (in.y(outer) - in.y(inner)) * share;
      out.add(-(b * y + c) / a, y);
    } else {
      double x = in.x(inner) + (in.x(outer) - in.x(inner)) * share;
      out.add(x, -(a * x + c) / b);
    }
  }
}
