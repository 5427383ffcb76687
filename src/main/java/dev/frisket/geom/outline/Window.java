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

  /** Returns whether the curve's hull stays further than a margin from this window. */
  boolean misses(Curve c, double margin) {
    return misses(c.minX(), c.minY(), c.maxX(), c.maxY(), margin);
  }

  boolean misses(double minX, double minY, double maxX, double maxY, double margin) {
    return maxX < left - margin
        || minX > right + margin
        || maxY < top - margin
        || minY > bottom + margin;
  }
}
