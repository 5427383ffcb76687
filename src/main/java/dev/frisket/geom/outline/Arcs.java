package dev.frisket.geom.outline;

import dev.frisket.geom.PathBuilder;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;

/** Writes elliptical arcs as exact conics of at most a quarter turn each. */
public final class Arcs {
  private Arcs() {}

  /** Adds an arc given by its end points, by the conversion in SVG's implementation notes. */
  public static void between(
      PathBuilder path,
      double x0,
      double y0,
      double rx,
      double ry,
      double rotation,
      boolean large,
      boolean clockwise,
      double x1,
      double y1) {
    if (x0 == x1 && y0 == y1) {
      return;
    }
    // Half the chord, in the frame where the ellipse is the unit circle.
    double cos = Math.cos(rotation);
    double sin = Math.sin(rotation);
    double halfX = (cos * (x1 - x0) + sin * (y1 - y0)) / (2 * rx);
    double halfY = (cos * (y1 - y0) - sin * (x1 - x0)) / (2 * ry);
    double half = Math.hypot(halfX, halfY);
    if (!Double.isFinite(half) || half == 0 || (half < 1e-12 && !large)) {
      path.lineTo(x1, y1);
      return;
    }
    double growth = Math.max(half, 1);
    double sine = half / growth;
    double toCenter = Math.sqrt(1 - sine * sine) * (large == clockwise ? -1 : 1);
    double centerX = -halfY / half * toCenter;
    double centerY = halfX / half * toCenter;
    var ellipse =
        new Matrix3x2d()
            .translate(x0 / 2 + x1 / 2, y0 / 2 + y1 / 2)
            .rotate(rotation)
            .scale(rx * growth, ry * growth)
            .translate(centerX, centerY);
    double start = Math.atan2(-halfY / growth - centerY, -halfX / growth - centerX);
    double sweep = large ? 2 * (Math.PI - Math.asin(sine)) : 2 * Math.asin(sine);
    conics(path, ellipse, start, clockwise ? sweep : -sweep, new Vector2d(x1, y1));
  }

  /** Adds a circular arc whose first point is the pen's. */
  public static void around(
      PathBuilder path, double centerX, double centerY, double radius, double start, double sweep) {
    var circle = new Matrix3x2d().translate(centerX, centerY).scale(radius);
    conics(path, circle, start, sweep, at(circle, start + sweep, 1));
  }

  /** Adds a line from the pen, and the arc that touches both sides of a corner. */
  public static void inCorner(
      PathBuilder path,
      double x0,
      double y0,
      double x1,
      double y1,
      double x2,
      double y2,
      double radius) {
    Vector2d in = new Vector2d(x1 - x0, y1 - y0).normalize();
    Vector2d out = new Vector2d(x2 - x1, y2 - y1).normalize();
    double sine = in.x * out.y - in.y * out.x;
    if (!(Math.abs(sine) > 1e-12) || radius == 0) {
      path.lineTo(x1, y1);
      return;
    }
    double reach = radius * in.distance(out) / new Vector2d(in).add(out).length();
    path.lineTo(x1 - reach * in.x, y1 - reach * in.y)
        .arcTo(radius, radius, 0, false, sine > 0, x1 + reach * out.x, y1 + reach * out.y);
  }

  private static void conics(
      PathBuilder path, Matrix3x2d ellipse, double start, double sweep, Vector2d end) {
    int count = Math.max(1, (int) Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
    double step = sweep / count;
    double weight = Math.cos(step / 2);
    for (int i = 1; i <= count; i++) {
      Vector2d control = at(ellipse, start + (i - 0.5) * step, 1 / weight);
      Vector2d to = i == count ? end : at(ellipse, start + i * step, 1);
      path.conicTo(control.x, control.y, to.x, to.y, weight);
    }
  }

  private static Vector2d at(Matrix3x2d ellipse, double angle, double distance) {
    return ellipse.transformPosition(
        new Vector2d(distance * Math.cos(angle), distance * Math.sin(angle)));
  }
}
