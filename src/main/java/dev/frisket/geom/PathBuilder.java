package dev.frisket.geom;

import dev.frisket.geom.outline.Arcs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link VectorPath} segment by segment. The pen starts at the origin, and after {@link
 * #close} it is back at the subpath's start. Every method refuses a value that is not finite with
 * an {@link IllegalArgumentException}, and then adds nothing.
 */
public final class PathBuilder {

  /** As many as a cubic has. */
  private static final int MOST_VALUES = 6;

  private static final int FIRST_VALUES = 40;
  private static final int MAX_SPARE_VALUES = 1 << 14;

  /**
   * The room that this thread's last builder grew, for its next to grow into. Paths that are built
   * in every frame then leave no more garbage than themselves.
   */
  private static final ThreadLocal<double @Nullable []> SPARE = new ThreadLocal<>();

  private byte[] verbs = new byte[48];
  private double[] values = new double[FIRST_VALUES];
  private int verbCount;
  private int valueCount;
  private boolean open;
  private double startX;
  private double startY;
  private double penX;
  private double penY;

  PathBuilder() {}

  /** Starts a subpath. */
  public PathBuilder moveTo(double x, double y) {
    requirePoint(x, y);
    open = true;
    startX = x;
    startY = y;
    return verb(VectorPath.MOVE).end(x, y);
  }

  /** Adds a straight line. */
  public PathBuilder lineTo(double x, double y) {
    requirePoint(x, y);
    return verb(VectorPath.LINE).end(x, y);
  }

  /** Adds a quadratic Bézier curve. */
  public PathBuilder quadTo(double x1, double y1, double x, double y) {
    requirePoint(x1, y1);
    requirePoint(x, y);
    return verb(VectorPath.QUAD).point(x1, y1).end(x, y);
  }

  /**
   * Adds a rational quadratic curve: part of an ellipse for a weight below 1, of a hyperbola above
   * it. A weight of zero or less gives a straight line.
   */
  public PathBuilder conicTo(double x1, double y1, double x, double y, double weight) {
    requirePoint(x1, y1);
    requirePoint(x, y);
    if (finite(weight) <= 0) {
      return lineTo(x, y);
    }
    verb(VectorPath.CONIC).point(x1, y1).end(x, y);
    values[valueCount++] = weight;
    return this;
  }

  /** Adds a cubic Bézier curve. */
  public PathBuilder cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    requirePoint(x1, y1);
    requirePoint(x2, y2);
    requirePoint(x, y);
    return verb(VectorPath.CUBIC).point(x1, y1).point(x2, y2).end(x, y);
  }

  /**
   * Adds an elliptical arc to a point, as SVG's {@code A} command does. Radii too small to reach it
   * grow, and a zero radius gives a straight line.
   *
   * @param rotation the angle of the ellipse's x axis, in radians
   * @param large whether to take the arc of more than half a turn
   * @param clockwise whether the arc turns from the x axis towards the y axis
   */
  public PathBuilder arcTo(
      double radiusX,
      double radiusY,
      double rotation,
      boolean large,
      boolean clockwise,
      double x,
      double y) {
    requirePoint(x, y);
    double rx = Math.abs(finite(radiusX));
    double ry = Math.abs(finite(radiusY));
    Arcs.between(this, penX, penY, rx, ry, finite(rotation), large, clockwise, x, y);
    return this;
  }

  /**
   * Rounds the corner of the lines from the pen to one point and on to a second, as the HTML
   * canvas's {@code arcTo} does: adds a line and a circular arc, which ends where it touches the
   * second line. With no corner or no radius, it adds a line to the first point; in an empty
   * builder it moves there.
   */
  public PathBuilder arcTo(double x1, double y1, double x2, double y2, double radius) {
    requirePoint(x1, y1);
    requirePoint(x2, y2);
    Stroke.requireLength(radius, "a radius");
    if (verbCount == 0) {
      return moveTo(x1, y1);
    }
    Arcs.inCorner(this, penX, penY, x1, y1, x2, y2, radius);
    return this;
  }

  /**
   * Adds a circular arc around a centre. A line leads to its start if a subpath is open; otherwise
   * it starts one.
   *
   * @param start the angle of the first point, in radians
   * @param sweep the angle to turn through, cut to one turn either way
   */
  public PathBuilder arc(
      double centerX, double centerY, double radius, double start, double sweep) {
    double x = centerX + Stroke.requireLength(radius, "a radius") * Math.cos(start);
    double y = centerY + radius * Math.sin(start);
    double turn = Math.max(-2 * Math.PI, Math.min(finite(sweep), 2 * Math.PI));
    if (open) {
      lineTo(x, y);
    } else {
      moveTo(x, y);
    }
    Arcs.around(this, centerX, centerY, radius, start, turn);
    return this;
  }

  /** Ends the subpath with a line back to its start. Does nothing if none is open. */
  public PathBuilder close() {
    if (open) {
      verb(VectorPath.CLOSE);
      open = false;
      penX = startX;
      penY = startY;
    }
    return this;
  }

  /** Adds all subpaths of a path, and leaves the pen where the last of them does. */
  public PathBuilder add(VectorPath path) {
    path.replay(
        new PathSink() {
          @Override
          public void moveTo(double x, double y) {
            PathBuilder.this.moveTo(x, y);
          }

          @Override
          public void lineTo(double x, double y) {
            PathBuilder.this.lineTo(x, y);
          }

          @Override
          public void quadTo(double x1, double y1, double x, double y) {
            PathBuilder.this.quadTo(x1, y1, x, y);
          }

          @Override
          public void conicTo(double x1, double y1, double x, double y, double weight) {
            PathBuilder.this.conicTo(x1, y1, x, y, weight);
          }

          @Override
          public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
            PathBuilder.this.cubicTo(x1, y1, x2, y2, x, y);
          }

          @Override
          public void close() {
            PathBuilder.this.close();
          }
        });
    return this;
  }

  /** Returns the path so far, with the non-zero fill rule. The builder can go on. */
  public synchronized VectorPath build() {
    // Threads that build from one finished builder must not both hand its room on.
    double[] exact = Arrays.copyOf(values, valueCount);
    if (values.length > Math.max(valueCount, FIRST_VALUES) && values.length <= MAX_SPARE_VALUES) {
      SPARE.set(values);
      // That is full, so the builder writes no more to it.
      values = exact;
    }
    return new VectorPath(Arrays.copyOf(verbs, verbCount), exact, FillRule.NON_ZERO, null);
  }

  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a path's values must be finite, not " + value);
    }
    return value;
  }

  private static void requirePoint(double x, double y) {
    finite(x);
    finite(y);
  }

  private PathBuilder verb(byte verb) {
    if (!open) {
      moveTo(penX, penY);
    }
    if (verbCount == verbs.length) {
      verbs = Arrays.copyOf(verbs, 2 * verbCount);
    }
    if (valueCount + MOST_VALUES > values.length) {
      grow();
    }
    verbs[verbCount++] = verb;
    return this;
  }

  private void grow() {
    int length = 2 * valueCount + FIRST_VALUES;
    double[] room = SPARE.get();
    if (room != null && room.length >= length) {
      SPARE.set(null);
    } else {
      room = new double[length];
    }
    System.arraycopy(values, 0, room, 0, valueCount);
    values = room;
  }

  private PathBuilder point(double x, double y) {
    values[valueCount++] = x;
    values[valueCount++] = y;
    return this;
  }

  private PathBuilder end(double x, double y) {
    penX = x;
    penY = y;
    return point(x, y);
  }
}
