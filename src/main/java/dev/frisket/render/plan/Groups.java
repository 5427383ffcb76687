package dev.frisket.render.plan;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Compositing;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.DrawList;
import dev.frisket.render.batch.RoundClip;
import dev.frisket.render.batch.Shading;
import dev.frisket.render.batch.TextureSource;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * Plans clips and layers. An upright rectangle clips the geometry itself, and any round corners of
 * it are cut by the shaders. Any other clip is a layer with which its path is then filled, so that
 * its edge is smoothed once for the whole group.
 */
final class Groups {
  private static final PaintSource.Solid BLACK = new PaintSource.Solid(0xFF000000);

  /** An edge this near to a pixel's is taken to be on it. */
  private static final double ROUNDING = 1e-3;

  private final Planner planner;
  private final Shapes shapes;

  private final Matrix3d toPixels = new Matrix3d();
  private final Box rectangle = new Box();

  /** Made on first use, so that a drawing without filters loads none of their classes. */
  private @Nullable FilteredLayers filtered;

  Groups(Planner planner) {
    this.planner = planner;
    this.shapes = planner.shapes;
  }

  /** Frees the longest unused results of filters, down to a budget. */
  void endFrame(long budget) {
    if (filtered != null) {
      filtered.runner.endFrame(budget);
    }
  }

  void close() {
    if (filtered != null) {
      filtered.close();
    }
  }

  void planClip(Recording recording, int index, Scope scope) {
    Op clip = recording.op(index);
    if (findRectangle(clip, scope)) {
      Scope inner = scope.enter();
      inner.clip.intersect(rectangle);
      planner.walk(recording, index + 1, clip.end, inner);
    } else if (clip.blends) {
      planClipOverBackdrop(recording, index, scope);
    } else if (!tryPlanRoundClip(recording, index, scope)) {
      Scope layer = scope.enterLayer();
      planner.walk(recording, index + 1, clip.end, layer);
      fillClip(clip, scope, layer, BlendMode.NORMAL);
    }
  }

  void planLayer(Recording recording, int index, Scope scope) {
    Op op = recording.op(index);
    Compositing compositing = op.compositing;
    if (compositing.opacity() == 0 && !compositing.isUnbounded()) {
      return;
    }
    if (compositing.filter() != null) {
      if (filtered == null) {
        filtered = new FilteredLayers(planner);
      }
      filtered.plan(recording, index, scope);
      return;
    }
    if (needsNoLayer(recording, index, scope)) {
      Scope inner = scope.enter();
      inner.opacity *= compositing.opacity();
      planner.walk(recording, index + 1, op.end, inner);
      return;
    }
    Backdrop backdrop = Backdrop.capture(op, scope, planner.device.targets);
    Scope layer = scope.enterLayer().clipTo(scope);
    if (backdrop != null) {
      backdrop.plan(planner, scope, layer);
    }
    planner.walk(recording, index + 1, op.end, layer);
    Compositing.Mask mask = compositing.mask();
    if (mask != null) {
      applyMask(mask, op, layer);
    }
    Draw draw = draftComposite(scope, layer, compositing.blendMode());
    draw.opacity = scope.opacity * compositing.opacity();
    scope.pass.commit();
  }

  /** Makes a draw take its colour from a layer, at an offset from its own pixels. */
  static void paintWithLayer(Draw draw, TextureSource page, int offsetX, int offsetY) {
    draw.material.shading = Shading.LAYER;
    draw.material.texture = page;
    draw.parameters.set(offsetX, offsetY, offsetX, offsetY);
  }

  /**
   * A draw can be cut by the corners of one clip only, so those of any other must be clear of it.
   */
  private boolean tryPlanRoundClip(Recording recording, int index, Scope scope) {
    Op clip = recording.op(index);
    DrawList draws = scope.pass.draws;
    RoundClip outer = draws.roundClip;
    boolean smooth = clip.smooth && (shapes.analytic || scope.pass.kind().samples() > 1);
    if (!smooth || (outer != null && outer.cuts(scope.area))) {
      return false;
    }
    RoundClip round = RoundClip.of(clip, scope.matrix.mul(clip.matrix, toPixels), scope.clip);
    if (round == null) {
      return false;
    }
    Scope inner = scope.enter();
    inner.clip.intersect(snapped(rectangle.set(round.outline()), ROUNDING));
    draws.roundClip = round;
    planner.walk(recording, index + 1, clip.end, inner);
    draws.roundClip = outer;
    return true;
  }

