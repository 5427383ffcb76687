package dev.frisket.geom;

import static dev.frisket.geom.VectorPath.CLOSE;
import static dev.frisket.geom.VectorPath.CONIC;
import static dev.frisket.geom.VectorPath.CUBIC;
import static dev.frisket.geom.VectorPath.LINE;
import static dev.frisket.geom.VectorPath.MOVE;
import static dev.frisket.geom.VectorPath.VALUES;

/**
 * Finds a path's tight bounds from its end points and the extremes of its curves. Every path that
 * is drawn needs them, so this reads the path's own arrays.
 */
final class PathBounds {
  private PathBounds() {}

  /** Returns the bounds, or an empty rectangle at the origin if the path draws nothing. */
  static Rect of(byte[] verbs, double[] values) {
    var x = new Extent();
    var y = new Extent();
    // A close is followed by a move, so a curve starts where the segment before it ends.
    for (int i = 0, at = 0, start = 0; i < verbs.length; at += VALUES[verbs[i++]]) {
      byte verb = verbs[i];
      if (verb == CLOSE || (verb == MOVE && (i + 1 == verbs.length || verbs[i + 1] == MOVE))) {
        continue;
      }
      int end = verb == CUBIC ? at + 4 : verb > LINE ? at + 2 : at;
      x.include(values[end]);
      y.include(values[end + 1]);
      if (verb > LINE) {
        double weight = verb == CUBIC ? 0 : verb == CONIC ? values[at + 4] : 1;
        x.includeCurve(values[start], values[at], values[end - 2], values[end], weight);
        y.includeCurve(values[start + 1], values[at + 1], values[end - 1], values[end + 1], weight);
      }
      start = end;
    }
    return x.low > x.high ? new Rect(0, 0, 0, 0) : Rect.ofEdges(x.low, y.low, x.high, y.high);
  }

  /** The range of one coordinate. */
  private static final class Extent {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;

    void include(double value) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }

    /** Takes a cubic, whose weight is 0; or a conic, whose control point is given twice. */
    void includeCurve(double p0, double p1, double p2, double p3, double weight) {
      if (p1 < low || p2 < low || p1 > high || p2 > high) {
        includeExtremes(p0, p1, p2, p3, weight);
      }
    }

    /** For both kinds of curve, the derivative vanishes where a quadratic does. */
    private void includeExtremes(double p0, double p1, double p2, double p3, double weight) {
      double first = weight == 0 ? p1 - p0 : weight * (p1 - p0);
      double middle = weight == 0 ? p2 - p1 : (p3 - p0) / 2;
      double last = weight == 0 ? p3 - p2 : weight * (p3 - p2);
      double half = middle - first;
      double q = -(half + Math.copySign(Math.sqrt(middle * middle - first * last), half));
      includeAt(q / (first - 2 * middle + last), p0, p1, p2, p3, weight);
      includeAt(first / q, p0, p1, p2, p3, weight);
    }

    private void includeAt(double t, double p0, double p1, double p2, double p3, double weight) {
      if (t > 0 && t < 1) {
        double s = 1 - t;
        double pull = 2 * weight * s * t;
        include(
            weight == 0
                ? s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3)
                : (s * s * p0 + pull * p1 + t * t * p3) / (s * s + pull + t * t));
      }
    }
  }
}
