package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL33C.GL_STACK_UNDERFLOW;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** The modelview or the projection matrix, with the copies that have been pushed. */
public final class MatrixStack {
  /** As deep as OpenGL's modelview stack has to be. */
  static final int MAX_DEPTH = 32;

  private static final int VALUES = 16;

  /** For each cell of a 4 x 4 matrix by columns, its value among a smaller one's, or a dot. */
  private static final String CELLS_3X2 = "01..23......45..";

  private static final String CELLS_3X3 = "01.234.5....67.8";

  private final Matrix4d top = new Matrix4d();
  private final Deque<Matrix4d> pushed = new ArrayDeque<>();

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

  /** Returns the matrix in use, to read or to change. */
  public Matrix4d top() {
    return top;
  }

  /** Keeps a copy of the matrix. */
  public void push() {
    if (depth() == MAX_DEPTH) {
      throw new Refusal(
          GL_STACK_OVERFLOW, "the stack holds " + MAX_DEPTH + " matrices; pop one first");
    }
    pushed.push(new Matrix4d(top));
  }

  /** Goes back to the last copy. */
  public void pop() {
    if (pushed.isEmpty()) {
      throw new Refusal(
          GL_STACK_UNDERFLOW, "no matrix has been pushed; match each pop with a push");
    }
    top.set(pushed.pop());
  }

  /** Turns by degrees about an axis of any length; about none, nothing happens. */
  public void rotate(double degrees, double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length != 0) {
      top.rotate(Math.toRadians(degrees), x / length, y / length, z / length);
    }
  }

  /** Multiplies by a parallel projection. */
  public void ortho(double left, double right, double bottom, double top, double near, double far) {
    requireVolume(left == right || bottom == top || near == far);
    this.top.ortho(left, right, bottom, top, near, far);
  }

  /** Multiplies by a perspective projection. */
  public void frustum(
      double left, double right, double bottom, double top, double near, double far) {
    requireVolume(left == right || bottom == top || near == far);
    if (near <= 0 || far <= 0) {
      throw Refusal.badValue(
          "near is %s and far is %s; both must be positive".formatted(near, far));
    }
    this.top.frustum(left, right, bottom, top, near, far);
  }

  int depth() {
    return pushed.size() + 1;
  }

  double[] values(boolean transposed) {
    return (transposed ? top.transpose(new Matrix4d()) : top).get(new double[VALUES]);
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
