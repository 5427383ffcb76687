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
import java.util.Objects;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** The generator of some channels of the primary or the secondary colour. It is immutable. */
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

  static final ColorInput NONE = new ColorInput(GL_NONE, Generator.NONE);

  final int format;
  final Generator given;

  /** Generates all four channels, with 0 in those that are the current colour's. */
  final Generator whole;

  private final String channels;

  private ColorInput(int format, Generator given) {
    this.format = format;
    this.given = given;
    channels = Objects.requireNonNull(FORMATS.get(format));
    float[] rows = new float[Generator.COEFFICIENTS];
    for (int i = 0; i < 4; i++) {
      if (generates(i)) {
        System.arraycopy(given.rows, 4 * (channels.charAt(i) - '0'), rows, 4 * i, 4);
      }
    }
    whole = new Generator(given.mode, 4, rows);
  }

  static ColorInput of(
      int genMode, int colorFormat, @Nullable FloatBuffer coeffs, Matrix4dc modelview) {
    String wanted = FORMATS.get(colorFormat);
    if (wanted == null || (genMode == GL_NONE) != (colorFormat == GL_NONE)) {
      throw Refusal.badEnum(
          "colorFormat",
          colorFormat,
          "GL_NONE with mode GL_NONE, and otherwise one such as GL_RGB or GL_ALPHA");
    }
    int components = (int) wanted.chars().filter(Character::isDigit).distinct().count();
    return new ColorInput(
        colorFormat, Generator.of(Dialect.NV, genMode, components, coeffs, modelview));
  }

  boolean generates(int channel) {
    return channels.charAt(channel) != '.';
  }
}
