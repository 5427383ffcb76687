package dev.frisket.chromium.draw;

import static dev.frisket.chromium.token.NVTokens.GL_COUNT_DOWN_NV;
import static dev.frisket.chromium.token.NVTokens.GL_COUNT_UP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_MODE_NV;
import static org.lwjgl.opengl.GL33C.GL_INVERT;

import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.path.PathParameters;
import dev.frisket.chromium.path.StencilMasks;
import dev.frisket.stencil.StencilStep;

/**
 * What the stencil step writes. A mask of 0 and {@code GL_PATH_FILL_MODE_NV} leave it to the path.
 */
public sealed interface StencilWrite {
  /** Returns this with a path's own parameters in place of what is left to them. */
  StencilWrite resolve(PathParameters path);

  /** Sets OpenGL up to write it where a test passes. It must have been resolved. */
  void begin(StencilStep.Test test);

  /** Refuses bad arguments. */
  default void check(Dialect dialect) {}

  /** A winding number, by a {@code fillMode} and mask that are not yet checked. */
  record Fill(int fillMode, int mask) implements StencilWrite {
    @Override
    public StencilWrite resolve(PathParameters path) {
      int mode = fillMode == GL_PATH_FILL_MODE_NV ? path.fillMode() : fillMode;
      int bits = mask == 0 ? path.mask(false) : mask;
      return new Fill(mode, mode == GL_INVERT || StencilMasks.canCount(bits) ? bits : 0);
    }

    @Override
    public void begin(StencilStep.Test test) {
      StencilStep.Fill operation =
          switch (fillMode) {
            case GL_COUNT_UP_NV -> StencilStep.Fill.COUNT_UP;
            case GL_COUNT_DOWN_NV -> StencilStep.Fill.COUNT_DOWN;
            default -> StencilStep.Fill.INVERT;
          };
      StencilStep.fill(operation, mask, test);
    }

    @Override
    public void check(Dialect dialect) {
      if (fillMode == GL_COUNT_UP_NV || fillMode == GL_COUNT_DOWN_NV) {
        StencilMasks.requireCounting(mask);
      } else if (fillMode != GL_INVERT
          && !(dialect == Dialect.NV && fillMode == GL_PATH_FILL_MODE_NV)) {
        throw Refusal.badEnum(
            "fillMode",
            fillMode,
            "GL_INVERT, GL_COUNT_UP_%1$s or GL_COUNT_DOWN_%1$s".formatted(dialect));
      }
    }
  }

  /** A stroke's reference value. */
  record Value(int reference, int mask) implements StencilWrite {
    @Override
    public StencilWrite resolve(PathParameters path) {
      return mask == 0 ? new Value(reference, path.mask(true)) : this;
    }

    @Override
    public void begin(StencilStep.Test test) {
      StencilStep.stroke(reference, mask, test);
    }
  }
}
