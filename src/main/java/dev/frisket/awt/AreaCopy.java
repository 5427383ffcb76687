package dev.frisket.awt;

import dev.frisket.awt.PixelGrid.Snap;
import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.recording.Compositing;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;

/** {@link java.awt.Graphics#copyArea}, as a backdrop filter. */
final class AreaCopy {
  /** A filter moves by the whole pixels in a distance, so rounding must not leave it short. */
  private static final double OVERSHOOT = 1 + 1e-9;

  private AreaCopy() {}

  /** Draws the pixels of an area of user space again, moved. */
  static void draw(GraphicsState state, Rect area, int dx, int dy) {
    Matrix3x2d toPixels = new Matrix3x2d(state.grid().toPixels);
    PixelGrid pixels = state.pixels();
    Vector2d from = toPixels.transformPosition(new Vector2d(area.x(), area.y()));
    Vector2d to = toPixels.transformPosition(new Vector2d(area.x() + dx, area.y() + dy));
    Vector2d move = pixels.snap(to, Snap.TO_EDGE).sub(pixels.snap(from, Snap.TO_EDGE));
    Rect source =
        pixels.snap(area.transformed(toPixels).intersection(state.device.bounds()), Snap.TO_EDGE);
    Rect target = state.clip().limit(source.transformed(new Matrix3x2d().translate(move)));
    if (target.isEmpty()) {
      return;
    }
    Filter moved = Filter.source().offset(move.x * OVERSHOOT, move.y * OVERSHOOT);
    Canvas canvas = state.canvas;
    canvas.save();
    canvas.transform(state.device.toCanvas);
    canvas.setSmooth(false);
    // A backdrop is read only inside the canvas's clip, so the graphics' clip is a mask instead.
    canvas.clip(VectorPath.rect(source.union(target)));
    canvas.saveLayer(layer(moved, mask(target, state.clip()), state.blend()));
    canvas.restore();
    canvas.restore();
  }

  private static Filter mask(Rect target, DeviceClip clip) {
    return Filter.picture(
        Picture.record(
            canvas -> {
              canvas.setSmooth(false);
              if (clip.path() != null) {
                canvas.clip(clip.path());
              }
              canvas.fill(VectorPath.rect(target), Paint.color(0xFF000000));
            }));
  }

  private static Layer layer(Filter moved, Filter mask, Composites.Blend blend) {
    if (!Compositing.isUnbounded(blend.mode())) {
      return Layer.opacity(blend.opacity())
          .withBlendMode(blend.mode())
          .withBackdropFilter(moved.blended(mask, BlendMode.SOURCE_IN));
    }
    // As a layer's, this mode would act outside the mask too. So the filter does the compositing.
    Filter under = Filter.source();
    Filter inside =
        moved
            .combined(under, 0, blend.opacity(), 0, 0)
            .blended(under, blend.mode())
            .blended(mask, BlendMode.SOURCE_IN);
    Filter outside = under.blended(mask, BlendMode.SOURCE_OUT);
    return Layer.isolated()
        .withBlendMode(BlendMode.SOURCE)
        .withBackdropFilter(inside.blended(outside, BlendMode.PLUS));
  }
}
