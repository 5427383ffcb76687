package dev.frisket.chromium.shading;

import static dev.frisket.chromium.token.NVTokens.GL_CONSTANT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_EYE_LINEAR_NV;
import static dev.frisket.chromium.token.NVTokens.GL_OBJECT_LINEAR_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_OBJECT_BOUNDING_BOX_NV;
import static org.lwjgl.opengl.GL33C.GL_NONE;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Refusal;
import java.nio.FloatBuffer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Makes a fragment input as a linear function of a position: in path space, eye space or a box. */
final class Generator {
  static final int COEFFICIENTS = 16;
  static final Generator NONE = new Generator(GL_NONE, 0, new float[COEFFICIENTS]);

  final int mode;
  final int components;

  /** For each component, the coefficients of x, y, z and w. */
  final float[] rows;

  Generator(int mode, int components, float[] rows) {
    this.mode = mode;
    this.components = components;
    this.rows = rows;
  }

  /** Refuses a bad mode or number of components. */
  static void check(Dialect dialect, int genMode, int components) {
    if (each(genMode) < 0 || (dialect != Dialect.NV && genMode == GL_PATH_OBJECT_BOUNDING_BOX_NV)) {
      throw Refusal.badEnum(
          "genMode",
          genMode,
          "GL_NONE, CONSTANT, OBJECT_LINEAR, EYE_LINEAR or, in an NV call, PATH_OBJECT_BOUNDING_BOX");
    }
    if (genMode == GL_NONE ? components != 0 : components < 1 || components > 4) {
      throw Refusal.badValue(
          "components is " + components + "; use 0 with GL_NONE, and 1 to 4 otherwise");
    }
  }

  static Generator of(
      Dialect dialect,
      int genMode,
      int components,
      @Nullable FloatBuffer coeffs,
      Matrix4dc modelview) {
    check(dialect, genMode, components);
    int each = each(genMode);
    float[] given = Arguments.floats("coeffs", coeffs, each * components);
    float[] rows = new float[COEFFICIENTS];
    for (int i = 0; i < given.length; i++) {
      rows[place(i, each)] = given[i];
    }
    return new Generator(
        genMode, components, genMode == GL_EYE_LINEAR_NV ? timesInverse(rows, modelview) : rows);
  }

  /** Returns the position that the rows apply to, as {@code cover.vert} numbers them. */
  int space() {
    return mode == GL_EYE_LINEAR_NV ? 1 : mode == GL_PATH_OBJECT_BOUNDING_BOX_NV ? 2 : 0;
  }

  /** Returns the coefficients in the order in which they were given, and zeros after them. */
  double[] coefficients() {
    double[] packed = new double[COEFFICIENTS];
    for (int i = 0; i < each(mode) * components; i++) {
      packed[i] = rows[place(i, each(mode))];
    }
    return packed;
  }

  /** Returns how many coefficients a component has, or -1 for a bad mode. */
  private static int each(int genMode) {
    return switch (genMode) {
      case GL_NONE -> 0;
      case GL_CONSTANT_NV -> 1;
      case GL_OBJECT_LINEAR_NV, GL_PATH_OBJECT_BOUNDING_BOX_NV -> 3;
      case GL_EYE_LINEAR_NV -> 4;
      default -> -1;
    };
  }

  /** A component's last coefficient is that of w, and the others start from x. */
  private static int place(int index, int each) {
    return index / each * 4 + (index % each == each - 1 ? 3 : index % each);
  }

  private static float[] timesInverse(float[] rows, Matrix4dc modelview) {
    Matrix4d inverse = modelview.invert(new Matrix4d());
    if (!inverse.isFinite()) {
      throw Refusal.badOperation(
          "EYE_LINEAR needs the inverse of the modelview, which has none; load another first");
    }
    return inverse.transpose().mul(new Matrix4d().set(rows)).get(new float[COEFFICIENTS]);
  }
}
