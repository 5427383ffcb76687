package dev.frisket.render.plan;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.shape.EdgeMode;
import dev.frisket.render.shape.GeometryCache;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.render.shape.Placement;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Gives draws their geometry. */
final class Shapes {
  /** Held apart, so that it is made on first use. */
  private static final class UnitSquare {
    static final Op FILL =
        ((Recording) Picture.record(c -> c.fill(VectorPath.rect(0, 0, 1, 1), Paint.color(-1))))
            .op(0);
  }

  final GeometryCache cache = new GeometryCache();

  /** Whether edges get exact coverage, rather than being left to the target's samples. */
  boolean analytic;

  private final Placement placement = new Placement();

  /** Drafts a draw of a shape's or a clip's path, or returns null if none of it shows. */
  @Nullable Draw draft(Op op, Scope scope) {
    double determinant = scope.matrix.mul(op.matrix, placement.matrix).determinant();
    if (determinant == 0 || !Double.isFinite(determinant)) {
      return null;
    }
    Draw draw = scope.pass.draft();
    draw.opacity = scope.opacity;
    draw.material.blendShape(op.blendMode);
    int samples = scope.pass.kind().samples();
    EdgeMode edges = edges(op.smooth, samples);
    if (edges == EdgeMode.EXACT
        && op.cornerRadius >= 0
        && draw.trySetRoundRect(op, placement.matrix, scope.clip)) {
      return draw.area.hasArea() ? draw : null;
    }
    placement.clip.set(scope.clip);
    placement.set(op.path, op.stroke, edges, samples);
    if (!placement.area.hasArea()) {
      return null;
    }
    PlacedShape shape = cache.place(op.path, op.stroke, placement, scope.lasting);
    if (shape == null) {
      shape = scope.pass.draws.queue.singleUse(op.path, op.stroke, placement);
    }
    draw.setShape(shape, placement);
    return draw;
  }

  /** Drafts a draw of an upright rectangle within the clip, or returns null if it is empty. */
  @Nullable Draw draftBox(Box box, Scope scope) {
    if (!box.hasArea()) {
      return null;
    }
    if (box.contains(new Box().set(box).roundOut(1))) {
      return Groups.draftRectangle(scope, box);
    }
    Scope inner = scope.enter();
    inner.clip.set(box);
    return draftSquare(
        new Matrix3d(box.width() + 2, 0, 0, 0, box.height() + 2, 0, box.left - 1, box.top - 1, 1),
        inner);
  }

  /** Drafts a draw of the unit square under a transform, which becomes the scope's. */
  @Nullable Draw draftSquare(Matrix3dc toPixels, Scope scope) {
    scope.matrix.set(toPixels);
    return draft(UnitSquare.FILL, scope);
  }

  private EdgeMode edges(boolean smooth, int samples) {
    if (analytic) {
      return smooth ? EdgeMode.EXACT : EdgeMode.SNAPPED;
    }
    return smooth || samples == 1 ? EdgeMode.SAMPLED : EdgeMode.SNAPPED;
  }
}
