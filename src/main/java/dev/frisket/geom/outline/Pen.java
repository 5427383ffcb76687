package dev.frisket.geom.outline;

import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;

/**
 * A bar as long as the stroke is wide, held across the path, whose two ends trace a strip. Headings
 * are unit vectors, and left is as seen on screen when looking along the heading.
 */
final class Pen {
  /** Bounds the cost of a round cap or join that is millions of pixels wide. */
  private static final double MIN_STEP = 2 * Math.PI / 16384;

  private static final double MAX_STEP = Math.PI / 4;

  private StrokeSink out = new StrokeOutline();
  private Join join = Join.MITER;
  private double radius;
  private double miterLimit;

  /** How far a cap reaches past the end of the path. */
  private double capLength;

  private double tolerance;
  private double step;
  private double leftX;
  private double leftY;
  private double rightX;
  private double rightY;

  void configure(Stroke stroke, double capScale, double tolerance, StrokeSink sink) {
    out = sink;
    this.tolerance = tolerance;
    join = stroke.join();
    radius = stroke.width() / 2;
    capLength = radius * capScale;
    miterLimit = stroke.miterLimit();
    // A pen too small to show its shape may turn further.
    double most = radius <= 2 * tolerance ? 2 * MAX_STEP : MAX_STEP;
    step = Math.max(MIN_STEP, Math.min(Math.sqrt(8 * tolerance / radius), most));
  }

  /** Returns the largest angle through which the bar may turn in one straight move. */
  double step() {
    return step;
  }

  /** Starts a strip with the bar across a point. */
  void down(double x, double y, double hx, double hy) {
    leftX = x + radius * hy;
    leftY = y - radius * hx;
    rightX = x - radius * hy;
    rightY = y + radius * hx;
    out.begin(leftX, leftY, rightX, rightY);
  }

  /** Has the strip start where the bar now is, and returns whether that was possible. */
  boolean tryStartHere() {
    return out.tryMoveStartToEnd();
  }

  void up(boolean closed) {
    out.end(closed);
  }

  /** Moves the bar across another point. */
  void sweep(double x, double y, double hx, double hy) {
    sweepEnds(x + radius * hy, y - radius * hx, x - radius * hy, y + radius * hx);
  }

  /** Turns the bar about its middle, as at a cusp. */
  void spin(double x, double y, double fromX, double fromY, double toX, double toY) {
    double angle = Math.atan2(fromX * toY - fromY * toX, fromX * toX + fromY * toY);
    int steps = (int) Math.ceil(Math.abs(angle) / step);
    for (int i = 1; i < steps; i++) {
      double cos = Math.cos(angle * i / steps);
      double sin = Math.sin(angle * i / steps);
      sweep(x, y, fromX * cos - fromY * sin, fromX * sin + fromY * cos);
    }
    sweep(x, y, toX, toY);
  }

  /** Adds a cap ahead of the bar, which lies across the given point. */
  void cap(CapShape cap, double x, double y, double hx, double hy) {
    if (cap == CapShape.SQUARE) {
      sweep(x + capLength * hx, y + capLength * hy, hx, hy);
    } else if (cap == CapShape.ROUND) {
      int steps = (int) Math.ceil(Math.PI / 2 / step);
      for (int i = 1; i < steps; i++) {
        double ahead = capLength * Math.sin(Math.PI / 2 * i / steps);
        double aside = radius * Math.cos(Math.PI / 2 * i / steps);
        left(x + ahead * hx + aside * hy, y + ahead * hy - aside * hx);
        right(x + ahead * hx - aside * hy, y + ahead * hy + aside * hx);
      }
      left(x + capLength * hx, y + capLength * hy);
    } else if (cap == CapShape.TRIANGLE) {
      left(x + capLength * hx, y + capLength * hy);
    }
  }

  /** Starts a strip with a cap behind a point, and leaves the bar across that point. */
  void downWithCap(CapShape cap, double x, double y, double hx, double hy) {
    if (cap == CapShape.BUTT) {
      down(x, y, hx, hy);
      return;
    }
    if (cap == CapShape.SQUARE) {
      down(x - capLength * hx, y - capLength * hy, hx, hy);
      sweep(x, y, hx, hy);
      return;
    }
    out.begin(x - capLength * hx, y - capLength * hy, x - capLength * hx, y - capLength * hy);
    int steps = cap == CapShape.TRIANGLE ? 1 : (int) Math.ceil(Math.PI / 2 / step);
    for (int i = steps - 1; i >= 0; i--) {
      double behind = capLength * Math.sin(Math.PI / 2 * i / steps);
      double aside = radius * Math.cos(Math.PI / 2 * i / steps);
      left(x - behind * hx + aside * hy, y - behind * hy - aside * hx);
      right(x - behind * hx - aside * hy, y - behind * hy + aside * hx);
    }
  }

