package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL11.GL_INTENSITY;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA;

import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Refusal;
import java.nio.FloatBuffer;
import java.util.Map;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * The primary or the secondary colour: a current value, and a generator of some of its channels.
 */
final class ColorInput {
  /**
   * For red, green, blue and alpha, the generated component that it is, or a dot for the current.
   */
  private static final Map<Integer, String> FORMATS =
      Map.of(
          GL_NONE, "....",
          GL_ALPHA, "...0",
          GL_LUMINANCE, "000.",
          GL_INTENSITY, "0000",
          GL_LUMINANCE_ALPHA, "0001",
          GL_RGB, "012.",
          GL_RGBA, "0123");

  float[] current;
  Generator given = Generator.NONE;
  int format = GL_NONE;

  /** Generates all four channels, with 0 in those that are the current colour's. */
  Generator whole = Generator.NONE;

  private final float[] ungenerated = new float[4];
  private String channels = "....";

  ColorInput(float... current) {
    this.current = current;
  }

  /** Returns what {@link #whole} leaves out. The answer lasts until the next. */
  float[] ungenerated() {
    for (int i = 0; i < 4; i++) {
      ungenerated[i] = channels.charAt(i) == '.' ? current[i] : 0;
    }
    return ungenerated;
  }

  void generate(int genMode, int colorFormat, @Nullable FloatBuffer coeffs, Matrix4dc modelview) {
    String wanted = FORMATS.get(colorFormat);
    if (wanted == null || (genMode == GL_NONE) != (colorFormat == GL_NONE)) {
      throw Refusal.badEnum(
          "colorFormat",
          colorFormat,
          "GL_NONE with mode GL_NONE, and otherwise one such as GL_RGB or GL_ALPHA");
    }
    int components = (int) wanted.chars().filter(Character::isDigit).distinct().count();
    given = Generator.of(Dialect.NV, genMode, components, coeffs, modelview);
    format = colorFormat;
    channels = wanted;
    float[] rows = new float[Generator.COEFFICIENTS];
    for (int i = 0; i < 4; i++) {
      if (channels.charAt(i) != '.') {
        System.arraycopy(given.rows, 4 * (channels.charAt(i) - '0'), rows, 4 * i, 4);
      }
    }
    whole = new Generator(given.mode, 4, rows);
  }
}
