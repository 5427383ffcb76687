package dev.frisket.tess;

import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Polygon;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/**
 * Maps polygons to pixels and cuts them to a rectangle, keeping every winding number inside it. It
 * cuts before the perspective divide (Sutherland and Hodgman), so what lies behind the eye is gone.
 */
public final class Projector {
  private static final int SIDES = 4;

  private final Matrix3d matrix = new Matrix3d();

  /** For each side, a, b and c such that ax + by + c is not negative inside, before the mapping. */
  private final double[] sides = new double[3 * SIDES];

  private Polygon kept = new Polygon();
  private Polygon spare = new Polygon();
  private boolean affine;
  private double left;
  private double top;
  private double right;
  private double bottom;

  /** Creates scratch space for any number of polygons. */
  public Projector() {}

  /** Sets the mapping and the rectangle for the calls that follow. */
  public Projector aim(Matrix3dc m, double left, double top, double right, double bottom) {
    matrix.set(m);
    affine = Matrices.isAffine(m);
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    setSide(0, 1, 0, -left);
    setSide(1, -1, 0, right);
    setSide(2, 0, 1, -top);
    setSide(3, 0, -1, bottom);
    return this;
  }

  /** Replaces {@code out} with the visible part of a polygon, in pixels. */
  public Polygon project(Polygon in, Polygon out) {
    return cut(in, out.clear(), true);
  }

  /** Replaces {@code out} with the visible part of a polygon, in its own coordinates. */
  public Polygon visiblePart(Polygon in, Polygon out) {
    return cut(in, out.clear(), false);
  }

  private Polygon cut(Polygon in, Polygon out, boolean mapped) {
    for (int contour = 0; contour < in.contours(); contour++) {
      Polygon source = in;
      int start = in.start(contour);
      int end = in.end(contour);
      for (int side = 0; side < SIDES; side++) {
        if (strays(source, start, end, side)) {
          source = cutSide(source, start, end, side);
          start = 0;
          end = source.points();
        }
      }
      write(source, start, end, out, mapped);
    }
    return out;
  }

  private boolean strays(Polygon in, int start, int end, int side) {
    for (int i = start; i < end; i++) {
      if (!(depth(side, in.x(i), in.y(i)) >= 0)) {
        return true;
      }
    }
    return false;
  }

  private Polygon cutSide(Polygon in, int start, int end, int side) {
    Polygon out = spare.clear();
    spare = kept;
    kept = out;
    double before = depth(side, in.x(end - 1), in.y(end - 1));
    for (int i = start, from = end - 1; i < end; from = i++) {
      double here = depth(side, in.x(i), in.y(i));
      if (here > 0 && before < 0) {
        addCrossing(in, i, from, here / (here - before), side, out);
      } else if (here < 0 && before > 0) {
        addCrossing(in, from, i, before / (before - here), side, out);
      }
      if (here >= 0) {
        out.add(in.x(i), in.y(i));
      }
      before = here;
    }
    return out;
  }

  private void addCrossing(
      Polygon in, int inside, int outside, double share, int side, Polygon out) {
    double x = in.x(inside) + (in.x(outside) - in.x(inside)) * share;
    double y = in.y(inside) + (in.y(outside) - in.y(inside)) * share;
    // Between very distant ends, rounding can leave the point far off the side. Solving for it
    // puts it back.
    double a = sides[3 * side];
    double b = sides[3 * side + 1];
    double c = sides[3 * side + 2];
    if (Math.abs(a) > Math.abs(b)) {
      out.add(-(b * y + c) / a, y);
    } else {
      out.add(x, -(a * x + c) / b);
    }
  }

  private void write(Polygon in, int start, int end, Polygon out, boolean mapped) {
    Matrix3d m = matrix;
    for (int i = start; i < end; i++) {
      double x = in.x(i);
      double y = in.y(i);
      if (mapped) {
        double scale = affine ? 1 : 1 / (m.m02 * x + m.m12 * y + m.m22);
        out.add(
            clamp((m.m00 * x + m.m10 * y + m.m20) * scale, left, right),
            clamp((m.m01 * x + m.m11 * y + m.m21) * scale, top, bottom));
      } else {
        out.add(x, y);
      }
    }
    out.closeContour();
  }

  private double depth(int side, double x, double y) {
    return sides[3 * side] * x + sides[3 * side + 1] * y + sides[3 * side + 2];
  }

  private void setSide(int side, double ofX, double ofY, double ofW) {
    sides[3 * side] = ofX * matrix.m00 + ofY * matrix.m01 + ofW * matrix.m02;
    sides[3 * side + 1] = ofX * matrix.m10 + ofY * matrix.m11 + ofW * matrix.m12;
    sides[3 * side + 2] = ofX * matrix.m20 + ofY * matrix.m21 + ofW * matrix.m22;
  }

  /** Also tames NaN, so that nothing downstream indexes outside the rectangle. */
  private static double clamp(double value, double low, double high) {
    return value > high ? high : value >= low ? value : low;
  }
}
