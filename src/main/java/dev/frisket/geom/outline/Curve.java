package dev.frisket.geom.outline;

/**
 * One cubic or conic segment, reused from curve to curve. A quadratic is a conic of weight 1. A
 * conic keeps its control point in both middle places, so hulls and end tangents read alike.
 */
public final class Curve {
  public double x0;
  public double y0;
  public double x1;
  public double y1;
  public double x2;
  public double y2;
  public double x3;
  public double y3;

  /** The conic's weight, or 0 for a cubic. */
  public double weight;

  /** The point last evaluated. */
  double x;

  double y;

  /** The derivative last evaluated. */
  double dx;

  double dy;

  /** Creates a curve to be set many times. */
  public Curve() {}

  void setCubic(
      double ax, double ay, double bx, double by, double cx, double cy, double ex, double ey) {
    x0 = ax;
    y0 = ay;
    x1 = bx;
    y1 = by;
    x2 = cx;
    y2 = cy;
    x3 = ex;
    y3 = ey;
    weight = 0;
  }

  void setConic(double ax, double ay, double bx, double by, double ex, double ey, double w) {
    setCubic(ax, ay, bx, by, bx, by, ex, ey);
    weight = w;
  }

  /** Becomes the part of another curve between two parameters. */
  public void setPart(Curve c, double from, double to) {
    if (c.weight == 0) {
      setCubic(
          cubicBlossom(c.x0, c.x1, c.x2, c.x3, from, from, from),
          cubicBlossom(c.y0, c.y1, c.y2, c.y3, from, from, from),
          cubicBlossom(c.x0, c.x1, c.x2, c.x3, from, from, to),
          cubicBlossom(c.y0, c.y1, c.y2, c.y3, from, from, to),
          cubicBlossom(c.x0, c.x1, c.x2, c.x3, from, to, to),
          cubicBlossom(c.y0, c.y1, c.y2, c.y3, from, to, to),
          cubicBlossom(c.x0, c.x1, c.x2, c.x3, to, to, to),
          cubicBlossom(c.y0, c.y1, c.y2, c.y3, to, to, to));
      return;
    }
    double w = c.weight;
    double first = blossom(1, w, 1, from, from);
    double middle = blossom(1, w, 1, from, to);
    double last = blossom(1, w, 1, to, to);
    setConic(
        blossom(c.x0, w * c.x1, c.x3, from, from) / first,
        blossom(c.y0, w * c.y1, c.y3, from, from) / first,
        blossom(c.x0, w * c.x1, c.x3, from, to) / middle,
        blossom(c.y0, w * c.y1, c.y3, from, to) / middle,
        blossom(c.x0, w * c.x1, c.x3, to, to) / last,
        blossom(c.y0, w * c.y1, c.y3, to, to) / last,
        middle / (Math.sqrt(first) * Math.sqrt(last)));
  }

  /** Sets the point at a parameter. */
  void locate(double t) {
    double s = 1 - t;
    if (weight == 0) {
      double early = 3 * s * s * t;
      double late = 3 * s * t * t;
      x = s * s * s * x0 + early * x1 + (late * x2 + t * t * t * x3);
      y = s * s * s * y0 + early * y1 + (late * y2 + t * t * t * y3);
    } else {
      double pull = 2 * weight * s * t;
      double scale = 1 / (s * s + pull + t * t);
      x = (s * s * x0 + pull * x1 + t * t * x3) * scale;
      y = (s * s * y0 + pull * y1 + t * t * y3) * scale;
    }
  }

  /** Sets the point and the derivative at a parameter. */
  void evaluate(double t) {
    locate(t);
    double s = 1 - t;
    if (weight == 0) {
      dx = 3 * (s * s * (x1 - x0) + 2 * s * t * (x2 - x1) + t * t * (x3 - x2));
      dy = 3 * (s * s * (y1 - y0) + 2 * s * t * (y2 - y1) + t * t * (y3 - y2));
    } else {
      double scale = 1 / (s * s + 2 * weight * s * t + t * t);
      double early = weight * s * s;
      double late = weight * t * t;
      dx = 2 * scale * scale * (early * (x1 - x0) + s * t * (x3 - x0) + late * (x3 - x1));
      dy = 2 * scale * scale * (early * (y1 - y0) + s * t * (y3 - y0) + late * (y3 - y1));
    }
  }

  /** Like {@link #evaluate}, but where the derivative vanishes it gives the way the curve goes. */
  void evaluateHeading(double t) {
    evaluate(t);
    if (dx != 0 || dy != 0) {
      return;
    }
    // Only a control point on its end point, or a cusp, stops the curve.
    dx = t < 0.5 ? x2 - x0 : x3 - x1;
    dy = t < 0.5 ? y2 - y0 : y3 - y1;
    if (dx == 0 && dy == 0) {
      dx = x3 - x0;
      dy = y3 - y0;
    }
  }

  /** Returns how many equal parameter steps keep the chords within a tolerance. */
  double steps(double tolerance) {
    return Math.sqrt(bend(tolerance) / tolerance);
  }

