package dev.frisket.svg.load;

import dev.frisket.geom.Dash;
import dev.frisket.geom.PathSink;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/** Estimates the dashes of a stroke that show, along the lines between its control points. */
final class DashCounter implements PathSink {
  private final Box window;
  private final Box leg = new Box();
  private double length;
  private double startX;
  private double startY;
  private double penX;
  private double penY;

  private DashCounter(Box window) {
    this.window = window;
  }

  static long count(VectorPath path, Stroke stroke, Matrix3dc toPixels, Box pixels) {
    Matrix3d toPath = toPixels.invert(new Matrix3d());
    if (!toPath.isFinite()) {
      return 0;
    }
    var counter = new DashCounter(new Box().set(pixels).transform(toPath).pad(stroke.width()));
    path.replay(counter);
    Dash dash = stroke.dash();
    double period = 0;
    for (int i = 0; i < dash.count(); i++) {
      period += dash.length(i);
    }
    double scale = stroke.isScaling() ? 1 : Math.sqrt(Math.abs(toPixels.determinant()));
    return (long) (counter.length * scale / period * dash.count() / 2);
  }

  @Override
  public void moveTo(double x, double y) {
    startX = x;
    startY = y;
    penX = x;
    penY = y;
  }

  @Override
  public void lineTo(double x, double y) {
    if (!leg.clear().include(penX, penY).include(x, y).intersect(window).isEmpty()) {
      length += Math.sqrt(leg.width() * leg.width() + leg.height() * leg.height());
    }
    penX = x;
    penY = y;
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    lineTo(x1, y1);
    lineTo(x, y);
  }

  @Override
  public void conicTo(double x1, double y1, double x, double y, double weight) {
    quadTo(x1, y1, x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    lineTo(x1, y1);
    quadTo(x2, y2, x, y);
  }

  @Override
  public void close() {
    lineTo(startX, startY);
  }
}
