package dev.frisket.geom.outline;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import org.joml.Matrix3dc;

/**
 * Maps a path to pixels through a perspective transform, so that a pen that does not scale can
 * stroke it there. What lies behind the eye, or very far off screen, is left out. The image of a
 * curve is approximated by halving it until mapping its control points is close enough.
 */
public final class PerspectivePath extends SegmentSink {
  /** In pixels. Dashes count from where the path enters this square, so it is far off screen. */
  private static final double GUARD = 1e7;

  private static final double TOLERANCE = 1.0 / 32;
  private static final int MAX_DEPTH = 32;
  private static final int SIDES = 4;

  private final Matrix3dc toPixels;
  private final Box window;
  private final PathBuilder out = VectorPath.builder();
  private final Curve mapped = new Curve();
  private boolean penDown;
  private boolean unbroken;

  private PerspectivePath(Matrix3dc toPixels, Box window) {
    this.toPixels = toPixels;
    this.window = window;
  }

  /** Returns a path's image, which is accurate inside a window of pixels. */
  public static VectorPath project(VectorPath path, Matrix3dc toPixels, Box window) {
    var projection = new PerspectivePath(toPixels, window);
    projection.walk(path);
    return projection.out.build();
  }

  @Override
  protected void begin(double x, double y) {
    penDown = outcode(x, y) == 0;
    unbroken = penDown;
    if (penDown) {
      out.moveTo(x(x, y), y(x, y));
    }
  }

  @Override
  protected void line(double x0, double y0, double x1, double y1) {
    double enter = 0;
    double leave = 1;
    for (int side = 0; side < SIDES; side++) {
      double from = depth(side, x0, y0);
      double to = depth(side, x1, y1);
      if (from <= 0) {
        enter = Math.max(enter, to <= 0 ? 1 : from / (from - to));
      } else if (to <= 0) {
        leave = Math.min(leave, from / (from - to));
      }
    }
    if (enter < leave) {
      startAt(x0 + (x1 - x0) * enter, y0 + (y1 - y0) * enter);
      double x = x1 - (x1 - x0) * (1 - leave);
      double y = y1 - (y1 - y0) * (1 - leave);
      out.lineTo(x(x, y), y(x, y));
    }
    if (enter >= leave || leave < 1) {
      lift();
    }
  }

  @Override
  protected void curve(Curve c) {
    curve(c, 0);
  }

  @Override
  protected void end(boolean closed) {
    if (closed && unbroken) {
      out.close();
    }
  }

  private void curve(Curve c, int depth) {
    int a = outcode(c.x0, c.y0);
    int b = outcode(c.x1, c.y1);
    int d = outcode(c.x2, c.y2);
    int e = outcode(c.x3, c.y3);
    if ((a & b & d & e) != 0) {
      lift();
    } else if ((a | b | d | e) == 0 && tryMap(c)) {
      startAt(c.x0, c.y0);
      if (mapped.weight == 0) {
        out.cubicTo(mapped.x1, mapped.y1, mapped.x2, mapped.y2, mapped.x3, mapped.y3);
      } else {
        out.conicTo(mapped.x1, mapped.y1, mapped.x3, mapped.y3, mapped.weight);
      }
    } else if (depth == MAX_DEPTH) {
      line(c.x0, c.y0, c.x3, c.y3);
    } else {
      var half = new Curve();
      half.setPart(c, 0, 0.5);
      curve(half, depth + 1);
      half.setPart(c, 0.5, 1);
      curve(half, depth + 1);
    }
  }

  /** Maps a curve's control points, and returns whether that is close enough to its image. */
  private boolean tryMap(Curve c) {
    mapped.setCubic(
        x(c.x0, c.y0),
        y(c.x0, c.y0),
        x(c.x1, c.y1),
        y(c.x1, c.y1),
        x(c.x2, c.y2),
        y(c.x2, c.y2),
        x(c.x3, c.y3),
        y(c.x3, c.y3));
    if (c.weight != 0) {
      // The image of a conic is exactly a conic.
      mapped.weight = c.weight * w(c.x1, c.y1) / Math.sqrt(w(c.x0, c.y0) * w(c.x3, c.y3));
      return true;
    }
    return mapped.misses(window, 0) || (agreesAt(c, 1.0 / 3) && agreesAt(c, 2.0 / 3));
  }

  private boolean agreesAt(Curve c, double t) {
    c.locate(t);
    mapped.locate(t);
    return Math.hypot(mapped.x - x(c.x, c.y), mapped.y - y(c.x, c.y)) <= TOLERANCE;
  }

  private void startAt(double x, double y) {
    if (!penDown) {
      out.moveTo(x(x, y), y(x, y));
      penDown = true;
    }
  }

  private void lift() {
    penDown = false;
    unbroken = false;
  }

  /** Returns a bit for each side of the guard square that a point is not inside. */
  private int outcode(double x, double y) {
    int code = 0;
    for (int side = 0; side < SIDES; side++) {
      code |= depth(side, x, y) > 0 ? 0 : 1 << side;
    }
    return code;
  }

  /** Is positive inside a side of the guard square, and linear in the path's coordinates. */
  private double depth(int side, double x, double y) {
    double coordinate = side < 2 ? homogeneousX(x, y) : homogeneousY(x, y);
    return GUARD * w(x, y) + (side % 2 == 0 ? coordinate : -coordinate);
  }

  private double x(double x, double y) {
    return homogeneousX(x, y) / w(x, y);
  }

  private double y(double x, double y) {
    return homogeneousY(x, y) / w(x, y);
  }

  private double homogeneousX(double x, double y) {
    return toPixels.m00() * x + toPixels.m10() * y + toPixels.m20();
  }

  private double homogeneousY(double x, double y) {
    return toPixels.m01() * x + toPixels.m11() * y + toPixels.m21();
  }

  private double w(double x, double y) {
    return toPixels.m02() * x + toPixels.m12() * y + toPixels.m22();
  }
}
