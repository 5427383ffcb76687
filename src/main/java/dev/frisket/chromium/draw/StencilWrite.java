package dev.frisket.chromium.draw;

import static dev.frisket.chromium.token.NVTokens.GL_COUNT_DOWN_NV;
import static dev.frisket.chromium.token.NVTokens.GL_COUNT_UP_NV;
import static org.lwjgl.opengl.GL33C.GL_INVERT;

import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.path.StencilMasks;
import dev.frisket.stencil.StencilStep;

/** What the stencil step writes. */
public sealed interface StencilWrite {
  /** Sets OpenGL up to write it where a test passes. */
  void begin(StencilStep.Test test);

  /** A winding number, by a {@code fillMode} and mask that are not yet checked. */
  record Fill(int fillMode, int mask) implements StencilWrite {
    @Override
    public void begin(StencilStep.Test test) {
      StencilStep.fill(operation(), StencilMasks.effective(mask), test);
    }

    @Override
    public void check() {
      if (operation() != StencilStep.Fill.INVERT) {
        StencilMasks.requireCounting(mask);
      }
    }

    private StencilStep.Fill operation() {
      return switch (fillMode) {
        case GL_INVERT -> StencilStep.Fill.INVERT;
        case GL_COUNT_UP_NV -> StencilStep.Fill.COUNT_UP;
        case GL_COUNT_DOWN_NV -> StencilStep.Fill.COUNT_DOWN;
        default ->
            throw Refusal.badEnum(
                "fillMode", fillMode, "GL_INVERT, GL_COUNT_UP_CHROMIUM or GL_COUNT_DOWN_CHROMIUM");
      };
    }
  }

  /** A stroke's reference value. */
  record Value(int reference, int mask) implements StencilWrite {
    @Override
    public void begin(StencilStep.Test test) {
      StencilStep.stroke(reference, StencilMasks.effective(mask), test);
    }
  }

  /** Refuses bad arguments. */
  default void check() {}
}
