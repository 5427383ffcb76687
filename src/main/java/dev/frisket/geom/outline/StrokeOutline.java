package dev.frisket.geom.outline;

/** Joins the sides of a stroke's strips into clockwise contours. */
public final class StrokeOutline implements StrokeSink {
  private final Polygon left = new Polygon();
  private final Polygon right = new Polygon();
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
    left.clear().add(leftX, leftY);
    right.clear().add(rightX, rightY);
  }

  @Override
  public void left(double x, double y) {
    left.add(x, y);
  }

  @Override
  public void right(double x, double y) {
    right.add(x, y);
  }

  @Override
  public void end(boolean closed) {
    for (int i = 0; i < left.points(); i++) {
      out.add(left.x(i), left.y(i));
    }
    if (closed) {
      out.closeContour();
    }
    for (int i = right.points() - 1; i >= 0; i--) {
      out.add(right.x(i), right.y(i));
    }
    out.closeContour();
  }

  @Override
  public void triangle(double ax, double ay, double bx, double by, double cx, double cy) {
    boolean clockwise = Pen.turn(ax, ay, bx, by, cx, cy) > 0;
    out.add(ax, ay);
    out.add(clockwise ? bx : cx, clockwise ? by : cy);
    out.add(clockwise ? cx : bx, clockwise ? cy : by);
    out.closeContour();
  }
}
