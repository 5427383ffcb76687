package dev.frisket.geom.outline;

/**
 * The part of path space where detail matters. A curve that stays outside is replaced by its chord,
 * which changes no winding number inside, so the cost of a deep zoom follows what is visible.
 */
public record Window(double left, double top, double right, double bottom) {
  /** The whole plane. */
  public static final Window EVERYTHING =
      new Window(
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  boolean holds(Curve c) {
    return c.minX() >= left && c.maxX() <= right && c.minY() >= top && c.maxY() <= bottom;
  }

  /** Returns whether the curve's hull stays further than a margin from this window. */
  boolean misses(Curve c, double margin) {
    // Finding the hull would be wasted on the whole plane.
    return left > Double.NEGATIVE_INFINITY
        && missesLine(c.minX(), c.minY(), c.maxX(), c.maxY(), margin);
  }

  boolean missesLine(double x0, double y0, double x1, double y1, double margin) {
    return (x0 < left - margin && x1 < left - margin)
        || (x0 > right + margin && x1 > right + margin)
        || (y0 < top - margin && y1 < top - margin)
        || (y0 > bottom + margin && y1 > bottom + margin);
  }
}
