package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.GL_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_COLOR;
import static org.lwjgl.opengl.GL33C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glBlendFunc;

import dev.frisket.canvas.BlendMode;

/** The blend modes as OpenGL's blend factors, for premultiplied colour. */
public final class Blending {
  private Blending() {}

  /** Returns whether a mode is beyond blend factors, and needs a shader that reads the backdrop. */
  public static boolean needsBackdrop(BlendMode mode) {
    return mode != BlendMode.NORMAL
        && mode != BlendMode.SCREEN
        && mode.compareTo(BlendMode.LUMINOSITY) <= 0;
  }

  /** Returns the number by which {@code blend.glsl} knows a mode. */
  @SuppressWarnings("EnumOrdinal")
  public static int shaderCode(BlendMode mode) {
    return mode.ordinal();
  }

  static void apply(PipelineState state) {
    BlendMode mode = state.blendMode;
    // A shader that works out an operator writes the finished colour.
    apply(state.readsBackdrop && !needsBackdrop(mode) ? BlendMode.SOURCE : mode);
  }

  static void apply(BlendMode mode) {
    switch (mode) {
      case SCREEN -> glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
      case CLEAR -> glBlendFunc(GL_ZERO, GL_ZERO);
      case SOURCE -> glBlendFunc(GL_ONE, GL_ZERO);
      case DESTINATION -> glBlendFunc(GL_ZERO, GL_ONE);
      case DESTINATION_OVER -> glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ONE);
      case SOURCE_IN -> glBlendFunc(GL_DST_ALPHA, GL_ZERO);
      case DESTINATION_IN -> glBlendFunc(GL_ZERO, GL_SRC_ALPHA);
      case SOURCE_OUT -> glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ZERO);
      case DESTINATION_OUT -> glBlendFunc(GL_ZERO, GL_ONE_MINUS_SRC_ALPHA);
      case SOURCE_ATOP -> glBlendFunc(GL_DST_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
      case DESTINATION_ATOP -> glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_SRC_ALPHA);
      case XOR -> glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
      case PLUS -> glBlendFunc(GL_ONE, GL_ONE);
      default -> glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    }
  }
}
