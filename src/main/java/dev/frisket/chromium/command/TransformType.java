package dev.frisket.chromium.command;

import static dev.frisket.chromium.token.NVTokens.GL_AFFINE_2D_NV;
import static dev.frisket.chromium.token.NVTokens.GL_AFFINE_3D_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRANSLATE_2D_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRANSLATE_3D_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRANSLATE_X_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRANSLATE_Y_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRANSPOSE_AFFINE_2D_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRANSPOSE_AFFINE_3D_NV;
import static org.lwjgl.opengl.GL33C.GL_NONE;

import dev.frisket.chromium.core.Refusal;
import org.joml.Matrix3x2d;

/** How a call lists a transform, or one for each instance. */
public enum TransformType {
  NONE(0, "........."),
  TRANSLATE_X(1, "......0.."),
  TRANSLATE_Y(1, ".......0."),
  TRANSLATE_2D(2, "......01."),
  TRANSLATE_3D(3, "......012"),
  AFFINE_2D(6, "01.23.45."),
  AFFINE_3D(12, "0123459AB"),
  TRANSPOSE_AFFINE_2D(6, "03.14.25."),
  TRANSPOSE_AFFINE_3D(12, "04815937B");

  /** The numbers in a transform: x, y and z of the images of the x axis, y axis and origin. */
  public static final int SIZE = 9;

  /** The values of one transform. */
  public final int floats;

  /** For each of those numbers, the hexadecimal index of its value, or a dot for the identity's. */
  private final String sources;

  TransformType(int floats, String sources) {
    this.floats = floats;
    this.sources = sources;
  }

  /** Returns the type that a token names. */
  public static TransformType of(int token) {
    return switch (token) {
      case GL_NONE -> NONE;
      case GL_TRANSLATE_X_NV -> TRANSLATE_X;
      case GL_TRANSLATE_Y_NV -> TRANSLATE_Y;
      case GL_TRANSLATE_2D_NV -> TRANSLATE_2D;
      case GL_TRANSLATE_3D_NV -> TRANSLATE_3D;
      case GL_AFFINE_2D_NV -> AFFINE_2D;
      case GL_AFFINE_3D_NV -> AFFINE_3D;
      case GL_TRANSPOSE_AFFINE_2D_NV -> TRANSPOSE_AFFINE_2D;
      case GL_TRANSPOSE_AFFINE_3D_NV -> TRANSPOSE_AFFINE_3D;
      default ->
          throw Refusal.badEnum("transformType", token, "GL_NONE or a TRANSLATE or AFFINE token");
    };
  }

  /** Returns what a transform's {@link #SIZE} numbers do to x and y. */
  public static Matrix3x2d flatten(double[] t) {
    return new Matrix3x2d(t[0], t[1], t[3], t[4], t[6], t[7]);
  }

  /** Writes the {@link #SIZE} numbers of one transform in a list. */
  public void read(float[] values, int instance, double[] transform) {
    for (int i = 0; i < SIZE; i++) {
      char source = sources.charAt(i);
      double identity = i == 0 || i == 4 ? 1 : 0;
      transform[i] =
          source == '.' ? identity : values[instance * floats + Character.digit(source, 16)];
    }
  }
}
