package dev.frisket.chromium.draw;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A matrix, with the copies that have been pushed. It is Frisket's own or the driver's. */
public abstract sealed class MatrixStack permits OwnMatrices.Stack, DriverMatrices.Stack {
  private static final int VALUES = 16;

  /** For each cell of a 4 x 4 matrix by columns, its value among a smaller one's, or a dot. */
  private static final String CELLS_3X2 = "01..23......45..";

  private static final String CELLS_3X3 = "01.234.5....67.8";

  MatrixStack() {}

  /** Reads 16 values by columns. */
  public static Matrix4d of4x4(@Nullable FloatBuffer m) {
    return new Matrix4d().set(Arguments.floats("m", m, VALUES));
  }

  /** Reads 16 values by columns. */
  public static Matrix4d of4x4(@Nullable DoubleBuffer m) {
    DoubleBuffer source = Arguments.holding("m", m, VALUES);
    double[] values = new double[VALUES];
    source.get(source.position(), values);
    return new Matrix4d().set(values);
  }

  /** Reads an affine transform of x and y by columns. */
  public static Matrix4d of3x2(@Nullable FloatBuffer m) {
    return spread(Arguments.floats("m", m, 6), CELLS_3X2);
  }

  /** Reads a projective transform of x and y by columns. */
  public static Matrix4d of3x3(@Nullable FloatBuffer m) {
    return spread(Arguments.floats("m", m, 9), CELLS_3X3);
  }

  /** Replaces the matrix. */
  public abstract void load(Matrix4dc matrix);

  /** Multiplies the matrix on the right. */
  public abstract void multiply(Matrix4dc matrix);

  /** Keeps a copy of the matrix. */
  public abstract void push();

  /** Goes back to the last copy. */
  public abstract void pop();

  /** Replaces the matrix with the identity. */
  public void loadIdentity() {
    load(new Matrix4d());
  }

  /** Multiplies by a translation. */
  public void translate(double x, double y, double z) {
    multiply(new Matrix4d().translation(x, y, z));
  }

  /** Multiplies by a scaling. */
  public void scale(double x, double y, double z) {
    multiply(new Matrix4d().scaling(x, y, z));
  }

  /** Turns by degrees about an axis of any length; about none, nothing happens. */
  public void rotate(double degrees, double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length != 0) {
      multiply(
          new Matrix4d().rotation(Math.toRadians(degrees), x / length, y / length, z / length));
    }
  }

  /** Multiplies by a parallel projection. */
  public void ortho(double left, double right, double bottom, double top, double near, double far) {
    requireVolume(left == right || bottom == top || near == far);
    multiply(new Matrix4d().setOrtho(left, right, bottom, top, near, far));
  }

  /** Multiplies by a perspective projection. */
  public void frustum(
      double left, double right, double bottom, double top, double near, double far) {
    requireVolume(left == right || bottom == top || near == far);
    if (near <= 0 || far <= 0) {
      throw Refusal.badValue(
          "near is %s and far is %s; both must be positive".formatted(near, far));
    }
    multiply(new Matrix4d().setFrustum(left, right, bottom, top, near, far).determineProperties());
  }

  private static Matrix4d spread(float[] given, String cells) {
    double[] values = new Matrix4d().get(new double[VALUES]);
    for (int i = 0; i < VALUES; i++) {
      if (cells.charAt(i) != '.') {
        values[i] = given[cells.charAt(i) - '0'];
      }
    }
    return new Matrix4d().set(values);
  }

  private static void requireVolume(boolean flat) {
    if (flat) {
      throw Refusal.badValue("the view has no volume; make each pair of opposite planes differ");
    }
  }
}
