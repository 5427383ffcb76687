package dev.frisket.render.plan;

import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.TargetPool;
import dev.frisket.gl.device.Texture;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * What a layer with a backdrop filter starts from: a copy of the pixels under it, and the commands
 * that draw the copy through the filter.
 */
record Backdrop(Target copy, Recording filtered) {
  private static final Target.Kind COPY = Target.Kind.forPixels(Texture.Format.RGBA8);

  /** How far the copy's edge pixels are carried on, so that a blur does not fade towards them. */
  private static final double MARGIN = 2048;

  /** Copies what lies under a layer, or returns null if the layer has no use for it. */
  static @Nullable Backdrop capture(Op layer, Scope scope, TargetPool targets) {
    Filter filter = layer.compositing.backdrop();
    if (filter == null) {
      return null;
    }
    Matrix3d fromPixels = scope.matrix.mul(layer.matrix, new Matrix3d()).invert();
    if (!fromPixels.isFinite()) {
      return null;
    }
    Box area = scope.area.roundOut(1);
    Target under = scope.pass.flush();
    Target copy = targets.acquire(under.width(), under.height(), COPY);
    under.copyTo(copy, (int) area.left, (int) area.top, (int) area.right, (int) area.bottom);
    Image image = Image.ofTexture(copy.texture().id(), copy.width(), copy.height());
    PaintImpl pixels =
        PaintImpl.of(new PaintSource.Bitmap(image, Sampling.LINEAR, Spread.PAD, area.toRect()));
    Rect reach = new Box().set(area).pad(MARGIN).toRect();
    Picture filtered =
        Picture.record(
            canvas -> {
              canvas.transform(layer.matrix);
              canvas.saveLayer(Layer.filtered(filter));
              canvas.transform(fromPixels);
              canvas.fill(VectorPath.rect(reach), pixels);
            });
    return new Backdrop(copy, (Recording) filtered);
  }

  /** Draws the filtered copy into a layer, and frees the copy once the layer has been drawn. */
  void plan(Planner planner, Scope outer, Scope layer) {
    Scope once = layer.enter();
    once.lasting = false;
    planner.walk(filtered, 0, filtered.size(), once);
    outer.pass.releaseLater(copy);
  }
}
