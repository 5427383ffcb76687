package dev.frisket.canvas.recording;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** A paint: a source of colour, its placement in path space, and an opacity. */
public record PaintImpl(PaintSource source, Matrix3x2dc placement, double opacity)
    implements Paint {
  private static final Matrix3x2dc IDENTITY = new Matrix3x2d();

  /** Paints nothing. */
  public static final PaintImpl NONE = of(new PaintSource.Solid(0));

  /** Returns a source in its standard place. */
  public static PaintImpl of(PaintSource source) {
    return new PaintImpl(source, IDENTITY, 1);
  }

  /** See {@link Paint#linear}. */
  public static PaintImpl linear(double x0, double y0, double x1, double y1, Gradient gradient) {
    if (x0 == x1 && y0 == y1) {
      return lastColor(gradient);
    }
    return of(new PaintSource.Linear(gradient))
        .transformed(new Matrix3x2d(x1 - x0, y1 - y0, y0 - y1, x1 - x0, x0, y0));
  }

  /** See {@link Paint#radial}. */
  public static PaintImpl radial(
      double x0, double y0, double r0, double x1, double y1, double r1, Gradient gradient) {
    if (!(r0 >= 0 && r1 >= 0)) {
      throw new IllegalArgumentException("radii must not be negative, as in " + r0 + ", " + r1);
    }
    double distance = Math.hypot(x1 - x0, y1 - y0);
    if (distance == 0 && r0 == r1) {
      return lastColor(gradient);
    }
    // Scaled to about one unit, so that the shader's floats have the same accuracy at every size.
    double unit = Math.max(distance, Math.abs(r1 - r0));
    return of(new PaintSource.Radial(gradient, distance / unit, r0 / unit, r1 / unit))
        .transformed(
            new Matrix3x2d().translate(x0, y0).rotate(Math.atan2(y1 - y0, x1 - x0)).scale(unit));
  }

  /** See {@link Paint#sweep}. */
  public static PaintImpl sweep(double centerX, double centerY, double start, Gradient gradient) {
    return of(new PaintSource.Sweep(gradient))
        .transformed(new Matrix3x2d().translate(centerX, centerY).rotate(start));
  }

  /** See {@link Paint#pattern}. */
  public static PaintImpl pattern(Picture picture, Rect tile) {
    return tile.isEmpty() ? NONE : of(new PaintSource.Pattern((Recording) picture, tile));
  }

  @Override
  public PaintImpl transformed(Matrix3x2dc matrix) {
    Matrix3x2d placed = matrix.mul(placement, new Matrix3x2d());
    if (!placed.isFinite()) {
      throw new IllegalArgumentException("a paint's coordinates and transform must be finite");
    }
    if (source instanceof PaintSource.Solid) {
      return this;
    }
    return placed.determinant() == 0 ? NONE : new PaintImpl(source, placed, opacity);
  }

  @Override
  public PaintImpl faded(double factor) {
    return new PaintImpl(source, placement, opacity * clampOpacity(factor));
  }

  /** Sets {@code out} to the transform from this paint's space to pixels. */
  public Matrix3d toPixels(Matrix3dc scope, Matrix3dc shape, Matrix3d out) {
    Matrix3x2dc p = placement;
    out.set(p.m00(), p.m01(), 0, p.m10(), p.m11(), 0, p.m20(), p.m21(), 1);
    return scope.mul(shape.mul(out, out), out);
  }

  /** Returns whether this is known to paint nothing. */
  public boolean isInvisible() {
    return opacity == 0 || (source instanceof PaintSource.Solid solid && solid.color() >>> 24 == 0);
  }

  /** Returns whether this is one colour that hides what lies under it. */
  boolean isOpaqueColor() {
    return opacity == 1 && source instanceof PaintSource.Solid solid && solid.color() >>> 24 == 255;
  }

  /** Easing curves overshoot, so only NaN is an error. */
  static double clampOpacity(double opacity) {
    if (Double.isNaN(opacity)) {
      throw new IllegalArgumentException("an opacity must be a number from 0 to 1, not NaN");
    }
    return Math.max(0, Math.min(opacity, 1));
  }

  private static PaintImpl lastColor(Gradient gradient) {
    return of(new PaintSource.Solid(gradient.stops().get(gradient.stops().size() - 1).color()));
  }
}
