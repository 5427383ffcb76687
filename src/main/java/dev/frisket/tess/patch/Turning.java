package dev.frisket.tess.patch;

import dev.frisket.geom.outline.Curve;

/**
 * How a curve steers a pen. Its heading is a quadratic Bezier curve of three vectors, which for a
 * cubic are the legs of its control polygon.
 */
final class Turning {
  /**
   * A leg that is this many times shorter than the next, and shorter than the pen's radius, is a
   * hook. Editors leave those by rounding, and a pen would swing round at each.
   */
  private static final double HOOK_RATIO = 100;

  /** The patch's flags for its hooks. */
  int hooks;

  // The headings at its ends, of any length.
  double startX;
  double startY;
  double endX;
  double endY;

  /** A bound on how fast the heading turns, in radians for all of the curve. It may be infinite. */
  double rate;

  /** A bound under the curve's speed. */
  double leastSpeed;

  /** Measures a curve for a pen. */
  void measure(Curve c, double radius) {
    double weight = c.weight == 0 ? 1 : c.weight;
    double chordX = c.x3 - c.x0;
    double chordY = c.y3 - c.y0;
    double ax = weight * (c.x1 - c.x0);
    double ay = weight * (c.y1 - c.y0);
    double bx = c.weight == 0 ? c.x2 - c.x1 : chordX / 2;
    double by = c.weight == 0 ? c.y2 - c.y1 : chordY / 2;
    double cx = weight * (c.x3 - c.x2);
    double cy = weight * (c.y3 - c.y2);
    double hook = Math.min(radius * radius, (bx * bx + by * by) * (1 / (HOOK_RATIO * HOOK_RATIO)));
    boolean early = ax * ax + ay * ay <= hook;
    boolean late = cx * cx + cy * cy <= hook;
    hooks = (early ? Patch.HOOK_AT_START : 0) | (late ? Patch.HOOK_AT_END : 0);
    // Without a leg, the heading is a straight blend of the other two, or else constant.
    if (early && late) {
      set(bx, by, bx, by, bx, by, chordX, chordY);
    } else if (early) {
      set(2 * bx, 2 * by, bx + cx / 2, by + cy / 2, cx, cy, chordX, chordY);
    } else if (late) {
      set(ax, ay, bx + ax / 2, by + ay / 2, 2 * bx, 2 * by, chordX, chordY);
    } else {
      set(ax, ay, bx, by, cx, cy, chordX, chordY);
    }
    double slowest = Math.max(1, (1 + weight) / 2);
    leastSpeed *= hooks != 0 ? 0 : c.weight == 0 ? 3 : 2 / (slowest * slowest);
  }

  /** The heading is at least as long as the least of the three vectors reaches along the chord. */
  private void set(
      double ax, double ay, double bx, double by, double cx, double cy, double ux, double uy) {
    startX = ax;
    startY = ay;
    endX = cx;
    endY = cy;
    double first = ax * ux + ay * uy;
    double middle = bx * ux + by * uy;
    double last = cx * ux + cy * uy;
    double cross =
        greater(
            greater(Math.abs(ax * by - ay * bx), Math.abs(bx * cy - by * cx)),
            Math.abs(ax * cy - ay * cx) / 2);
    double along = -greater(greater(-first, -middle), -last);
    if (along > 0) {
      leastSpeed = along / Math.sqrt(ux * ux + uy * uy);
      rate = 2 * cross / (leastSpeed * leastSpeed);
    } else {
      leastSpeed = 0;
      rate = cross == 0 && along == 0 && first + middle + last > 0 ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  /** Unlike {@link Math#max}, this spends nothing on NaN and signed zeros. */
  private static double greater(double a, double b) {
    return a > b ? a : b;
  }
}
