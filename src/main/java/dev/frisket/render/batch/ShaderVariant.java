package dev.frisket.render.batch;

import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Vector4d;

/**
 * What a paint's shader may leave out, if every draw of a batch allows it. A software driver runs
 * both sides of a branch, so only a variant saves the work. Each name is the macro that picks it.
 */
enum ShaderVariant {
  GENERAL,
  /** Gradients of two colours, which need no search, with no perspective. */
  ONE_INTERVAL,
  /** Results of filters with no perspective. */
  AFFINE,

  /** Shadows with corners so small, and sides so far apart, that only the nearest counts. */
  NEAREST_BLOT,
  /** Shadows with large corners. */
  ARCS;

  /** In deviations, as in {@code shadow.glsl}. */
  private static final double BLOT_RADIUS = 3.2;

  private static final double CORNER_REACH = 5;

  /** Inverting an affine transform can leave this much in its last entry. */
  private static final double ROUNDING = 1e-12;

  static ShaderVariant of(Draw draw) {
    return switch (draw.state.shading) {
      case SHADOW -> ofShadow(draw.parameters);
      case FILTERED -> isAffine(draw.toPaint) ? AFFINE : GENERAL;
      case LINEAR, RADIAL, SWEEP ->
          isAffine(draw.toPaint)
                  && PaintTable.hasOneInterval(Objects.requireNonNull(draw.gradient).gradient())
              ? ONE_INTERVAL
              : GENERAL;
      default -> GENERAL;
    };
  }

  private static boolean isAffine(Matrix3d m) {
    return m.m02 == 0 && m.m12 == 0 && Math.abs(m.m22 - 1) < ROUNDING;
  }

  private static ShaderVariant ofShadow(Vector4d shape) {
    if (shape.z > BLOT_RADIUS) {
      return ARCS;
    }
    return Math.min(shape.x, shape.y) >= CORNER_REACH ? NEAREST_BLOT : GENERAL;
  }
}
