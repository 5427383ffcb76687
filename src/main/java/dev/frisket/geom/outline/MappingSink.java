package dev.frisket.geom.outline;

import dev.frisket.geom.PathSink;
import org.joml.Matrix3d;

/** Passes segments on under an affine transform, which spares a transformed copy of the path. */
final class MappingSink implements PathSink {
  final Matrix3d matrix = new Matrix3d();

  private final PathSink out;

  MappingSink(PathSink out) {
    this.out = out;
  }

  @Override
  public void moveTo(double x, double y) {
    out.moveTo(x(x, y), y(x, y));
  }

  @Override
  public void lineTo(double x, double y) {
    out.lineTo(x(x, y), y(x, y));
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    out.quadTo(x(x1, y1), y(x1, y1), x(x, y), y(x, y));
  }

  @Override
  public void conicTo(double x1, double y1, double x, double y, double weight) {
    out.conicTo(x(x1, y1), y(x1, y1), x(x, y), y(x, y), weight);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    out.cubicTo(x(x1, y1), y(x1, y1), x(x2, y2), y(x2, y2), x(x, y), y(x, y));
  }

  @Override
  public void close() {
    out.close();
  }

  private double x(double x, double y) {
    return matrix.m00 * x + matrix.m10 * y + matrix.m20;
  }

  private double y(double x, double y) {
    return matrix.m01 * x + matrix.m11 * y + matrix.m21;
  }
}
