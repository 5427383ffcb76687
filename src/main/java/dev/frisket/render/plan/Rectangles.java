package dev.frisket.render.plan;

import dev.frisket.geom.PathSink;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import org.joml.Matrix3dc;

/** Recognises a path that is an upright rectangle on screen. */
final class Rectangles implements PathSink {
  private Rect bounds = new Rect(0, 0, 0, 0);
  private boolean possible;
  private int points;
  private int cornersSeen;
  private int firstCorner;
  private int lastCorner;

  boolean isUpright(VectorPath path, Matrix3dc m) {
    boolean keepsAxes = (m.m01() == 0 && m.m10() == 0) || (m.m00() == 0 && m.m11() == 0);
    if (!keepsAxes || m.m02() != 0 || m.m12() != 0 || m.m22() <= 0) {
      return false;
    }
    bounds = path.bounds();
    possible = true;
    points = 0;
    cornersSeen = 0;
    path.replay(this);
    return possible
        && cornersSeen == 0b1111
        && (points == 4 || (points == 5 && lastCorner == firstCorner));
  }

  @Override
  public void moveTo(double x, double y) {
    possible &= points == 0;
    firstCorner = visit(x, y);
    lastCorner = firstCorner;
  }

  @Override
  public void lineTo(double x, double y) {
    int corner = visit(x, y);
    possible &= Integer.bitCount(corner ^ lastCorner) == 1;
    lastCorner = corner;
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    possible = false;
  }

  @Override
  public void conicTo(double x1, double y1, double x, double y, double weight) {
    possible = false;
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    possible = false;
  }

  @Override
  public void close() {}

  /** Returns which corner of the bounds a point is, as one bit for each axis. */
  private int visit(double x, double y) {
    boolean right = x != bounds.x();
    boolean low = y != bounds.y();
    possible &=
        (!right || x - bounds.x() == bounds.width()) && (!low || y - bounds.y() == bounds.height());
    int corner = (right ? 1 : 0) | (low ? 2 : 0);
    cornersSeen |= 1 << corner;
    points++;
    return corner;
  }
}
