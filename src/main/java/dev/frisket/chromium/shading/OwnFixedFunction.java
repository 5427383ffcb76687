package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL11.GL_CURRENT_BIT;
import static org.lwjgl.opengl.GL11.GL_CURRENT_COLOR;
import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A current colour and unit 0's texture enables, which need no fixed-function pipeline. */
final class OwnFixedFunction extends FixedFunctionState {
  private static final float[] ZEROS = new float[4];

  private float[] color = {1, 1, 1, 1};
  private boolean texture1d;
  private boolean texture2d;

  @Override
  void setColor(float red, float green, float blue, float alpha) {
    color = new float[] {red, green, blue, alpha};
  }

  @Override
  boolean setEnabled(int capability, boolean on) {
    texture1d = capability == GL_TEXTURE_1D ? on : texture1d;
    texture2d = capability == GL_TEXTURE_2D ? on : texture2d;
    return capability == GL_TEXTURE_1D || capability == GL_TEXTURE_2D;
  }

  @Override
  float[] current(int input) {
    return input == FixedInputs.PRIMARY ? color : ZEROS;
  }

  @Override
  BuiltInShader shader(boolean planeDepth) {
    return texture2d
        ? BuiltInShader.TEXTURE_2D
        : texture1d ? BuiltInShader.TEXTURE_1D : BuiltInShader.COLOR;
  }

  @Override
  double @Nullable [] query(int pname) {
    return switch (pname) {
      case GL_CURRENT_COLOR -> IntStream.range(0, 4).mapToDouble(i -> color[i]).toArray();
      case GL_TEXTURE_1D -> new double[] {texture1d ? 1 : 0};
      case GL_TEXTURE_2D -> new double[] {texture2d ? 1 : 0};
      default -> null;
    };
  }

  @Override
  Runnable save(int groups) {
    float[] savedColor = color;
    boolean saved1d = texture1d;
    boolean saved2d = texture2d;
    return () -> {
      if ((groups & GL_CURRENT_BIT) != 0) {
        color = savedColor;
      }
      if ((groups & (GL_ENABLE_BIT | GL_TEXTURE_BIT)) != 0) {
        texture1d = saved1d;
        texture2d = saved2d;
      }
    };
  }
}
