package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.ARBFragmentProgram.GL_FRAGMENT_PROGRAM_ARB;
import static org.lwjgl.opengl.GL11.GL_CURRENT_COLOR;
import static org.lwjgl.opengl.GL11.GL_CURRENT_TEXTURE_COORDS;
import static org.lwjgl.opengl.GL11.GL_FOG;
import static org.lwjgl.opengl.GL11.glColor4f;
import static org.lwjgl.opengl.GL13.GL_MAX_TEXTURE_UNITS;
import static org.lwjgl.opengl.GL14.GL_COLOR_SUM;
import static org.lwjgl.opengl.GL14.GL_CURRENT_SECONDARY_COLOR;
import static org.lwjgl.opengl.GL15.GL_CURRENT_FOG_COORD;
import static org.lwjgl.opengl.GL33C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_RECTANGLE;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glGetFloatv;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsEnabled;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;

/**
 * A compatibility context's state. Its own fragment pipeline shades a cover that has no program, so
 * texture environments, fog and the colour sum work as they do for any polygon.
 */
final class DriverFixedFunction extends FixedFunctionState {
  private static final int[] TEXTURE_TARGETS = {
    GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE
  };

  private final int units = glGetInteger(GL_MAX_TEXTURE_UNITS);
  private final float[][] values = new float[FixedInputs.NAMES.size()][4];
  private boolean valuesKnown;
  private @Nullable BuiltInShader depthShader;

  @Override
  void setColor(float red, float green, float blue, float alpha) {
    glColor4f(red, green, blue, alpha);
  }

  @Override
  boolean setEnabled(int capability, boolean on) {
    return false;
  }

  /** The primary colour is read for each call, since it may change between those of a scope. */
  @Override
  float[] current(int input) {
    if (input == FixedInputs.PRIMARY) {
      glGetFloatv(GL_CURRENT_COLOR, values[input]);
    } else if (!valuesKnown) {
      forEachUnit(
          FixedInputs.TEXTURE_SETS, set -> glGetFloatv(GL_CURRENT_TEXTURE_COORDS, values[set]));
      glGetFloatv(GL_CURRENT_SECONDARY_COLOR, values[FixedInputs.SECONDARY]);
      glGetFloatv(GL_CURRENT_FOG_COORD, values[FixedInputs.FOG]);
      valuesKnown = true;
    }
    return values[input];
  }

  /** Only a shader can write depths, and Frisket's can stand in only for a plain colour. */
  @Override
  BuiltInShader shader(boolean planeDepth) {
    if (!planeDepth) {
      return BuiltInShader.DRIVER;
    }
    if (depthShader == null) {
      depthShader = altersColor() ? BuiltInShader.DRIVER : BuiltInShader.COLOR;
    }
    return depthShader;
  }

  @Override
  void forget() {
    valuesKnown = false;
    depthShader = null;
  }

  private boolean altersColor() {
    boolean[] textured = {false};
    forEachUnit(
        units, unit -> textured[0] |= Arrays.stream(TEXTURE_TARGETS).anyMatch(GL11::glIsEnabled));
    return textured[0]
        || glIsEnabled(GL_FOG)
        || glIsEnabled(GL_COLOR_SUM)
        || (GL.getCapabilities().GL_ARB_fragment_program && glIsEnabled(GL_FRAGMENT_PROGRAM_ARB));
  }

  private static void forEachUnit(int count, IntConsumer whileActive) {
    int active = glGetInteger(GL_ACTIVE_TEXTURE);
    for (int unit = 0; unit < count; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      whileActive.accept(unit);
    }
    glActiveTexture(active);
  }
}
