package dev.frisket.geom.outline;

import dev.frisket.geom.PathSink;

/** A sink for a format that has no conics. */
public abstract class CubicSink implements PathSink {
  /** With a weight this near to 1, a cubic strays by about a ten-millionth of the radius. */
  private static final double NEARLY_QUADRATIC = 0.02;

  /** Creates a sink. */
  protected CubicSink() {}

  /** Sends a conic that starts at a point as cubics, each of which shares its ends and middle. */
  protected final void conicAsCubics(
      double x0, double y0, double x1, double y1, double x2, double y2, double weight) {
    var conic = new Curve();
    conic.setConic(x0, y0, x1, y1, x2, y2, weight);
    send(conic);
  }

  private void send(Curve c) {
    if (Math.abs(c.weight - 1) > NEARLY_QUADRATIC) {
      var half = new Curve();
      half.setPart(c, 0, 0.5);
      send(half);
      half.setPart(c, 0.5, 1);
      send(half);
      return;
    }
    double pull = 4 * c.weight / (3 * (1 + c.weight));
    cubicTo(
        c.x0 + pull * (c.x1 - c.x0),
        c.y0 + pull * (c.y1 - c.y0),
        c.x3 + pull * (c.x1 - c.x3),
        c.y3 + pull * (c.y1 - c.y3),
        c.x3,
        c.y3);
  }
}
