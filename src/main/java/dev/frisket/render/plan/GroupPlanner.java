package dev.frisket.render.plan;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Compositing;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.Shading;
import dev.frisket.render.paint.Backdrop;
import dev.frisket.render.paint.PaintBinder;
import dev.frisket.render.route.ClipRoute;
import dev.frisket.render.route.Router;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/** Plans clips and layers. */
final class GroupPlanner {
  private static final int BLACK = 0xFF000000;

  private final Planner planner;
  private final ShapePlanner shapes;
  private final Matrix3d toPixels = new Matrix3d();
  private final Box bounds = new Box();
  private final Box pixels = new Box();

  /** Made on first use, so that a drawing without filters loads none of their classes. */
  private @Nullable FilterPlanner filters;

  GroupPlanner(Planner planner) {
    this.planner = planner;
    this.shapes = planner.shapes;
  }

  /** Frees the longest unused results of filters, down to a budget. */
  void endFrame(long budget) {
    if (filters != null) {
      filters.runner.endFrame(budget);
    }
  }

  void close() {
    if (filters != null) {
      filters.close();
    }
  }

  void planClip(Recording recording, Op clip, Scope scope) {
    scope.matrix.mul(clip.matrix, toPixels);
    clip.clipBounds(toPixels, bounds);
    if (!scope.area.intersect(pixels.set(bounds).roundOut(1)).hasArea()) {
      return;
    }
    ClipRoute route = shapes.router.forClip(clip, toPixels, shapes.analytic, scope.area);
    if (planner.runner.listener != null) {
      planner.runner.listener.clipped(route);
    }
    switch (route) {
      case CUT -> {
        Scope inner = scope.enter();
        inner.clip.intersect(bounds).intersect(scope.area.roundOut(1));
        planner.walk(recording, clip.index + 1, clip.end, inner);
      }
      case LAYER -> {
        Scope layer = scope.enterLayer();
        planner.walk(recording, clip.index + 1, clip.end, layer);
        fillClip(clip, scope, layer, BlendMode.NORMAL);
      }
      case LAYER_OVER_BACKDROP -> planClipOverBackdrop(recording, clip, scope);
    }
  }

  void planLayer(Recording recording, Op op, Scope scope) {
    Compositing compositing = op.compositing;
    if (compositing.opacity() == 0 && !compositing.isUnbounded()) {
      return;
    }
    if (compositing.filter() != null) {
      if (filters == null) {
        filters = new FilterPlanner(planner);
      }
      filters.plan(recording, op, scope);
    } else if (Router.skipsLayer(recording, op, scope.opacity)) {
      Scope inner = scope.enter();
      inner.opacity *= compositing.opacity();
      planner.walk(recording, op.index + 1, op.end, inner);
    } else {
      planOffscreenLayer(recording, op, scope);
    }
  }

  /** Drafts a draw that fills a command's path with a finished layer, unless none of it shows. */
  @Nullable Draw draftWithLayer(Op op, Scope scope, Scope layer) {
    Draw draw = shapes.draft(op, scope.around(layer));
    if (draw != null) {
      PaintBinder.bindLayer(layer.pass, layer.offsetX, layer.offsetY, draw);
    }
    return draw;
  }

  private void fillClip(Op clip, Scope scope, Scope layer, BlendMode mode) {
    Draw draw = draftWithLayer(clip, scope, layer);
    if (draw != null) {
      draw.state.blendMode = mode;
      scope.pass.commit();
    }
  }

  private void planOffscreenLayer(Recording recording, Op op, Scope scope) {
    Compositing compositing = op.compositing;
    Backdrop backdrop =
        compositing.backdrop() == null
            ? null
            : Backdrop.capture(
                op,
                scope.matrix,
                scope.area.roundOut(1),
                scope.pass::flush,
                planner.device.targets);
    Scope layer = scope.enterLayer();
    if (backdrop != null) {
      planner.walkOnce(backdrop.filtered(), layer.enter());
      scope.pass.releaseLater(backdrop.copy());
    }
    planner.walk(recording, op.index + 1, op.end, layer);
    Compositing.Mask mask = compositing.mask();
    if (mask != null) {
      applyMask(mask, op, layer);
    }
    Draw draw = shapes.draftPixels(scope.area, scope.around(layer));
    if (draw != null) {
      PaintBinder.bindLayer(layer.pass, layer.offsetX, layer.offsetY, draw);
      draw.state.blendLayer(compositing.blendMode());
      draw.opacity *= compositing.opacity();
      scope.pass.commit();
    }
  }

  /** A mask is one more layer, which keeps its parent only as far as it is opaque itself. */
  private void applyMask(Compositing.Mask mask, Op op, Scope layer) {
    layer.area.set(layer.clip);
    Scope masking = layer.enterLayer();
    planner.walk(mask.picture(), 0, mask.picture().size(), masking.enterPicture(op.matrix));
    Draw draw = draftRectangle(layer, layer.area);
    PaintBinder.bindLayer(masking.pass, masking.offsetX, masking.offsetY, draw);
    draw.state.blendLayer(BlendMode.DESTINATION_IN);
    draw.state.shading = mask.luminance() ? Shading.LUMINANCE : Shading.LAYER;
    layer.pass.commit();
  }

  /**
   * A clip does not isolate, so blend modes inside it must see what lies under it. Its layer starts
   * as a copy of that, and afterwards replaces it as far as the path covers.
   */
  private void planClipOverBackdrop(Recording recording, Op clip, Scope scope) {
    Box area = scope.area.roundOut(1);
    scope
        .pass
        .flush()
        .resolve((int) area.left, (int) area.top, (int) area.right, (int) area.bottom);
    Scope layer = scope.enterLayer();
    Draw copy = draftRectangle(layer, layer.clip);
    PaintBinder.bindLayer(scope.pass, -layer.offsetX, -layer.offsetY, copy);
    layer.pass.commit();
    planner.walk(recording, clip.index + 1, clip.end, layer);

    Draw erase = shapes.draft(clip, scope.around(layer));
    if (erase != null) {
      PaintBinder.bindColor(BLACK, erase);
      erase.state.blendMode = BlendMode.DESTINATION_OUT;
      scope.pass.commit();
      fillClip(clip, scope, layer, BlendMode.PLUS);
    }
  }

  private static Draw draftRectangle(Scope scope, Box pixels) {
    Draw draw = scope.pass.draft();
    draw.setRectangle(pixels);
    draw.opacity = 1;
    return draw;
  }
}
