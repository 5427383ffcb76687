package dev.frisket.chromium.shading;

import static dev.frisket.chromium.token.NVTokens.GL_CONSTANT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_EYE_LINEAR_NV;
import static dev.frisket.chromium.token.NVTokens.GL_OBJECT_LINEAR_NV;
import static org.lwjgl.opengl.GL33C.GL_NONE;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import java.nio.FloatBuffer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Makes a fragment input as a linear function of the position in path space or in eye space. */
final class Generator {
  static final Generator NONE = new Generator(false, new float[16]);

  final boolean eyeLinear;

  /** For each component, the coefficients of x, y, z and w. */
  final float[] coefficients;

  private Generator(boolean eyeLinear, float[] coefficients) {
    this.eyeLinear = eyeLinear;
    this.coefficients = coefficients;
  }

  /** Refuses a bad mode or number of components, and returns the coefficients of a component. */
  static int check(int genMode, int components) {
    int each =
        switch (genMode) {
          case GL_NONE -> 0;
          case GL_CONSTANT_NV -> 1;
          case GL_OBJECT_LINEAR_NV -> 3;
          case GL_EYE_LINEAR_NV -> 4;
          default ->
              throw Refusal.badEnum(
                  "genMode", genMode, "GL_NONE, CONSTANT, OBJECT_LINEAR or EYE_LINEAR");
        };
    if (each == 0 ? components != 0 : components < 1 || components > 4) {
      throw Refusal.badValue(
          "components is " + components + "; use 0 with GL_NONE, and 1 to 4 otherwise");
    }
    return each;
  }

  static Generator of(
      int genMode, int components, @Nullable FloatBuffer coeffs, Matrix4dc modelview) {
    int each = check(genMode, components);
    float[] given = Arguments.floats("coeffs", coeffs, each * components);
    float[] rows = new float[16];
    for (int i = 0; i < components; i++) {
      // A component's last coefficient is that of w, and the others start from x.
      System.arraycopy(given, each * i, rows, 4 * i, each - 1);
      rows[4 * i + 3] = given[each * i + each - 1];
    }
    boolean eyeLinear = genMode == GL_EYE_LINEAR_NV;
    return new Generator(eyeLinear, eyeLinear ? timesInverse(rows, modelview) : rows);
  }

  private static float[] timesInverse(float[] rows, Matrix4dc modelview) {
    Matrix4d inverse = modelview.invert(new Matrix4d());
    if (!inverse.isFinite()) {
      throw Refusal.badOperation(
          "EYE_LINEAR needs the inverse of the modelview, which has none; load another first");
    }
    return inverse.transpose().mul(new Matrix4d().set(rows)).get(new float[16]);
  }
}
