package dev.frisket.tess;

import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.PolygonClipper;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/**
 * Maps polygons to pixels and cuts them to a rectangle, keeping every winding number inside it. It
 * cuts before the perspective divide, so what lies behind the eye is gone.
 */
public final class Projector {
  private static final int SIDES = 4;

  private final Matrix3d matrix = new Matrix3d();

  /** For each side, a, b and c such that ax + by + c is not negative inside, before the mapping. */
  private final double[] sides = new double[3 * SIDES];

  private final PolygonClipper clipper = new PolygonClipper();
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
    Polygon kept = in;
    for (int side = 0; side < sides.length; side += 3) {
      kept = clipper.toHalfPlane(kept, sides[side], sides[side + 1], sides[side + 2]);
    }
    for (int contour = 0; contour < kept.contours(); contour++) {
      write(kept, kept.start(contour), kept.end(contour), out, mapped);
    }
    return out;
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