  /**
   * Moves the bar up to a corner and round it, from heading a to heading b.
   *
   * @param room how far the path runs straight on both sides with no other corner's claim on it
   * @return whether the inner edges met, so that the bar is already past the corner
   */
  boolean corner(double x, double y, double ax, double ay, double bx, double by, double room) {
    double sin = ax * by - ay * bx;
    double cos = ax * bx + ay * by;
    // A clockwise turn has its outside on the left; "side" is the signed way to the outside.
    boolean outsideLeft = sin >= 0;
    double side = outsideLeft ? radius : -radius;
    double overlap = radius * Math.abs(sin) / (1 + cos);
    // Where the inner edges meet, the strip need not double back over itself.
    boolean meet = cos > -0.99 && Math.max(overlap, radius * Math.abs(sin)) <= room;
    boolean slight = cos > 0.5 && overlap <= tolerance;
    if ((meet || slight) && looksMitered(Math.sqrt((1 + cos) / 2))) {
      double ahead = outsideLeft ? overlap : -overlap;
      double toLeftX = radius * ay + ahead * ax;
      double toLeftY = ahead * ay - radius * ax;
      sweepEnds(x + toLeftX, y + toLeftY, x - toLeftX, y - toLeftY);
      return true;
    }
    if (meet) {
      move(outsideLeft, x + side * ay, y - side * ax);
      move(!outsideLeft, x - side * ay - overlap * ax, y + side * ax - overlap * ay);
      outside(outsideLeft, x, y, ax, ay, bx, by);
    } else {
      sweep(x, y, ax, ay);
      move(!outsideLeft, x, y);
      outside(outsideLeft, x, y, ax, ay, bx, by);
      move(!outsideLeft, x - side * by, y + side * bx);
    }
    return meet;
  }

  /** Returns whether the join is a miter, or turns so little that it may as well be one. */
  private boolean looksMitered(double cosHalf) {
    return isMiter(cosHalf) || (cosHalf > 0.98 && radius * (1 / cosHalf - cosHalf) < tolerance / 2);
  }

  private boolean isMiter(double cosHalf) {
    return (join == Join.MITER || join == Join.MITER_CLIP) && cosHalf * miterLimit >= 1;
  }

  /** Traces the outside of a join, up to the outer corner of the segment that follows. */
  private void outside(
      boolean onLeft, double x, double y, double ax, double ay, double bx, double by) {
    double side = onLeft ? radius : -radius;
    double cos = Math.max(-1, Math.min(ax * bx + ay * by, 1));
    double cosHalf = Math.sqrt((1 + cos) / 2);
    double sinHalf = Math.sqrt((1 - cos) / 2);
    if (join == Join.ROUND) {
      double angle = Math.acos(cos);
      int steps = (int) Math.ceil(angle / step);
      for (int i = 1; i < steps; i++) {
        double ahead = radius * Math.sin(angle * i / steps);
        double aside = side * Math.cos(angle * i / steps);
        move(onLeft, x + ahead * ax + aside * ay, y + ahead * ay - aside * ax);
      }
    } else if (isMiter(cosHalf)) {
      double ahead = radius * sinHalf / cosHalf;
      move(onLeft, x + side * ay + ahead * ax, y - side * ax + ahead * ay);
    } else if (join == Join.MITER_CLIP && miterLimit > cosHalf) {
      double ahead = radius * (miterLimit - cosHalf) / sinHalf;
      move(onLeft, x + side * ay + ahead * ax, y - side * ax + ahead * ay);
      move(onLeft, x + side * by - ahead * bx, y - side * bx - ahead * by);
    }
    move(onLeft, x + side * by, y - side * bx);
  }

  /** Cuts the swept quadrilateral along a diagonal that turns neither triangle over. */
  private void sweepEnds(double lx, double ly, double rx, double ry) {
    if (lx == leftX && ly == leftY && rx == rightX && ry == rightY) {
      return;
    }
    double leftGain = turn(leftX, leftY, lx, ly, rightX, rightY);
    double rightGain = turn(leftX, leftY, rx, ry, rightX, rightY);
    if (leftGain >= 0 && turn(lx, ly, rx, ry, rightX, rightY) >= 0) {
      left(lx, ly);
      right(rx, ry);
    } else if (rightGain >= 0 && turn(leftX, leftY, lx, ly, rx, ry) >= 0) {
      right(rx, ry);
      left(lx, ly);
    } else if (leftGain * rightGain < 0) {
      double share = leftGain / (leftGain - rightGain);
      boolean outsideLeft = leftGain > 0;
      out.cross(
          outsideLeft,
          outsideLeft ? rightX : leftX,
          outsideLeft ? rightY : leftY,
          lx + (rx - lx) * share,
          ly + (ry - ly) * share,
          lx,
          ly,
          rx,
          ry);
      leftX = lx;
      leftY = ly;
      rightX = rx;
      rightY = ry;
    } else {
      out.triangle(leftX, leftY, lx, ly, rightX, rightY);
      out.triangle(lx, ly, rx, ry, rightX, rightY);
      left(lx, ly);
      right(rx, ry);
    }
  }

  private void move(boolean onLeft, double x, double y) {
    if (onLeft) {
      left(x, y);
    } else {
      right(x, y);
    }
  }

  private void left(double x, double y) {
    leftX = x;
    leftY = y;
    out.left(x, y);
  }

  private void right(double x, double y) {
    rightX = x;
    rightY = y;
    out.right(x, y);
  }

  /** Returns twice the area of a triangle, positive if it is clockwise on screen. */
  static double turn(double ax, double ay, double bx, double by, double cx, double cy) {
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  }
}
