package dev.frisket.render.filter;

import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/**
 * The pixels in which a filter works: the layer's own space, scaled to about the size that it has
 * on the target. The origin is within a pixel of the layer's, so moving the picture by whole pixels
 * changes nothing on the grid.
 */
final class Grid {
  /** Past this, doubles no longer count single pixels. */
  static final double LONGEST = 1e15;

  /** The origin moves to the next pixel at a fraction that real transforms are unlikely to have. */
  private static final double PHASE = 0.0137;

  final double scaleX;
  final double scaleY;

  /** Whether the grid's pixels are the target's, be they mirrored or turned by right angles. */
  final boolean aligned;

  final Matrix3d fromLayer = new Matrix3d();
  final Matrix3d toTarget = new Matrix3d();

  /**
   * Fits a grid to a transform from the layer's space to the target's pixels.
   *
   * @param focus where in the layer's space the scale of a perspective is taken
   */
  Grid(Matrix3dc layerToTarget, Box focus) {
    boolean affine = Matrices.isAffine(layerToTarget);
    var m = new Matrix3d(layerToTarget);
    scaleX = affine ? Math.hypot(m.m00, m.m01) / Math.abs(m.m22) : scaleIn(m, focus);
    scaleY = affine ? Math.hypot(m.m10, m.m11) / Math.abs(m.m22) : scaleX;
    m.scale(1 / scaleX, 1 / scaleY, 1);
    aligned = affine && m.m22 == 1 && Math.abs(m.m00 * m.m01) + Math.abs(m.m10 * m.m11) < 1e-9;
    fromLayer.scaling(scaleX, scaleY, 1);
    toTarget.set(m);
    if (aligned) {
      double x = Math.floor(m.m20 + PHASE);
      double y = Math.floor(m.m21 + PHASE);
      toTarget.set(
          Math.rint(m.m00), Math.rint(m.m01), 0, Math.rint(m.m10), Math.rint(m.m11), 0, x, y, 1);
      fromLayer.m20 = toTarget.m00 * (m.m20 - x) + toTarget.m01 * (m.m21 - y);
      fromLayer.m21 = toTarget.m10 * (m.m20 - x) + toTarget.m11 * (m.m21 - y);
    }
  }

  /** Returns a horizontal length of the layer in pixels. */
  double across(double length) {
    return held(length * scaleX);
  }

  /** Returns a vertical length of the layer in pixels. */
  double down(double length) {
    return held(length * scaleY);
  }

  double x(double layerX) {
    return across(layerX) + fromLayer.m20;
  }

  double y(double layerY) {
    return down(layerY) + fromLayer.m21;
  }

  Area area(Rect rect) {
    return area(new Box().set(rect));
  }

  Area area(Box box) {
    return new Area(x(box.left), y(box.top), x(box.right), y(box.bottom));
  }

  private static double held(double pixels) {
    return Math.max(-LONGEST, Math.min(pixels, LONGEST));
  }

  private static double scaleIn(Matrix3dc m, Box focus) {
    double scale =
        Matrices.stretchAt(m, (focus.left + focus.right) / 2, (focus.top + focus.bottom) / 2);
    return scale > 0 && scale < LONGEST ? scale : 1;
  }
}
