package dev.frisket.geom.outline;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;

/**
 * Recognises an upright rectangle whose corners are square or equal quarter circles; a circle is
 * one too. A loop along such an outline that visits every corner, and is no longer than the
 * outline, goes once round it.
 */
public final class RoundRects extends SegmentSink {
  /** Four sides, four corners, a move and a close. */
  private static final int MAX_SEGMENTS = 10;

  private static final int ALL_CORNERS = 0b1111;
  private static final double QUARTER_WEIGHT = Math.sqrt(0.5);

  /** How far arithmetic may have moved a point, as a share of the shorter side. */
  private static final double ROUNDING = 1e-9;

  private double left;
  private double top;
  private double right;
  private double bottom;
  private double slack;
  private boolean possible;
  private boolean closed;
  private int subpaths;
  private int corners;
  private int arcs;
  private double radius;
  private double straight;
  private double startX;
  private double startY;
  private double endX;
  private double endY;

  /** Creates scratch space for any number of paths. */
  public RoundRects() {}

  /** Returns the radius of a closed path's corners, or NaN if it is not such a rectangle. */
  public double cornerRadius(VectorPath path) {
    double found = cornerRadiusOfFill(path);
    return closed ? found : Double.NaN;
  }

  /** The same for the inside of a path, which need not be closed. */
  public double cornerRadiusOfFill(VectorPath path) {
    if (path.segmentCount() > MAX_SEGMENTS || path.bounds().isEmpty()) {
      return Double.NaN;
    }
    start(path.bounds());
    walk(path);
    double sides = 2 * (right - left + bottom - top) - 8 * radius;
    boolean once = subpaths == 1 && corners == ALL_CORNERS && (arcs == 0 || arcs == 4);
    return possible && once && near(straight / 8, sides / 8) ? radius : Double.NaN;
  }

  @Override
  protected void begin(double x, double y) {
    subpaths++;
    startX = x;
    startY = y;
  }

  @Override
  protected void line(double x0, double y0, double x1, double y1) {
    possible &= (near(x0, x1) && isSideX(x1)) || (near(y0, y1) && isSideY(y1));
    straight += Math.abs(x1 - x0) + Math.abs(y1 - y0);
    visit(x1, y1);
    endX = x1;
    endY = y1;
  }

  @Override
  protected void curve(Curve c) {
    double reach = Math.abs(c.x3 - c.x0);
    boolean levelFirst = near(c.y0, c.y1) && near(c.x1, c.x3);
    boolean uprightFirst = near(c.x0, c.x1) && near(c.y1, c.y3);
    possible &=
        Math.abs(c.weight - QUARTER_WEIGHT) < ROUNDING
            && (levelFirst || uprightFirst)
            && near(reach, Math.abs(c.y3 - c.y0))
            && (arcs == 0 || near(reach, radius))
            && visit(c.x1, c.y1);
    radius = reach;
    arcs++;
    endX = c.x3;
    endY = c.y3;
  }

  @Override
  protected void end(boolean closed) {
    this.closed = closed;
    if (!closed && (endX != startX || endY != startY)) {
      line(endX, endY, startX, startY);
    }
  }

  private void start(Rect bounds) {
    left = bounds.x();
    top = bounds.y();
    right = bounds.right();
    bottom = bounds.bottom();
    slack = ROUNDING * Math.min(bounds.width(), bounds.height());
    possible = true;
    subpaths = 0;
    corners = 0;
    arcs = 0;
    radius = 0;
    straight = 0;
  }

  /** Returns whether a point is a corner of the bounds, and notes which. */
  private boolean visit(double x, double y) {
    boolean corner = isSideX(x) && isSideY(y);
    corners |= corner ? 1 << ((near(x, left) ? 0 : 1) + (near(y, top) ? 0 : 2)) : 0;
    return corner;
  }

  private boolean isSideX(double x) {
    return near(x, left) || near(x, right);
  }

  private boolean isSideY(double y) {
    return near(y, top) || near(y, bottom);
  }

  private boolean near(double a, double b) {
    return Math.abs(a - b) <= slack;
  }
}
