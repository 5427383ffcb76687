package dev.frisket.canvas.recording;

import dev.frisket.canvas.BoxShadow;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.Objects;

/** The settings of a box shadow, which become a {@link Shadow} once the box is known. */
public record BoxShadowImpl(
    boolean inner, double x, double y, double deviation, double spread, int color)
    implements BoxShadow {
  /** Refuses numbers that cannot be drawn. */
  public BoxShadowImpl {
    Operation.requireFinite("a shadow's offset", x, y);
    Operation.requireSizes("a blur's deviation", deviation);
    Operation.requireFinite("a shadow's spread", spread);
  }

  @Override
  public BoxShadow withSpread(double spread) {
    return new BoxShadowImpl(inner, x, y, deviation, spread, color);
  }

  /** See {@link Canvas#drawShadow}. */
  public void draw(Recorder canvas, Rect box, double radius) {
    Operation.requireSizes("a box's corner radius", radius);
    if (Objects.requireNonNull(box, "box").isEmpty()) {
      return;
    }
    double corner = Math.min(radius, Math.min(box.width(), box.height()) / 2);
    double growth = inner ? -spread : spread;
    double width = Math.max(0, box.width() + 2 * growth);
    double height = Math.max(0, box.height() + 2 * growth);
    canvas.shadow(
        new Shadow(
            new Rect(box.x() + x - growth, box.y() + y - growth, width, height),
            Math.min(spreadRadius(corner, growth), Math.min(width, height) / 2),
            deviation,
            color,
            inner ? VectorPath.roundRect(box, corner, corner) : null));
  }

  /**
   * Returns a corner's radius after a spread. By CSS's rule, one that is nearly square stays so.
   */
  public static double spreadRadius(double radius, double spread) {
    return radius < spread
        ? radius + spread * (1 + Math.pow(radius / spread - 1, 3))
        : Math.max(0, radius + spread);
  }
}
