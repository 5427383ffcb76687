package dev.frisket.render.curve;

import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/** How the space of a table's records is seen: in which place, within which clip, and how large. */
public final class CurveView {
  /** A clip that cuts nothing. Its sides are still small enough to interpolate in floats. */
  public static final double NO_CLIP = 1e9;

  public final Matrix3d matrix = new Matrix3d();

  /** In pixels. */
  public final Box clip = new Box().set(-NO_CLIP, -NO_CLIP, NO_CLIP, NO_CLIP);

  /** The pixels from which a patch's pen can reach the clip. */
  private final Box surroundings = new Box();

  private final VisiblePart visible = new VisiblePart();
  private boolean affine = true;

  /** Creates the view of records that are in pixels already. */
  public CurveView() {}

  /**
   * Looks at some bounds, and returns whether any of them shows.
   *
   * @param pixelReach how far past them pens may reach
   */
  public boolean look(Matrix3dc toPixels, Box within, Box bounds, double pixelReach) {
    matrix.set(toPixels);
    clip.set(within);
    affine = Matrices.isAffine(matrix);
    surroundings.set(within).pad(pixelReach);
    if (affine) {
      visible.scale = Matrices.stretch(matrix);
      return meets(bounds);
    }
    return visible.find(matrix, bounds, surroundings);
  }

  /** Returns whether it has no perspective. */
  public boolean isAffine() {
    return affine;
  }

  /** Returns the most pixels to a unit in all that shows. */
  public double scale() {
    return visible.scale;
  }

  /** Returns the scale at which to flatten the curves in a box, or 0 if it is out of sight. */
  public double scaleOf(Box box) {
    return !meets(box) ? 0 : affine ? visible.scale : visible.scaleFor(matrix, box);
  }

  private boolean meets(Box box) {
    Matrix3d m = matrix;
    Box s = surroundings;
    return !box.isEmpty()
        && reaches(box, m.m00 - s.left * m.m02, m.m10 - s.left * m.m12, m.m20 - s.left * m.m22)
        && reaches(box, m.m01 - s.top * m.m02, m.m11 - s.top * m.m12, m.m21 - s.top * m.m22)
        && reaches(box, s.right * m.m02 - m.m00, s.right * m.m12 - m.m10, s.right * m.m22 - m.m20)
        && reaches(
            box, s.bottom * m.m02 - m.m01, s.bottom * m.m12 - m.m11, s.bottom * m.m22 - m.m21);
  }

  /** Returns whether {@code ax + by + c} is not negative somewhere in a box. */
  private static boolean reaches(Box box, double a, double b, double c) {
    return a * (a > 0 ? box.right : box.left) + b * (b > 0 ? box.bottom : box.top) + c >= 0;
  }
}
