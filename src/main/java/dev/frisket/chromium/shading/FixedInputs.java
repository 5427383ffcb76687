package dev.frisket.chromium.shading;

import static dev.frisket.chromium.token.ChromiumTokens.GL_MAX_TEXTURE_COORDS_CHROMIUM;
import static dev.frisket.chromium.token.NVTokens.GL_EYE_LINEAR_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FOG_GEN_MODE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COEFF_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COLOR_FORMAT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COMPONENTS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_MODE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PRIMARY_COLOR_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SECONDARY_COLOR_NV;
import static org.lwjgl.opengl.GL11.GL_FOG_BIT;
import static org.lwjgl.opengl.GL11.GL_LIGHTING_BIT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL13.GL_PRIMARY_COLOR;
import static org.lwjgl.opengl.GL14.GL_FRAGMENT_DEPTH;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;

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
 * The fixed-function inputs of one context's covers, which every program shares: texture
 * coordinates, two colours and the fog coordinate. Each is generated, or else has a current value.
 */
public final class FixedInputs {
  static final int TEXTURE_SETS = 8;

  // The places among the names of the inputs that follow the texture coordinate sets.
  static final int PRIMARY = TEXTURE_SETS;
  static final int SECONDARY = PRIMARY + 1;
  static final int FOG = SECONDARY + 1;

  /** The inputs by the names under which a fragment shader reads them. */
  static final List<String> NAMES =
      Stream.concat(
              IntStream.range(0, TEXTURE_SETS).mapToObj(set -> "pathTexCoord[" + set + "]"),
              Stream.of("pathColor", "pathSecondaryColor", "pathFogFragCoord"))
          .toList();

  /** The distance in front of the eye, -z. */
  private static final Generator EYE_DEPTH =
      new Generator(
          GL_EYE_LINEAR_NV, 1, Arrays.copyOf(new float[] {0, 0, -1}, Generator.COEFFICIENTS));

  final FixedFunctionState state;

  private Generator[] textureSets = new Generator[TEXTURE_SETS];
  private ColorInput primary = ColorInput.NONE;
  private ColorInput secondary = ColorInput.NONE;
  private int fogMode = GL_FRAGMENT_DEPTH;

  /** Creates the initial state, with the driver's current values and texturing or with its own. */
  public FixedInputs(boolean sharesState) {
    state = sharesState ? new DriverFixedFunction() : new OwnFixedFunction();
    Arrays.fill(textureSets, Generator.NONE);
  }

  /** Sets the current colour. */
  public void setColor(float red, float green, float blue, float alpha) {
    state.setColor(red, green, blue, alpha);
  }

  /** Sets the current colour from three or four channels. */
  public void setColor(@Nullable FloatBuffer channels, int count) {
    float[] v = Arguments.floats("v", channels, count);
    setColor(v[0], v[1], v[2], count == 4 ? v[3] : 1);
  }

  /** Sets a capability if Frisket keeps it, and returns false if it is the driver's. */
  public boolean setEnabled(int capability, boolean on) {
    return state.setEnabled(capability, on);
  }

  /** Chooses between the depth in eye space and the current fog coordinate. */
  public void generateFog(int genMode) {
    if (genMode != GL_FRAGMENT_DEPTH && genMode != GL_FOG_COORD) {
      throw Refusal.badEnum("genMode", genMode, "GL_FRAGMENT_DEPTH or GL_FOG_COORD");
    }
    fogMode = genMode;
  }

  /** Sets the generator of a colour. */
  public void generateColor(
      int color, int genMode, int colorFormat, @Nullable FloatBuffer coeffs, Matrix4dc modelview) {
    boolean isPrimary = isPrimary(color);
    ColorInput input = ColorInput.of(genMode, colorFormat, coeffs, modelview);
    if (isPrimary) {
      primary = input;
    } else {
      secondary = input;
    }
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
    ColorInput input = isPrimary(color) ? primary : secondary;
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
      case GL_PATH_FOG_GEN_MODE_NV -> new double[] {fogMode};
      default -> state.query(pname);
    };
  }

  /** Returns what restores the state that belongs to some attribute groups. */
  public Runnable save(int groups) {
    Runnable restoreState = state.save(groups);
    Generator[] savedSets = textureSets.clone();
    ColorInput savedPrimary = primary;
    ColorInput savedSecondary = secondary;
    int savedFogMode = fogMode;
    return () -> {
      restoreState.run();
      if ((groups & GL_TEXTURE_BIT) != 0) {
        textureSets = savedSets;
      }
      if ((groups & GL_LIGHTING_BIT) != 0) {
        primary = savedPrimary;
        secondary = savedSecondary;
      }
      if ((groups & GL_FOG_BIT) != 0) {
        fogMode = savedFogMode;
      }
    };
  }

  /** Returns the generator of an input, by its place among the names. */
  Generator generator(int index) {
    return switch (index) {
      case PRIMARY -> primary.whole;
      case SECONDARY -> secondary.whole;
      case FOG -> fogMode == GL_FRAGMENT_DEPTH ? EYE_DEPTH : Generator.NONE;
      default -> textureSets[index];
    };
  }

  /** Returns the current value of an input, with 0 in the components that are generated. */
  float[] ungenerated(int index) {
    float[] value = state.current(index).clone();
    for (int i = 0; i < value.length; i++) {
      value[i] = generates(index, i) ? 0 : value[i];
    }
    return value;
  }

  private boolean generates(int index, int component) {
    return switch (index) {
      case PRIMARY -> primary.generates(component);
      case SECONDARY -> secondary.generates(component);
      default -> component < generator(index).components;
    };
  }

  private static boolean isPrimary(int color) {
    return switch (color) {
      case GL_PRIMARY_COLOR, GL_PRIMARY_COLOR_NV -> true;
      case GL_SECONDARY_COLOR_NV -> false;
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
