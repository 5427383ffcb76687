package dev.frisket.geom.outline;

import dev.frisket.geom.VectorPath;
import java.util.Arrays;

/** Measures along one curve at a time, by adaptive three-point Gauss-Legendre quadrature. */
public final class ArcLength {
  private static final double NODE = Math.sqrt(0.6);
  private static final double ACCURACY = 1e-8;
  private static final int MIN_DEPTH = 1;
  private static final int MAX_DEPTH = 24;

  private Curve curve = new Curve();

  /** Parameters that cut the curve into smooth spans, and the distance to each. */
  private double[] parameters = new double[32];

  private double[] distances = new double[32];
  private int last;

  ArcLength() {}

  /** Returns the length of all of a path's subpaths. */
  public static double of(VectorPath path) {
    var total = new Total();
    total.walk(path);
    return total.length;
  }

  /** Returns a curve's length, and prepares {@link #parameterAt} for it. */
  double measure(Curve c) {
    curve = c;
    last = 0;
    double size = c.maxX() - c.minX() + c.maxY() - c.minY();
    addSpans(0, 1, between(0, 1), ACCURACY * size, 0);
    return distances[last];
  }

  /** Returns the parameter at a distance along the curve last measured. */
  double parameterAt(double distance) {
    if (distance <= 0 || distance >= distances[last]) {
      return distance <= 0 ? 0 : 1;
    }
    int found = Arrays.binarySearch(distances, 0, last + 1, distance);
    if (found >= 0) {
      return parameters[found];
    }
    int span = -found - 2;
    double from = parameters[span];
    double to = parameters[span + 1];
    double wanted = distance - distances[span];
    double t = from + (to - from) * wanted / (distances[span + 1] - distances[span]);
    for (int newton = 0; newton < 3; newton++) {
      double next = t - (between(from, t) - wanted) / speed(t);
      t = next >= from && next <= to ? next : t;
    }
    return t;
  }

  private void addSpans(double from, double to, double whole, double error, int depth) {
    double middle = (from + to) / 2;
    double first = between(from, middle);
    double second = between(middle, to);
    if (depth < MIN_DEPTH || (Math.abs(first + second - whole) > error && depth < MAX_DEPTH)) {
      addSpans(from, middle, first, error, depth + 1);
      addSpans(middle, to, second, error, depth + 1);
      return;
    }
    if (++last == parameters.length) {
      parameters = Arrays.copyOf(parameters, 2 * last);
      distances = Arrays.copyOf(distances, 2 * last);
    }
    parameters[last] = to;
    distances[last] = distances[last - 1] + first + second;
  }

  private double between(double from, double to) {
    double half = (to - from) / 2;
    double middle = from + half;
    double sides = speed(middle - half * NODE) + speed(middle + half * NODE);
    return half * (8 * speed(middle) + 5 * sides) / 9;
  }

  private double speed(double t) {
    curve.evaluate(t);
    return Math.sqrt(curve.dx * curve.dx + curve.dy * curve.dy);
  }

  private static final class Total extends SegmentSink {
    private final ArcLength ruler = new ArcLength();
    private double length;

    @Override
    protected void begin(double x, double y) {}

    @Override
    protected void line(double x0, double y0, double x1, double y1) {
      length += Math.hypot(x1 - x0, y1 - y0);
    }

    @Override
    protected void curve(Curve c) {
      length += ruler.measure(c);
    }

    @Override
    protected void end(boolean closed) {}
  }
}
