package dev.frisket.geom.outline;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** A line or curve of a path, as an immutable value, with a parameter that runs from 0 to 1. */
public final class Segment {
  /** A subpath's first point and segments. If it is closed, the closing line is among them. */
  public record Subpath(Vector2dc start, List<Segment> segments, boolean closed) {}

  private final Curve curve;
  private final boolean line;

  private Segment(Curve curve, boolean line) {
    this.curve = curve;
    this.line = line;
  }

  /** Returns a straight line. */
  public static Segment line(double x0, double y0, double x1, double y1) {
    var curve = new Curve();
    curve.setConic(x0, y0, (x0 + x1) / 2, (y0 + y1) / 2, x1, y1, 1);
    return new Segment(curve, true);
  }

  /** Takes a path apart. */
  public static List<Subpath> subpaths(VectorPath path) {
    var collector = new Collector();
    collector.walk(path);
    return collector.subpaths;
  }

  /** Returns whether this is a straight line. */
  public boolean isLine() {
    return line;
  }

  /** Returns the bounds of the control points. */
  public Rect hull() {
    return Rect.ofEdges(curve.minX(), curve.minY(), curve.maxX(), curve.maxY());
  }

  /** Returns a point. Both ends are exact, and so is a coordinate in which a line does not move. */
  public Vector2d point(double t) {
    if (t == 1) {
      return new Vector2d(curve.x3, curve.y3);
    }
    if (line || t == 0) {
      return new Vector2d(
          curve.x0 + (curve.x3 - curve.x0) * t, curve.y0 + (curve.y3 - curve.y0) * t);
    }
    Curve at = toCurve();
    at.evaluate(t);
    return new Vector2d(at.x, at.y);
  }

  /** Returns the derivative. */
  public Vector2d velocity(double t) {
    if (line) {
      return new Vector2d(curve.x3 - curve.x0, curve.y3 - curve.y0);
    }
    Curve at = toCurve();
    at.evaluate(t);
    return new Vector2d(at.dx, at.dy);
  }

  /**
   * Returns parameters, from one to another, whose chords stay within a share of that part's size.
   * Their points depend only on the part's shape, not on what it was cut from or which way it runs.
   */
  public double[] flatten(double from, double to, double relativeTolerance) {
    Curve part = part(from, to);
    double size = Math.max(part.maxX() - part.minX(), part.maxY() - part.minY());
    double needed = line ? 1 : part.steps(relativeTolerance * size);
    int steps = Math.max(1, (int) Math.ceil(Math.min(needed, 1 / relativeTolerance)));
    // A part of a conic is paced differently from the whole.
    double skew = curve.weight == 0 ? 1 : Math.sqrt(denominator(from) / denominator(to));
    double[] parameters = new double[steps + 1];
    for (int i = 0; i < steps; i++) {
      parameters[i] = from + (to - from) * skew * i / (steps - i + skew * i);
    }
    parameters[steps] = to;
    return parameters;
  }

  /** Adds the part between two parameters, in either order, to a path, ending it at a point. */
  public void addTo(PathBuilder path, double from, double to, Vector2dc end) {
    Curve c = part(from, to);
    if (line) {
      path.lineTo(end.x(), end.y());
    } else if (c.weight == 0) {
      path.cubicTo(c.x1, c.y1, c.x2, c.y2, end.x(), end.y());
    } else if (c.weight == 1) {
      path.quadTo(c.x1, c.y1, end.x(), end.y());
    } else {
      path.conicTo(c.x1, c.y1, end.x(), end.y(), c.weight);
    }
  }

  /** Returns a copy, since evaluating a curve writes to it. */
  Curve toCurve() {
    return copy(curve);
  }

  private Curve part(double from, double to) {
    Curve part = toCurve();
    if (from != 0 || to != 1) {
      part.setPart(curve, from, to);
    }
    return part;
  }

  private double denominator(double t) {
    return 1 + 2 * t * (1 - t) * (curve.weight - 1);
  }

  private static Curve copy(Curve c) {
    var copy = new Curve();
    copy.setCubic(c.x0, c.y0, c.x1, c.y1, c.x2, c.y2, c.x3, c.y3);
    copy.weight = c.weight;
    return copy;
  }

  private static final class Collector extends SegmentSink {
    private final List<Subpath> subpaths = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private final Vector2d start = new Vector2d();

    @Override
    protected void begin(double x, double y) {
      start.set(x, y);
      segments.clear();
    }

    @Override
    protected void line(double x0, double y0, double x1, double y1) {
      segments.add(Segment.line(x0, y0, x1, y1));
    }

    @Override
    protected void curve(Curve c) {
      segments.add(new Segment(copy(c), false));
    }

    @Override
    protected void end(boolean closed) {
      subpaths.add(new Subpath(new Vector2d(start), List.copyOf(segments), closed));
    }
  }
}
