package dev.frisket.geom;

import static dev.frisket.geom.VectorPath.CLOSE;
import static dev.frisket.geom.VectorPath.CONIC;
import static dev.frisket.geom.VectorPath.LINE;
import static dev.frisket.geom.VectorPath.MOVE;

/**
 * The paths that fill a box, clockwise. Programs make them by the thousand in every frame, so they
 * are written out with their bounds, and need no builder.
 */
final class BoxPaths {
  private static final double QUARTER = Math.sqrt(0.5);
  private static final byte[] RECT = {MOVE, LINE, LINE, LINE, CLOSE};
  private static final byte[] ELLIPSE = {MOVE, CONIC, CONIC, CONIC, CONIC, CLOSE};
  private static final byte[] ROUND_RECT = {
    MOVE, LINE, CONIC, LINE, CONIC, LINE, CONIC, LINE, CONIC, CLOSE
  };

  private final double left;
  private final double top;
  private final double right;
  private final double bottom;

  BoxPaths(double left, double top, double right, double bottom) {
    this.left = PathBuilder.finite(left);
    this.top = PathBuilder.finite(top);
    this.right = PathBuilder.finite(right);
    this.bottom = PathBuilder.finite(bottom);
  }

  VectorPath rect() {
    return path(RECT, new double[] {left, top, right, top, right, bottom, left, bottom});
  }

  VectorPath roundRect(double rx, double ry) {
    double[] values = new double[30];
    int at = point(values, 0, left + rx, top);
    at = quarter(values, point(values, at, right - rx, top), right, top, right, top + ry);
    at = quarter(values, point(values, at, right, bottom - ry), right, bottom, right - rx, bottom);
    at = quarter(values, point(values, at, left + rx, bottom), left, bottom, left, bottom - ry);
    quarter(values, point(values, at, left, top + ry), left, top, left + rx, top);
    return path(ROUND_RECT, values);
  }

  VectorPath roundRect(double topLeft, double topRight, double bottomRight, double bottomLeft) {
    double[] r = {topLeft, topRight, bottomRight, bottomLeft};
    double fit = 1;
    for (int i = 0; i < 4; i++) {
      double needed = Stroke.requireLength(r[i], "a radius") + r[(i + 1) % 4];
      double side = i % 2 == 0 ? right - left : bottom - top;
      fit = needed > side ? Math.min(fit, side / needed) : fit;
    }
    PathBuilder path = VectorPath.builder().moveTo(left + fit * topLeft, top);
    corner(path, right, top, fit * topRight, 0);
    corner(path, right, bottom, 0, fit * bottomRight);
    corner(path, left, bottom, -fit * bottomLeft, 0);
    corner(path, left, top, 0, -fit * topLeft);
    return path.close().build();
  }

  VectorPath ellipse(double centerX, double centerY) {
    double[] values = new double[22];
    int at = point(values, 0, right, centerY);
    at = quarter(values, at, right, bottom, centerX, bottom);
    at = quarter(values, at, left, bottom, left, centerY);
    at = quarter(values, at, left, top, centerX, top);
    quarter(values, at, right, top, right, centerY);
    return path(ELLIPSE, values);
  }

  private VectorPath path(byte[] verbs, double[] values) {
    Rect bounds =
        Rect.ofEdges(
            Math.min(left, right),
            Math.min(top, bottom),
            Math.max(left, right),
            Math.max(top, bottom));
    return new VectorPath(verbs, values, FillRule.NON_ZERO, bounds);
  }

  /** Adds a side that heads for a corner, and the turn that starts so far before the corner. */
  private static void corner(PathBuilder path, double x, double y, double aheadX, double aheadY) {
    path.lineTo(x - aheadX, y - aheadY);
    if (aheadX != 0 || aheadY != 0) {
      path.conicTo(x, y, x - aheadY, y + aheadX, QUARTER);
    }
  }

  private static int point(double[] values, int at, double x, double y) {
    values[at] = x;
    values[at + 1] = y;
    return at + 2;
  }

  /** Writes a quarter of an ellipse that fits into a corner. */
  private static int quarter(
      double[] values, int at, double cornerX, double cornerY, double x, double y) {
    point(values, point(values, at, cornerX, cornerY), x, y);
    values[at + 4] = QUARTER;
    return at + 5;
  }
}
