package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.Plate;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.ShadowStack;
import dev.frisket.canvas.recording.Silhouette;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.render.batch.Draw;
import org.joml.Matrix3d;

/** Plans a {@link ShadowStack}: each shadow is one cover, which {@code shadow.glsl} paints. */
final class Shadows {
  /** In pixels. A narrower blur would leave the edge short of anti-aliasing. */
  private static final double MIN_DEVIATION = 0.6;

  /** In deviations. Floats place the sides of a shadow up to this size well enough. */
  private static final double MAX_SIDE = 1 << 15;

  private final Planner planner;
  private final Shapes shapes;

  Shadows(Planner planner) {
    this.planner = planner;
    shapes = planner.shapes;
  }

  /** Plans a filtered layer and returns true, or returns false if it needs its filter. */
  boolean tryPlan(Recording recording, int index, Scope scope) {
    Op layer = recording.op(index);
    ShadowStack stack = layer.shadows;
    if (stack == null) {
      return false;
    }
    Matrix3d toPixels = scope.matrix.mul(layer.matrix, new Matrix3d());
    double opacity = scope.opacity * layer.compositing.opacity();
    if (!suits(stack, toPixels) || (opacity < 1 && stack.plates().size() > 1)) {
      return false;
    }
    for (Plate plate : stack.plates()) {
      Scope inner = scope.enter();
      inner.opacity = opacity;
      if (isCropped(plate, stack.silhouette())) {
        inner.clip.intersect(touched(new Box().set(plate.crop), toPixels));
      }
      if (plate.kind == Plate.Kind.CONTENT) {
        planner.walk(recording, index + 1, layer.end, inner);
      } else {
        plan(plate, stack.silhouette(), toPixels, inner);
      }
    }
    return true;
  }

  private static boolean suits(ShadowStack stack, Matrix3d toPixels) {
    if (!Matrices.isAffine(toPixels)) {
      return false;
    }
    double leastScale = Math.abs(toPixels.determinant()) / Matrices.stretch(toPixels);
    for (Plate plate : stack.plates()) {
      Box box = plate.box(stack.silhouette());
      boolean resolved =
          plate.deviation * leastScale >= MIN_DEVIATION
              && Math.max(box.width(), box.height()) <= MAX_SIDE * plate.deviation;
      if ((plate.kind == Plate.Kind.SHADOW && !resolved)
          || (isCropped(plate, stack.silhouette()) && !Matrices.keepsUpright(toPixels))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCropped(Plate plate, Silhouette silhouette) {
    return !plate.crop.contains(bounds(plate, silhouette));
  }

  /** Returns around what a plate would paint without its crop. */
  private static Box bounds(Plate plate, Silhouette silhouette) {
    if (plate.side == Plate.Side.INSIDE) {
      return new Box().set(silhouette.box());
    }
    return plate.inverted ? new Box().everything() : plate.reach(silhouette);
  }

  /**
   * A faint shadow falls below half a level sooner. This is near the normal distribution's inverse.
   */
  private static Box visibleBounds(Plate plate, Silhouette silhouette, double opacity) {
    double deviations = Math.sqrt(2 * Math.log(Math.max(510 * plate.alpha * opacity, 2))) - 0.65;
    return bounds(plate, silhouette).pad((deviations - Operation.Blur.REACH) * plate.deviation);
  }

  private void plan(Plate plate, Silhouette silhouette, Matrix3d toPixels, Scope scope) {
    Draw draw;
    if (plate.side == Plate.Side.INSIDE) {
      toPixels.mul(silhouette.toLayer(), scope.matrix);
      draw = shapes.draft(silhouette.fill(), scope);
    } else {
      // The offset is cut to whole pixels, which moves the shadow by less than one.
      Box pixels =
          touched(visibleBounds(plate, silhouette, scope.opacity), toPixels)
              .pad(plate.isMoved() ? 1 : 0);
      if (!pixels.intersect(scope.clip).hasArea()) {
        return;
      }
      draw = scope.pass.draft();
      draw.setSmoothRectangle(pixels);
      draw.opacity = scope.opacity;
    }
    if (draw != null) {
      paint(draw, plate, silhouette, toPixels);
      scope.pass.commit();
    }
  }

  private static void paint(Draw draw, Plate plate, Silhouette silhouette, Matrix3d toPixels) {
    Box box = plate.box(silhouette);
    double x = (box.left + box.right) / 2 + wholePixels(plate.offsetX, toPixels.m00, toPixels.m01);
    double y = (box.top + box.bottom) / 2 + wholePixels(plate.offsetY, toPixels.m10, toPixels.m11);
    double unit = plate.deviation;
    toPixels.mul(draw.toPaint.set(unit, 0, 0, 0, unit, 0, x, y, 1), draw.toPaint).invert();
    draw.parameters.set(
        box.width() / (2 * unit),
        box.height() / (2 * unit),
        silhouette.radius() / unit,
        plate.inverted ? 1 : 0);
    draw.color = 0xFF000000 | plate.rgb;
    draw.opacity *= plate.alpha;
    draw.paintWithShadow();
  }

  /** Returns an offset along an axis as a filter would apply it, given that axis in pixels. */
  private static double wholePixels(double offset, double axisX, double axisY) {
    double scale = Math.sqrt(axisX * axisX + axisY * axisY);
    return Operation.Offset.whole(offset * scale) / scale;
  }

  /** Turns bounds in the layer's space into the pixels that they touch. */
  private static Box touched(Box bounds, Matrix3d toPixels) {
    return bounds.transform(toPixels).pad(-Operation.Crop.ROUNDING).roundOut(1);
  }
}
