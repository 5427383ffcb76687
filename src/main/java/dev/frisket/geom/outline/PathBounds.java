package dev.frisket.geom.outline;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;

/** Finds a path's tight bounds from its end points and the extremes of its curves. */
public final class PathBounds extends SegmentSink {
  private double left = Double.POSITIVE_INFINITY;
  private double top = Double.POSITIVE_INFINITY;
  private double right = Double.NEGATIVE_INFINITY;
  private double bottom = Double.NEGATIVE_INFINITY;

  private PathBounds() {}

  /** Returns the bounds, or an empty rectangle at the origin if the path draws nothing. */
  public static Rect of(VectorPath path) {
    var b = new PathBounds();
    b.walk(path);
    return b.left > b.right ? new Rect(0, 0, 0, 0) : Rect.ofEdges(b.left, b.top, b.right, b.bottom);
  }

  @Override
  void begin(double x, double y) {
    include(x, y);
  }

  @Override
  void line(double x0, double y0, double x1, double y1) {
    include(x1, y1);
  }

  @Override
  void curve(Curve c) {
    include(c.x3, c.y3);
    if (c.minX() < left || c.maxX() > right) {
      includeExtremes(c, c.x0, c.x1, c.x2, c.x3);
    }
    if (c.minY() < top || c.maxY() > bottom) {
      includeExtremes(c, c.y0, c.y1, c.y2, c.y3);
    }
  }

  @Override
  void end(boolean closed) {}

  /** For both kinds of curve, one coordinate's derivative vanishes where a quadratic does. */
  private void includeExtremes(Curve curve, double p0, double p1, double p2, double p3) {
    boolean cubic = curve.weight == 0;
    double first = cubic ? p1 - p0 : curve.weight * (p1 - p0);
    double middle = cubic ? p2 - p1 : (p3 - p0) / 2;
    double last = cubic ? p3 - p2 : curve.weight * (p3 - p2);
    double half = middle - first;
    double root = Math.sqrt(middle * middle - first * last);
    double q = -(half + Math.copySign(root, half));
    includeAt(curve, q / (first - 2 * middle + last));
    includeAt(curve, first / q);
  }

  private void includeAt(Curve curve, double t) {
    if (t > 0 && t < 1) {
      curve.evaluate(t);
      include(curve.x, curve.y);
    }
  }

  private void include(double x, double y) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
}
