package dev.frisket.chromium.draw;

import org.joml.Matrix4dc;
import org.joml.Vector4d;

/**
 * Where a path's plane lies in eye or clip space: the images of its x axis, y axis and origin. It
 * is kept in doubles, so that a deep zoom loses nothing before the origin has moved near the view.
 */
final class Plane {
  /** The floats that {@link #write} puts. */
  static final int FLOATS = 12;

  final Vector4d xAxis = new Vector4d();
  final Vector4d yAxis = new Vector4d();
  final Vector4d origin = new Vector4d();

  /** Becomes a matrix times an instance's transform, given as {@link TransformType} reads it. */
  void set(Matrix4dc matrix, double[] t) {
    xAxis.set(t[0], t[1], t[2], 0).mul(matrix);
    yAxis.set(t[3], t[4], t[5], 0).mul(matrix);
    origin.set(t[6], t[7], t[8], 1).mul(matrix);
  }

  double x(double x, double y) {
    return xAxis.x * x + yAxis.x * y + origin.x;
  }

  double y(double x, double y) {
    return xAxis.y * x + yAxis.y * y + origin.y;
  }

  double w(double x, double y) {
    return xAxis.w * x + yAxis.w * y + origin.w;
  }

  /** Puts the three vectors, with the origin moved to a point of the path. */
  void write(double x, double y, Records out) {
    out.put(xAxis.x, xAxis.y, xAxis.z, xAxis.w);
    out.put(yAxis.x, yAxis.y, yAxis.z, yAxis.w);
    out.put(x(x, y), y(x, y), xAxis.z * x + yAxis.z * y + origin.z, w(x, y));
  }
}
