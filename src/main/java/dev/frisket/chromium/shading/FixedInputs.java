package dev.frisket.chromium.shading;

import static dev.frisket.chromium.token.ChromiumTokens.GL_MAX_TEXTURE_COORDS_CHROMIUM;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COEFF_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COLOR_FORMAT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COMPONENTS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_MODE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PRIMARY_COLOR_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SECONDARY_COLOR_NV;
import static org.lwjgl.opengl.GL11.GL_CURRENT_COLOR;
import static org.lwjgl.opengl.GL13.GL_PRIMARY_COLOR;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Refusal;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * What one context keeps of the fixed-function pipeline for covers: the inputs that every program
 * shares, and the texturing of a cover without a program.
 */
public final class FixedInputs {
  private static final int TEXTURE_SETS = 8;

  /** The primary colour's place among the names. */
  static final int PRIMARY = TEXTURE_SETS;

  /** The inputs by the names under which a fragment shader reads them. */
  static final List<String> NAMES =
      Stream.concat(
              IntStream.range(0, TEXTURE_SETS).mapToObj(set -> "pathTexCoord[" + set + "]"),
              Stream.of("pathColor", "pathSecondaryColor"))
          .toList();

  private final Generator[] textureSets = new Generator[TEXTURE_SETS];
  private final ColorInput primary = new ColorInput(1, 1, 1, 1);
  private final ColorInput secondary = new ColorInput(0, 0, 0, 0);
  private boolean texture1d;
  private boolean texture2d;

  /** Creates the initial state. */
  public FixedInputs() {
    Arrays.fill(textureSets, Generator.NONE);
  }

  /** Sets the current colour. */
  public void setColor(float red, float green, float blue, float alpha) {
    primary.current = new float[] {red, green, blue, alpha};
  }

  /** Sets the current colour from three or four channels. */
  public void setColor(@Nullable FloatBuffer channels, int count) {
    float[] v = Arguments.floats("v", channels, count);
    setColor(v[0], v[1], v[2], count == 4 ? v[3] : 1);
  }

  /** Turns texturing with a target on or off, and returns false for any other capability. */
  public boolean setTexturing(int capability, boolean on) {
    texture1d = capability == GL_TEXTURE_1D ? on : texture1d;
    texture2d = capability == GL_TEXTURE_2D ? on : texture2d;
    return capability == GL_TEXTURE_1D || capability == GL_TEXTURE_2D;
  }

  /** Sets the generator of a colour. */
  public void generateColor(
      int color, int genMode, int colorFormat, @Nullable FloatBuffer coeffs, Matrix4dc modelview) {
    color(color).generate(genMode, colorFormat, coeffs, modelview);
  }

  /** Sets the generator of a texture coordinate set. */
  public void generateTexture(
      Dialect dialect,
      int texCoordSet,
      int genMode,
      int components,
      @Nullable FloatBuffer coeffs,
      Matrix4dc modelview) {
    textureSets[set(texCoordSet)] = Generator.of(dialect, genMode, components, coeffs, modelview);
  }

  /** Returns the mode, the format or the coefficients of a colour's generator. */
  public double[] queryColor(int color, int pname) {
    ColorInput input = color(color);
    return pname == GL_PATH_GEN_COLOR_FORMAT_NV
        ? new double[] {input.format}
        : describe(input.given, pname, "COLOR_FORMAT");
  }

  /** Returns the mode, the number of components or the coefficients of a set's generator. */
  public double[] queryTexture(int texCoordSet, int pname) {
    Generator generator = textureSets[set(texCoordSet)];
    return pname == GL_PATH_GEN_COMPONENTS_NV
        ? new double[] {generator.components}
        : describe(generator, pname, "COMPONENTS");
  }

  /** Returns the values of a query, or null if it is not about this state. */
  public double @Nullable [] query(int pname) {
    return switch (pname) {
      case GL_MAX_TEXTURE_COORDS_CHROMIUM -> new double[] {TEXTURE_SETS};
      case GL_CURRENT_COLOR -> IntStream.range(0, 4).mapToDouble(i -> primary.current[i]).toArray();
      default -> null;
    };
  }

  /** Returns the generator of an input, by its place among the names. */
  Generator generator(int index) {
    return index < TEXTURE_SETS
        ? textureSets[index]
        : (index == PRIMARY ? primary : secondary).whole;
  }

  /**
   * Returns the rest of the primary colour, which goes with each cover so that covers can differ.
   */
  float[] ungeneratedColor() {
    return primary.ungenerated();
  }

  /** Returns the shader of an NV cover that has no program. */
  BuiltInShader shader() {
    return texture2d
        ? BuiltInShader.TEXTURE_2D
        : texture1d ? BuiltInShader.TEXTURE_1D : BuiltInShader.COLOR;
  }

  private ColorInput color(int color) {
    return switch (color) {
      case GL_PRIMARY_COLOR, GL_PRIMARY_COLOR_NV -> primary;
      case GL_SECONDARY_COLOR_NV -> secondary;
      default ->
          throw Refusal.badEnum("color", color, "GL_PRIMARY_COLOR_NV or GL_SECONDARY_COLOR_NV");
    };
  }

  private static int set(int texCoordSet) {
    int set = texCoordSet - GL_TEXTURE0;
    if (set < 0 || set >= TEXTURE_SETS) {
      throw Refusal.badEnum("texCoordSet", texCoordSet, "GL_TEXTURE0 to GL_TEXTURE7");
    }
    return set;
  }

  private static double[] describe(Generator generator, int pname, String other) {
    return switch (pname) {
      case GL_PATH_GEN_MODE_NV -> new double[] {generator.mode};
      case GL_PATH_GEN_COEFF_NV -> generator.coefficients();
      default ->
          throw Refusal.badEnum("pname", pname, "the PATH_GEN token of MODE, COEFF or " + other);
    };
  }
}
