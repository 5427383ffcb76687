package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;

/**
 * A box shadow. It is recorded as a blurred layer, which a {@link ShadowStack} then stands in for,
 * so that it is still drawn where the closed form does not serve, as under perspective.
 *
 * @param layer what turns the filled shape into the shadow
 */
public record BoxShadowImpl(
    boolean inner, double x, double y, double spread, Paint paint, Layer layer)
    implements BoxShadow {
  private static final Paint OPAQUE = Paint.color(0xFF000000);

  /** See {@link BoxShadow#outer} and {@link BoxShadow#inner}. */
  public static BoxShadowImpl of(boolean inner, double x, double y, double deviation, int color) {
    Operation.requireFinite("a shadow's offset", x, y);
    Filter blur = Filter.blur(deviation);
    Layer layer =
        inner
            ? Layer.filtered(Filter.color(color).blended(blur, BlendMode.SOURCE_OUT))
            : deviation == 0 ? Layer.isolated() : Layer.filtered(blur);
    return new BoxShadowImpl(inner, x, y, 0, inner ? OPAQUE : Paint.color(color), layer);
  }

  @Override
  public BoxShadow withSpread(double spread) {
    Operation.requireFinite("a shadow's spread", spread);
    return new BoxShadowImpl(inner, x, y, spread, paint, layer);
  }

  /** See {@link Canvas#drawShadow}. */
  public void draw(Canvas canvas, Rect box, double radius) {
    Operation.requireSizes("a box's corner radius", radius);
    if (box.isEmpty()) {
      return;
    }
    double corner = Math.min(radius, Math.min(box.width(), box.height()) / 2);
    double growth = inner ? -spread : spread;
    double width = box.width() + 2 * growth;
    double height = box.height() + 2 * growth;
    canvas.save();
    if (inner) {
      canvas.clip(VectorPath.roundRect(box.x(), box.y(), box.width(), box.height(), corner));
    }
    canvas.setSmooth(true);
    canvas.saveLayer(layer);
    if (width > 0 && height > 0) {
      double grown = Math.min(grownRadius(corner, growth), Math.min(width, height) / 2);
      canvas.fill(
          VectorPath.roundRect(box.x() + x - growth, box.y() + y - growth, width, height, grown),
          paint);
    }
    canvas.restore();
    canvas.restore();
  }

  /** CSS's rule, by which a corner that is nearly square stays so. */
  private static double grownRadius(double radius, double growth) {
    return radius < growth
        ? radius + growth * (1 + Math.pow(radius / growth - 1, 3))
        : Math.max(0, radius + growth);
  }
}
