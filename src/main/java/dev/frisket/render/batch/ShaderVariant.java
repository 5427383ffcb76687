package dev.frisket.render.batch;

import org.joml.Matrix3d;
import org.joml.Vector4d;

/**
 * What a paint's shader may leave out, if every draw of a batch allows it. A software driver runs
 * both sides of a branch, so only a variant saves the work. Each name is the macro that picks it.
 */
enum ShaderVariant {
  NO_SHORTCUT,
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
    if (draw.isShadow()) {
      return ofShadow(draw);
    }
    if (draw.isPlain()) {
      return ONE_INTERVAL;
    }
    Matrix3d m = draw.toPaint;
    if (m.m02 != 0 || m.m12 != 0 || !(Math.abs(m.m22 - 1) < ROUNDING)) {
      return NO_SHORTCUT;
    }
    if (draw.ramp == null) {
      return AFFINE;
    }
    return PaintTable.hasOneInterval(draw.ramp.gradient()) ? ONE_INTERVAL : NO_SHORTCUT;
  }

  /** Returns whether the shader of a shading has this variant. */
  boolean serves(Shading shading) {
    return switch (shading) {
      case LINEAR, RADIAL, SWEEP -> this == ONE_INTERVAL;
      case SHADOW -> this == NEAREST_BLOT || this == ARCS;
      case FILTERED -> this == AFFINE;
      default -> false;
    };
  }

  /** Both of a shadow's shortcuts leave out the coverage of a rounded rectangle too. */
  private static ShaderVariant ofShadow(Draw draw) {
    Vector4d shape = draw.parameters;
    if (draw.route() != Draw.Route.ROUND_RECT || !draw.roundRect.isWholePixels()) {
      return NO_SHORTCUT;
    }
    if (shape.z > BLOT_RADIUS) {
      return ARCS;
    }
    return Math.min(shape.x, shape.y) >= CORNER_REACH ? NEAREST_BLOT : NO_SHORTCUT;
  }
}
