package dev.frisket.chromium.draw;

import static dev.frisket.chromium.token.NVTokens.GL_PATH_COVER_DEPTH_FUNC_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_DEPTH_OFFSET_FACTOR_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_DEPTH_OFFSET_UNITS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_FUNC_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_REF_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_VALUE_MASK_NV;
import static org.lwjgl.opengl.GL11.GL_POLYGON_BIT;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_NEVER;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;

import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.stencil.StencilStep;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tests that a context's stencil and cover steps make. */
public final class PathState {

  StencilStep.Test test = StencilStep.Test.ALWAYS;

  // CHROMIUM has neither setting, so its calls follow ordinary state until one is given.
  private WindowDepth.@Nullable Offset depthOffset;
  private int coverDepthFunction = GL_NONE;

  /** Creates the initial state. */
  public PathState() {}

  /** Sets the stencil step's test. */
  public void setStencilFunction(int function, int reference, int mask) {
    test = new StencilStep.Test(comparison("func", function), reference, mask);
  }

  /** Sets what the stencil step adds to a path's depth. */
  public void setDepthOffset(float factor, float units) {
    if (!Float.isFinite(factor) || !Float.isFinite(units)) {
      throw Refusal.badValue(
          "factor is %s and units is %s; both must be finite".formatted(factor, units));
    }
    depthOffset = new WindowDepth.Offset(factor, units);
  }

  /** Sets the cover step's depth function. */
  public void setCoverDepthFunction(int function) {
    coverDepthFunction = comparison("zfunc", function);
  }

  /** Returns the values of a query, or null if it is not about this state. */
  public double @Nullable [] query(int pname) {
    WindowDepth.Offset offset = Objects.requireNonNullElse(depthOffset, WindowDepth.Offset.ZERO);
    return switch (pname) {
      case GL_PATH_STENCIL_FUNC_NV -> one(test.function());
      case GL_PATH_STENCIL_REF_NV -> one(test.reference());
      case GL_PATH_STENCIL_VALUE_MASK_NV -> one((double) Integer.toUnsignedLong(test.mask()));
      case GL_PATH_STENCIL_DEPTH_OFFSET_FACTOR_NV -> one(offset.factor());
      case GL_PATH_STENCIL_DEPTH_OFFSET_UNITS_NV -> one(offset.units());
      case GL_PATH_COVER_DEPTH_FUNC_NV -> one(coverDepthFunction(Dialect.NV));
      default -> null;
    };
  }

  /** Returns what restores the state that belongs to some attribute groups. */
  public Runnable save(int groups) {
    StencilStep.Test savedTest = test;
    WindowDepth.Offset savedOffset = depthOffset;
    int savedFunction = coverDepthFunction;
    return () -> {
      if ((groups & GL_STENCIL_BUFFER_BIT) != 0) {
        test = savedTest;
      }
      if ((groups & GL_POLYGON_BIT) != 0) {
        depthOffset = savedOffset;
      }
      if ((groups & GL_DEPTH_BUFFER_BIT) != 0) {
        coverDepthFunction = savedFunction;
      }
    };
  }

  /** Returns the stencil step's offset, or null if it takes the ordinary polygon offset. */
  WindowDepth.@Nullable Offset depthOffset(Dialect dialect) {
    return depthOffset == null && dialect == Dialect.NV ? WindowDepth.Offset.ZERO : depthOffset;
  }

  /** Returns the cover step's depth function, or {@code GL_NONE} if it takes the ordinary one. */
  int coverDepthFunction(Dialect dialect) {
    return coverDepthFunction == GL_NONE && dialect == Dialect.NV ? GL_LESS : coverDepthFunction;
  }

  private static double[] one(double value) {
    return new double[] {value};
  }

  private static int comparison(String parameter, int function) {
    if (function < GL_NEVER || function > GL_ALWAYS) {
      throw Refusal.badEnum(parameter, function, "a comparison such as GL_ALWAYS or GL_EQUAL");
    }
    return function;
  }
}