  /**
   * Returns a length that, divided by the square of a number of equal parameter steps, bounds how
   * far their chords stray: Wang's formula, and for conics the bound of Zheng and Sederberg (2000).
   *
   * @param harmless a length so small that it need not be measured closely
   */
  public double bend(double harmless) {
    if (weight == 0) {
      return 0.75 * cubicBend(harmless);
    }
    if (weight == 1) {
      return Math.sqrt(squared(x0 + x3 - 2 * x1, y0 + y3 - 2 * y1)) / 4;
    }
    double cx = (minX() + maxX()) / 2;
    double cy = (minY() + maxY()) / 2;
    double reach = Math.sqrt(squared(maxX() - cx, maxY() - cy));
    double bend =
        Math.sqrt(
            squared(
                x0 + x3 - 2 * cx - 2 * weight * (x1 - cx),
                y0 + y3 - 2 * cy - 2 * weight * (y1 - cy)));
    return (bend + reach * Math.abs(2 - 2 * weight)) / (4 * Math.min(weight, 1));
  }

  /** Returns the longer side of the bounds of the control points. */
  public double size() {
    return Math.max(maxX() - minX(), maxY() - minY());
  }

  /**
   * Returns the largest second difference of the control points. Where they all head along the
   * chord, the part along it only changes the speed, and counts as far as the curve slants.
   *
   * @param harmless a bend so small that it need not be measured so closely
   */
  private double cubicBend(double harmless) {
    double ax = x1 - x0;
    double ay = y1 - y0;
    double bx = x2 - x1;
    double by = y2 - y1;
    double cx = x3 - x2;
    double cy = y3 - y2;
    double whole = Math.sqrt(Math.max(squared(bx - ax, by - ay), squared(cx - bx, cy - by)));
    double ux = x3 - x0;
    double uy = y3 - y0;
    double slant = whole <= harmless ? 1 : steepestLeg();
    if (!(slant < 1) || (ux == 0 && uy == 0)) {
      return whole;
    }
    double early =
        Math.abs((bx - ax) * uy - (by - ay) * ux)
            + slant * Math.abs((bx - ax) * ux + (by - ay) * uy);
    double late =
        Math.abs((cx - bx) * uy - (cy - by) * ux)
            + slant * Math.abs((cx - bx) * ux + (cy - by) * uy);
    return Math.min(whole, Math.max(early, late) / Math.sqrt(squared(ux, uy)));
  }

  private double steepestLeg() {
    double ux = x3 - x0;
    double uy = y3 - y0;
    double first = slant(x1 - x0, y1 - y0, ux, uy);
    return Math.max(
        first, Math.max(slant(x2 - x1, y2 - y1, ux, uy), slant(x3 - x2, y3 - y2, ux, uy)));
  }

  /**
   * Returns the tangent of the angle from a chord to a leg, or 1 if the leg does not go forwards.
   */
  private static double slant(double legX, double legY, double chordX, double chordY) {
    double along = legX * chordX + legY * chordY;
    return along > 0
        ? Math.abs(legX * chordY - legY * chordX) / along
        : legX == 0 && legY == 0 ? 0 : 1;
  }

  /**
   * Moves onto its end point a cubic's control point that is too near it to see, and far nearer
   * than the next. Editors leave such points by rounding, and a pen would swing round at each.
   */
  void dropHooks(double invisible) {
    double limit = Math.min(invisible * invisible, squared(x2 - x1, y2 - y1) / 10_000);
    if (squared(x1 - x0, y1 - y0) < limit) {
      x1 = x0;
      y1 = y0;
    }
    if (squared(x3 - x2, y3 - y2) < limit) {
      x2 = x3;
      y2 = y3;
    }
  }

  /**
   * Returns whether this stays within a distance of its chord, and within a slope of its heading.
   */
  boolean isStraight(double distance, double slope) {
    // Most curves fail at their first leg.
    if (slant(x1 - x0, y1 - y0, x3 - x0, y3 - y0) > 0.25) {
      return false;
    }
    double slant = steepestLeg();
    return slant <= Math.min(slope, 0.25)
        && slant * slant * squared(x3 - x0, y3 - y0) <= 4 * distance * distance;
  }

  /** Returns a distance below which this curve's computed points differ only by rounding. */
  double grain() {
    return 16 * Math.ulp(Math.abs(x0) + Math.abs(y0));
  }

  /** Returns whether the control points all lie in a box. */
  boolean liesWithin(Box box) {
    return minX() >= box.left && maxX() <= box.right && minY() >= box.top && maxY() <= box.bottom;
  }

  /** Returns whether the control points stay further than a margin from a box. */
  public boolean misses(Box box, double margin) {
    // Finding their bounds would be wasted on the whole plane.
    return box.left > Double.NEGATIVE_INFINITY
        && box.missesLine(minX(), minY(), maxX(), maxY(), margin);
  }

  double minX() {
    return Math.min(Math.min(x0, x1), Math.min(x2, x3));
  }

  double maxX() {
    return Math.max(Math.max(x0, x1), Math.max(x2, x3));
  }

  double minY() {
    return Math.min(Math.min(y0, y1), Math.min(y2, y3));
  }

  double maxY() {
    return Math.max(Math.max(y0, y1), Math.max(y2, y3));
  }

  private static double squared(double a, double b) {
    return a * a + b * b;
  }

  private static double cubicBlossom(
      double a, double b, double c, double d, double r, double s, double t) {
    return blossom(mix(a, b, r), mix(b, c, r), mix(c, d, r), s, t);
  }

  private static double blossom(double a, double b, double c, double s, double t) {
    return mix(mix(a, b, s), mix(b, c, s), t);
  }

  /** Exact at both ends and between equal values, so coincident control points stay so. */
  private static double mix(double a, double b, double t) {
    return t == 1 ? b : a + (b - a) * t;
  }
}
