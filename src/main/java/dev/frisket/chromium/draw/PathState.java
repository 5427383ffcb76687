package dev.frisket.chromium.draw;

import static dev.frisket.chromium.token.ChromiumTokens.GL_MAX_TEXTURE_COORDS_CHROMIUM;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MODELVIEW_MATRIX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MODELVIEW_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_PROJECTION_MATRIX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_PROJECTION_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_FUNC_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_REF_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_VALUE_MASK_NV;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_NEVER;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.shading.CoverShading;
import dev.frisket.stencil.StencilStep;
import java.nio.FloatBuffer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A context's two path matrices and its path stencil function. */
public final class PathState {
  private static final int MATRIX_FLOATS = 16;

  final Matrix4d modelview = new Matrix4d();
  final Matrix4d projection = new Matrix4d();
  StencilStep.Test test = StencilStep.Test.ALWAYS;

  /** Creates the initial state. */
  public PathState() {}

  /** Loads a matrix by columns. */
  public void load(int matrixMode, @Nullable FloatBuffer values) {
    matrix(matrixMode).set(Arguments.floats("m", values, MATRIX_FLOATS));
  }

  /** Loads the identity. */
  public void loadIdentity(int matrixMode) {
    matrix(matrixMode).identity();
  }

  /** Returns the modelview matrix. */
  public Matrix4dc modelview() {
    return modelview;
  }

  /** Sets the stencil step's test. */
  public void setStencilFunction(int function, int reference, int mask) {
    if (function < GL_NEVER || function > GL_ALWAYS) {
      throw Refusal.badEnum("func", function, "a comparison such as GL_ALWAYS or GL_EQUAL");
    }
    test = new StencilStep.Test(function, reference, mask);
  }

  /** Returns the values of a query, or null if it is not about path rendering. */
  public double @Nullable [] query(int pname) {
    return switch (pname) {
      case GL_PATH_MODELVIEW_MATRIX_NV -> modelview.get(new double[MATRIX_FLOATS]);
      case GL_PATH_PROJECTION_MATRIX_NV -> projection.get(new double[MATRIX_FLOATS]);
      case GL_PATH_STENCIL_FUNC_NV -> new double[] {test.function()};
      case GL_PATH_STENCIL_REF_NV -> new double[] {test.reference()};
      case GL_PATH_STENCIL_VALUE_MASK_NV -> new double[] {Integer.toUnsignedLong(test.mask())};
      case GL_MAX_TEXTURE_COORDS_CHROMIUM -> new double[] {CoverShading.TEXTURE_COORDINATE_SETS};
      default -> null;
    };
  }

  private Matrix4d matrix(int matrixMode) {
    return switch (matrixMode) {
      case GL_PATH_MODELVIEW_NV -> modelview;
      case GL_PATH_PROJECTION_NV -> projection;
      default ->
          throw Refusal.badEnum(
              "matrixMode",
              matrixMode,
              "GL_PATH_MODELVIEW_CHROMIUM or GL_PATH_PROJECTION_CHROMIUM");
    };
  }
}
