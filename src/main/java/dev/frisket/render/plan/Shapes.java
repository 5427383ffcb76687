package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.shape.Edges;
import dev.frisket.render.shape.Placement;
import dev.frisket.render.shape.ShapeCache;
import org.jspecify.annotations.Nullable;

/** Gives draws their geometry. */
final class Shapes {
  final ShapeCache cache = new ShapeCache();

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
    Edges edges = edges(op.smooth, samples);
    if (edges == Edges.EXACT
        && op.cornerRadius >= 0
        && draw.trySetRoundRect(op, placement.matrix, scope.clip)) {
      return draw.area.hasArea() ? draw : null;
    }
    placement.clip.set(scope.clip);
    placement.set(op.path, op.stroke, edges, samples);
    if (!placement.area.hasArea()) {
      return null;
    }
    draw.setFigure(cache.figure(op.path, op.stroke, placement, scope.lasting), placement);
    return draw;
  }

  private Edges edges(boolean smooth, int samples) {
    if (analytic) {
      return smooth ? Edges.EXACT : Edges.SNAPPED;
    }
    return smooth || samples == 1 ? Edges.SAMPLED : Edges.SNAPPED;
  }
}
