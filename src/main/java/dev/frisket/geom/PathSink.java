package dev.frisket.geom;

/** Receives the segments of a path in order. Every subpath starts with {@link #moveTo}. */
public interface PathSink {
  /** Starts a subpath. */
  void moveTo(double x, double y);

  /** A straight line. */
  void lineTo(double x, double y);

  /** A quadratic Bézier curve. */
  void quadTo(double x1, double y1, double x, double y);

  /** A rational quadratic curve whose control point has the given positive weight. */
  void conicTo(double x1, double y1, double x, double y, double weight);

  /** A cubic Bézier curve. */
  void cubicTo(double x1, double y1, double x2, double y2, double x, double y);

  /** Ends the subpath with a line back to its start. */
  void close();
}
