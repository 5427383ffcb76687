package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rounded rectangle under a Gaussian blur.
 *
 * @param shape the rectangle that is blurred, after the offset and the spread; it may be empty
 * @param hole for an inner shadow, the path that it shows in; it is then dark outside the shape
 */
public record Shadow(
    Rect shape, double radius, double deviation, int color, @Nullable VectorPath hole) {
  private static final Paint OPAQUE = Paint.color(0xFF000000);

  /** Sets a box to the bounds of what this paints, and returns it. */
  public Box bounds(Box out) {
    return hole != null
        ? out.set(hole.bounds())
        : out.set(shape).pad(Operation.Blur.REACH * deviation);
  }

  /** The same for an outer shadow, but only as far as it is half a level of 8-bit alpha or more. */
  public Box visibleBounds(Box out) {
    // This is near the inverse of the normal distribution.
    double deviations = Math.sqrt(2 * Math.log(2 * Math.max(color >>> 24, 1))) - 0.65;
    return out.set(shape).pad(deviations * deviation);
  }

  /** Returns a recorded shadow as a blurred layer, which can be drawn under any transform. */
  public static Recording asLayer(Op op) {
    return (Recording)
        Picture.record(
            canvas -> {
              canvas.setSmooth(op.smooth);
              canvas.setOpacity(op.paint.opacity());
              Objects.requireNonNull(op.shadow).drawAsLayer(canvas);
            });
  }

  void drawAsLayer(Canvas canvas) {
    Filter blur = Filter.blur(deviation);
    canvas.save();
    if (hole != null) {
      canvas.clip(hole);
      canvas.saveLayer(Layer.filtered(Filter.color(color).blended(blur, BlendMode.SOURCE_OUT)));
    } else {
      canvas.saveLayer(deviation == 0 ? Layer.isolated() : Layer.filtered(blur));
    }
    fillShape(canvas, hole != null ? OPAQUE : Paint.color(color));
    canvas.restore();
    canvas.restore();
  }

  /** Fills the rectangle, without its blur. */
  void fillShape(Canvas canvas, Paint paint) {
    if (!shape.isEmpty()) {
      canvas.save();
      canvas.setSmooth(true);
      VectorPath outline = VectorPath.roundRect(shape, radius, radius);
      if (deviation > 0) {
        // Four samples place an edge to a quarter of a pixel, which a narrow blur would show.
        ((Recorder) canvas).fillExactly(outline, (PaintImpl) paint);
      } else {
        canvas.fill(outline, paint);
      }
      canvas.restore();
    }
  }
}