  /** Returns whether drawing a layer's content directly, and fainter, looks the same. */
  private static boolean needsNoLayer(Recording recording, int index, Scope scope) {
    Op op = recording.op(index);
    if (!op.compositing.isPlain()) {
      return false;
    }
    boolean blends = false;
    int count = 0;
    for (int i = index + 1; i < op.end; i = recording.op(i).end, count++) {
      blends |= recording.op(i).blends;
    }
    if (blends) {
      return false;
    }
    Op.Kind only = count == 1 ? recording.op(index + 1).kind : null;
    return only == Op.Kind.SHAPE
        || only == Op.Kind.LAYER
        || scope.opacity * op.compositing.opacity() == 1;
  }

  /** A mask is one more layer, which keeps its parent only as far as it is opaque itself. */
  private void applyMask(Compositing.Mask mask, Op op, Scope layer) {
    layer.area.set(layer.clip);
    Scope masking = layer.enterLayer();
    planner.walk(mask.picture(), 0, mask.picture().size(), masking.enterPicture(op.matrix));
    Draw draw = draftComposite(layer, masking, BlendMode.DESTINATION_IN);
    draw.material.shading = mask.luminance() ? Shading.LUMINANCE : Shading.LAYER;
    layer.pass.commit();
  }

  /**
   * A clip does not isolate, so blend modes inside it must see what lies under it. Its layer starts
   * as a copy of that, and afterwards replaces it as far as the path covers.
   */
  private void planClipOverBackdrop(Recording recording, int index, Scope scope) {
    Box area = scope.area.roundOut(1);
    scope
        .pass
        .flush()
        .resolve((int) area.left, (int) area.top, (int) area.right, (int) area.bottom);
    Scope layer = scope.enterLayer();
    Draw copy = draftRectangle(layer, layer.clip);
    paintWithLayer(copy, scope.pass, -layer.offsetX, -layer.offsetY);
    layer.pass.commit();
    Op clip = recording.op(index);
    planner.walk(recording, index + 1, clip.end, layer);
    Scope confined = scope.around(layer);
    Draw erase = shapes.draft(clip, confined);
    if (erase != null) {
      PaintBinder.apply(BLACK, erase);
      erase.material.blendMode = BlendMode.DESTINATION_OUT;
      scope.pass.commit();
      fillClip(clip, scope, layer, BlendMode.PLUS);
    }
  }

  private void fillClip(Op clip, Scope scope, Scope layer, BlendMode mode) {
    Scope confined = scope.around(layer);
    Draw draw = shapes.draft(clip, confined);
    if (draw != null) {
      paintWithLayer(draw, layer.pass, layer.offsetX, layer.offsetY);
      draw.material.blendMode = mode;
      scope.pass.commit();
    }
  }

  private static Draw draftComposite(Scope scope, Scope layer, BlendMode mode) {
    Draw draw = draftRectangle(scope, scope.area);
    paintWithLayer(draw, layer.pass, layer.offsetX, layer.offsetY);
    draw.material.blendLayer(mode);
    return draw;
  }

  /** Drafts a draw of a rectangle of whole pixels. */
  static Draw draftRectangle(Scope scope, Box pixels) {
    Draw draw = scope.pass.draft();
    draw.setRectangle(pixels);
    draw.opacity = 1;
    return draw;
  }

  /** Returns whether a clip can be applied as a rectangle, which it leaves in the field. */
  private boolean findRectangle(Op clip, Scope scope) {
    if (clip.cornerRadius != 0 || !Matrices.keepsUpright(scope.matrix.mul(clip.matrix, toPixels))) {
      return false;
    }
    Box r = rectangle.set(clip.path.bounds()).transform(toPixels);
    snapped(r, clip.smooth ? ROUNDING : 0.5).intersect(scope.clip);
    // An operator acts on whole pixels, so it needs the general way where a clip cuts through them.
    return !clip.blends
        || !r.hasArea()
        || (r.left % 1 + r.top % 1 + r.right % 1 + r.bottom % 1) == 0;
  }

  private static Box snapped(Box r, double within) {
    return r.set(
        snap(r.left, within), snap(r.top, within), snap(r.right, within), snap(r.bottom, within));
  }

  private static double snap(double edge, double within) {
    double whole = Math.floor(edge + 0.5);
    return Math.abs(whole - edge) <= within ? whole : edge;
  }
}
