package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.curve.CurveCache;
import dev.frisket.render.curve.CurvePlacer;
import dev.frisket.render.filter.FilterResult;
import dev.frisket.render.route.EdgeMode;
import dev.frisket.render.route.RoundRect;
import dev.frisket.render.route.Route;
import dev.frisket.render.route.Router;
import dev.frisket.render.shape.GeometryCache;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.render.shape.Placement;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Drafts the draws of fills, strokes and clips: gives them their geometry, but no paint. */
final class ShapePlanner {
  final GeometryCache cache = new GeometryCache();
  final CurveCache curves = new CurveCache();

  /** Whether edges get exact coverage, rather than being left to the target's samples. */
  boolean analytic;

  final Router router;
  private final CurvePlacer placer;
  private final Placement placement = new Placement();
  private final Box clip = new Box();

  // Of the command that was routed last.
  private final Matrix3d toPixels = new Matrix3d();
  private final RoundRect roundRect = new RoundRect();

  ShapePlanner(Router router) {
    this.router = router;
    placer = new CurvePlacer(router, curves);
  }

  /** Returns the route of a command's path, or null if that has to be tessellated first. */
  @Nullable Route route(Op op, Scope scope) {
    scope.matrix.mul(op.matrix, toPixels);
    return router.forShape(op, toPixels, edges(op, scope), roundRect);
  }

  /** Drafts a draw of a command's path, or returns null if none of it shows. */
  @Nullable Draw draft(Op op, Scope scope) {
    return draft(op, route(op, scope), scope);
  }

  /** The same for the command that was routed last. */
  @Nullable Draw draft(Op op, @Nullable Route route, Scope scope) {
    double determinant = toPixels.determinant();
    if (determinant == 0 || !Double.isFinite(determinant)) {
      return null;
    }
    Draw draw = scope.pass.draft();
    draw.opacity = scope.opacity;
    draw.state.blendShape(op.blendMode);
    if (route == Route.ROUND_RECT) {
      draw.setRoundRect(roundRect, scope.clip);
      return draw.area.hasArea() ? draw : null;
    }
    int samples = scope.pass.kind().samples();
    EdgeMode edges = edges(op, scope);
    if (edges == EdgeMode.SAMPLED) {
      CurvePlacer.Outcome outcome =
          placer.place(op, toPixels, scope.clip, samples, scope.lasting, draw.curves());
      if (outcome != CurvePlacer.Outcome.NEEDS_TILES) {
        draw.setCurves();
        return outcome == CurvePlacer.Outcome.PLACED ? draw : null;
      }
      edges = EdgeMode.insteadOf(samples);
    }
    if (!placement.set(op, toPixels, scope.clip, edges, samples)) {
      return null;
    }
    PlacedShape shape = cache.place(op.path, op.stroke, placement, scope.lasting);
    if (shape == null) {
      shape = scope.pass.draws.queue.singleUse(op.path, op.stroke, placement);
    }
    draw.setShape(shape, placement);
    return draw;
  }

  /** Drafts a draw of some whole pixels within the clip, or returns null if none shows. */
  @Nullable Draw draftPixels(Box pixels, Scope scope) {
    if (!clip.set(pixels).intersect(scope.clip).hasArea()) {
      return null;
    }
    if (clip.hasWholeEdges()) {
      Draw draw = scope.pass.draft();
      draw.setRectangle(clip);
      draw.opacity = scope.opacity;
      return draw;
    }
    // With samples, a clip may cut through pixels, which a cover cannot.
    clip.roundOut(1);
    return draftSquare(
        new Matrix3d(clip.width(), 0, 0, 0, clip.height(), 0, clip.left, clip.top, 1), scope);
  }

  /** Drafts a draw of the unit square under a transform. */
  @Nullable Draw draftSquare(Matrix3dc squareToPixels, Scope scope) {
    Scope inner = scope.enter();
    inner.matrix.set(squareToPixels);
    return draft(FilterResult.unitSquare(), inner);
  }

  private EdgeMode edges(Op op, Scope scope) {
    return EdgeMode.of(op, analytic, scope.pass.kind().samples());
  }
}
