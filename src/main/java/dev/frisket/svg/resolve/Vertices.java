package dev.frisket.svg.resolve;

import dev.frisket.geom.PathSink;
import dev.frisket.geom.VectorPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Finds the points of a path that take markers, and the path's direction at each. */
final class Vertices implements PathSink {
  /** A point, with the directions in which the path arrives and leaves; NaN where it does not. */
  static final class Vertex {
    final double x;
    final double y;
    private double in = Double.NaN;
    private double out = Double.NaN;

    private Vertex(double x, double y) {
      this.x = x;
      this.y = y;
    }

    /** Returns the direction halfway between the two, in radians. */
    double angle() {
      if (Double.isNaN(in) || Double.isNaN(out)) {
        return Double.isNaN(in) ? (Double.isNaN(out) ? 0 : out) : in;
      }
      // A path that turns straight back is taken to turn anticlockwise, as in browsers.
      double turn = Math.IEEEremainder(out - in, 2 * Math.PI);
      return in + (turn > Math.PI - ROUNDING ? -Math.PI : turn) / 2;
    }
  }

  /** Directions are rounded, so a reversal may miss half a turn by this many radians. */
  private static final double ROUNDING = 1e-9;

  private final BiPredicate<Double, Double> endsArc;
  private final List<Vertex> all = new ArrayList<>();
  private int start;
  private double penX;
  private double penY;
  private boolean insideArc;
  private boolean closed;

  private Vertices(BiPredicate<Double, Double> endsArc) {
    this.endsArc = endsArc;
  }

  /** Returns the vertices, given a test of whether a conic that ends at a point ends its arc. */
  static List<Vertex> of(VectorPath path, BiPredicate<Double, Double> endsArc) {
    var vertices = new Vertices(endsArc);
    path.replay(vertices);
    vertices.finishSubpath();
    return vertices.all;
  }

  @Override
  public void moveTo(double x, double y) {
    finishSubpath();
    start = all.size();
    all.add(new Vertex(x, y));
    penX = x;
    penY = y;
  }

  @Override
  public void lineTo(double x, double y) {
    segment(true, penX, penY, x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    segment(true, penX, penY, x1, y1, x, y);
  }

  @Override
  public void conicTo(double x1, double y1, double x, double y, double weight) {
    segment(endsArc.test(x, y), penX, penY, x1, y1, x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    segment(true, penX, penY, x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    lineTo(all.get(start).x, all.get(start).y);
    closed = true;
  }

  /** A control point that lies on an end gives no direction, so the next one is asked. */
  private void segment(boolean endsAtVertex, double... points) {
    int last = points.length - 2;
    double leaving = Double.NaN;
    double arriving = Double.NaN;
    for (int i = 2; i <= last; i += 2) {
      leaving = Double.isNaN(leaving) ? direction(points, 0, i) : leaving;
      arriving = Double.isNaN(arriving) ? direction(points, last - i, last) : arriving;
    }
    if (!insideArc) {
      all.get(all.size() - 1).out = leaving;
    }
    insideArc = !endsAtVertex;
    penX = points[last];
    penY = points[last + 1];
    if (endsAtVertex) {
      all.add(new Vertex(penX, penY));
      all.get(all.size() - 1).in = arriving;
    }
  }

  private void finishSubpath() {
    directEmptySegments();
    if (closed) {
      joinEnds(all.get(start), all.get(all.size() - 1));
    }
    closed = false;
  }

  /** The ends of a closed subpath are one corner, which both halve. */
  private static void joinEnds(Vertex first, Vertex last) {
    first.in = last.in;
    last.out = first.out;
  }

  /** A segment without length takes the direction of the one before it, or else the one after. */
  private void directEmptySegments() {
    for (int i = start + 1; i < all.size() - 1; i++) {
      if (Double.isNaN(all.get(i).out)) {
        all.get(i).out = all.get(i).in;
        all.get(i + 1).in = all.get(i).in;
      }
    }
    for (int i = all.size() - 2; i > start; i--) {
      if (Double.isNaN(all.get(i).in)) {
        all.get(i).in = all.get(i).out;
        all.get(i - 1).out = all.get(i).out;
      }
    }
  }

  private static double direction(double[] points, int from, int to) {
    double dx = points[to] - points[from];
    double dy = points[to + 1] - points[from + 1];
    return dx == 0 && dy == 0 ? Double.NaN : (Math.atan2(dy, dx) + 2 * Math.PI) % (2 * Math.PI);
  }
}
