package dev.frisket.chromium.draw;

import static dev.frisket.chromium.token.NVTokens.GL_PATH_MAX_MODELVIEW_STACK_DEPTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MAX_PROJECTION_STACK_DEPTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MODELVIEW_MATRIX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MODELVIEW_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MODELVIEW_STACK_DEPTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_PROJECTION_MATRIX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_PROJECTION_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_PROJECTION_STACK_DEPTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_TRANSPOSE_MODELVIEW_MATRIX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_TRANSPOSE_PROJECTION_MATRIX_NV;
import static org.lwjgl.opengl.GL11.GL_MATRIX_MODE;
import static org.lwjgl.opengl.GL11.GL_TRANSFORM_BIT;
import static org.lwjgl.opengl.GL33C.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL33C.GL_STACK_UNDERFLOW;

import dev.frisket.chromium.core.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Path matrices that Frisket keeps, in doubles. The driver's play no part. */
public final class OwnMatrices implements PathMatrices {
  /** As deep as OpenGL's modelview stack has to be. */
  private static final int MAX_DEPTH = 32;

  static final class Stack extends MatrixStack {
    private final Matrix4d top = new Matrix4d();
    private final Deque<Matrix4d> pushed = new ArrayDeque<>();

    @Override
    public void load(Matrix4dc matrix) {
      top.set(matrix);
    }

    @Override
    public void multiply(Matrix4dc matrix) {
      top.mul(matrix);
    }

    @Override
    public void push() {
      if (depth() == MAX_DEPTH) {
        throw new Refusal(
            GL_STACK_OVERFLOW, "the stack holds " + MAX_DEPTH + " matrices; pop one first");
      }
      pushed.push(new Matrix4d(top));
    }

    @Override
    public void pop() {
      if (pushed.isEmpty()) {
        throw new Refusal(
            GL_STACK_UNDERFLOW, "no matrix has been pushed; match each pop with a push");
      }
      top.set(pushed.pop());
    }

    private int depth() {
      return pushed.size() + 1;
    }

    private double[] values(boolean transposed) {
      return (transposed ? top.transpose(new Matrix4d()) : top).get(new double[16]);
    }
  }

  private final Stack modelview = new Stack();
  private final Stack projection = new Stack();
  private int matrixMode = GL_PATH_MODELVIEW_NV;

  /** Starts with two identities. */
  public OwnMatrices() {}

  @Override
  public MatrixStack stack(int mode) {
    return switch (mode) {
      case GL_PATH_MODELVIEW_NV -> modelview;
      case GL_PATH_PROJECTION_NV -> projection;
      default ->
          throw Refusal.badEnum(
              "matrixMode", mode, "the PATH_MODELVIEW or the PATH_PROJECTION token");
    };
  }

  @Override
  public MatrixStack selected() {
    return stack(matrixMode);
  }

  @Override
  public void select(int mode) {
    stack(mode);
    matrixMode = mode;
  }

  @Override
  public Matrix4dc modelview() {
    return modelview.top;
  }

  @Override
  public Matrix4dc projection() {
    return projection.top;
  }

  @Override
  public double @Nullable [] query(int pname) {
    return switch (pname) {
      case GL_PATH_MODELVIEW_MATRIX_NV -> modelview.values(false);
      case GL_PATH_PROJECTION_MATRIX_NV -> projection.values(false);
      case GL_PATH_TRANSPOSE_MODELVIEW_MATRIX_NV -> modelview.values(true);
      case GL_PATH_TRANSPOSE_PROJECTION_MATRIX_NV -> projection.values(true);
      case GL_PATH_MODELVIEW_STACK_DEPTH_NV -> new double[] {modelview.depth()};
      case GL_PATH_PROJECTION_STACK_DEPTH_NV -> new double[] {projection.depth()};
      case GL_PATH_MAX_MODELVIEW_STACK_DEPTH_NV, GL_PATH_MAX_PROJECTION_STACK_DEPTH_NV ->
          new double[] {MAX_DEPTH};
      case GL_MATRIX_MODE -> new double[] {matrixMode};
      default -> null;
    };
  }

  @Override
  public Runnable save(int groups) {
    int mode = matrixMode;
    return (groups & GL_TRANSFORM_BIT) == 0 ? () -> {} : () -> matrixMode = mode;
  }
}
