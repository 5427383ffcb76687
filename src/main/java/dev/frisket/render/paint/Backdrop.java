package dev.frisket.render.paint;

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
import java.util.function.Supplier;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a layer with a backdrop filter starts from: a copy of the pixels under it, and the commands
 * that draw the copy through the filter.
 */
public record Backdrop(Target copy, Recording filtered) {
  private static final Target.Kind COPY = Target.Kind.forPixels(Texture.Format.RGBA8);

  /** How far the copy's edge pixels are carried on, so that a blur does not fade towards them. */
  private static final double MARGIN = 2048;

  /**
   * Copies what lies under a layer, or returns null if the layer has no use for it.
   *
   * @param area whole pixels
   * @param source returns the target, with all earlier draws painted
   */
  public static @Nullable Backdrop capture(
      Op layer, Matrix3dc outer, Box area, Supplier<Target> source, TargetPool targets) {
    Filter filter = layer.compositing.backdrop();
    if (filter == null) {
      return null;
    }
    Matrix3d fromPixels = outer.mul(layer.matrix, new Matrix3d()).invert();
    if (!fromPixels.isFinite() || !area.hasArea()) {
      return null;
    }
    Target under = source.get();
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
}
