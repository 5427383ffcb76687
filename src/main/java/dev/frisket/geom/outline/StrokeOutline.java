package dev.frisket.geom.outline;

/** Joins the sides of a stroke's strips into clockwise contours. */
public final class StrokeOutline implements StrokeSink {
  private final Polygon left = new Polygon();
  private final Polygon right = new Polygon();

  /**
   * While the pen crosses itself step after step: the track of its inner end, and of its pivot. The
   * triangles between them make one contour, which spares the fill rule their shared edges.
   */
  private final Polygon tips = new Polygon();

  private final Polygon pivots = new Polygon();
  private boolean fanOnRight;
  private Polygon out = left;

  /** Creates scratch space for any number of strokes. */
  public StrokeOutline() {}

  /** Directs the contours that follow into a polygon. */
  public StrokeOutline into(Polygon polygon) {
    out = polygon;
    return this;
  }

  @Override
  public void begin(double leftX, double leftY, double rightX, double rightY) {
    tips.clear();
    pivots.clear();
    left.clear().add(leftX, leftY);
    right.clear().add(rightX, rightY);
  }

  @Override
  public void left(double x, double y) {
    closeFan();
    left.add(x, y);
  }

  @Override
  public void right(double x, double y) {
    closeFan();
    right.add(x, y);
  }

  @Override
  public void cross(
      boolean outsideLeft,
      double fromX,
      double fromY,
      double pivotX,
      double pivotY,
      double leftX,
      double leftY,
      double rightX,
      double rightY) {
    if (fanOnRight != outsideLeft) {
      closeFan();
    }
    fanOnRight = outsideLeft;

    if (tips.points() == 0) {
      tips.add(fromX, fromY);
    }
    tips.add(outsideLeft ? rightX : leftX, outsideLeft ? rightY : leftY);
    pivots.add(pivotX, pivotY);
    (outsideLeft ? right : left).add(pivotX, pivotY);
    (outsideLeft ? left : right).add(outsideLeft ? leftX : rightX, outsideLeft ? leftY : rightY);
  }

  @Override
  public boolean tryMoveStartToEnd() {
    left.moveFirstToLast();
    right.moveFirstToLast();
    return true;
  }

  @Override
  public void end(boolean closed) {
    closeFan();
    addLoop(left, right, closed);
  }

  @Override
  public void triangle(double ax, double ay, double bx, double by, double cx, double cy) {
    boolean clockwise = Pen.turn(ax, ay, bx, by, cx, cy) > 0;
    out.add(ax, ay);
    out.add(clockwise ? bx : cx, clockwise ? by : cy);
    out.add(clockwise ? cx : bx, clockwise ? cy : by);
    out.closeContour();
  }

  private void closeFan() {
    if (tips.points() > 0) {
      (fanOnRight ? right : left).add(tips.x(tips.points() - 1), tips.y(tips.points() - 1));
      addLoop(fanOnRight ? tips : pivots, fanOnRight ? pivots : tips, false);
      tips.clear();
      pivots.clear();
    }
  }

  /** Goes forwards along one track and back along another, as one contour or as two. */
  private void addLoop(Polygon forwards, Polygon back, boolean apart) {
    for (int i = 0; i < forwards.points(); i++) {
      out.add(forwards.x(i), forwards.y(i));
    }
    if (apart) {
      out.closeContour();
    }
    for (int i = back.points() - 1; i >= 0; i--) {
      out.add(back.x(i), back.y(i));
    }
    out.closeContour();
  }
}
