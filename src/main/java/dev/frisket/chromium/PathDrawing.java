package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.draw.MatrixStack;
import dev.frisket.chromium.draw.Steps;
import dev.frisket.chromium.token.NVTokens;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * CHROMIUM_path_rendering: the matrices, the stencil step and the cover step.
 *
 * <p>Both steps draw into the bound framebuffer and honour its viewport, scissor, depth test and
 * front face. Drawing a name that is not reserved does nothing; drawing a reserved name without an
 * outline is OPERATION.
 */
public sealed interface PathDrawing permits Chromium {
  /** The matrix from path space to eye space. */
  int GL_PATH_MODELVIEW_CHROMIUM = NVTokens.GL_PATH_MODELVIEW_NV;

  /** The matrix from eye space to clip space. */
  int GL_PATH_PROJECTION_CHROMIUM = NVTokens.GL_PATH_PROJECTION_NV;

  /** Queries the modelview matrix. */
  int GL_PATH_MODELVIEW_MATRIX_CHROMIUM = NVTokens.GL_PATH_MODELVIEW_MATRIX_NV;

  /** Queries the projection matrix. */
  int GL_PATH_PROJECTION_MATRIX_CHROMIUM = NVTokens.GL_PATH_PROJECTION_MATRIX_NV;

  /** Queries the stencil step's comparison. */
  int GL_PATH_STENCIL_FUNC_CHROMIUM = NVTokens.GL_PATH_STENCIL_FUNC_NV;

  /** Queries the stencil step's reference value. */
  int GL_PATH_STENCIL_REF_CHROMIUM = NVTokens.GL_PATH_STENCIL_REF_NV;

  /** Queries the stencil step's read mask. */
  int GL_PATH_STENCIL_VALUE_MASK_CHROMIUM = NVTokens.GL_PATH_STENCIL_VALUE_MASK_NV;

  /** Adds the winding number to the stencil. */
  int GL_COUNT_UP_CHROMIUM = NVTokens.GL_COUNT_UP_NV;

  /** Takes the winding number from the stencil. */
  int GL_COUNT_DOWN_CHROMIUM = NVTokens.GL_COUNT_DOWN_NV;

  /** Covers a convex polygon close round the path. */
  int GL_CONVEX_HULL_CHROMIUM = NVTokens.GL_CONVEX_HULL_NV;

  /** Covers the path's box, which is upright in path space. */
  int GL_BOUNDING_BOX_CHROMIUM = NVTokens.GL_BOUNDING_BOX_NV;

  /** Covers one box round all instances, at z = 0 under the plain modelview. */
  int GL_BOUNDING_BOX_OF_BOUNDING_BOXES_CHROMIUM = NVTokens.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV;

  /** One float for each instance: x. */
  int GL_TRANSLATE_X_CHROMIUM = NVTokens.GL_TRANSLATE_X_NV;

  /** One float for each instance: y. */
  int GL_TRANSLATE_Y_CHROMIUM = NVTokens.GL_TRANSLATE_Y_NV;

  /** Two floats for each instance: x and y. */
  int GL_TRANSLATE_2D_CHROMIUM = NVTokens.GL_TRANSLATE_2D_NV;

  /** Three floats for each instance: x, y and z. */
  int GL_TRANSLATE_3D_CHROMIUM = NVTokens.GL_TRANSLATE_3D_NV;

  /** Six floats for each instance: a 2 x 3 matrix by columns. */
  int GL_AFFINE_2D_CHROMIUM = NVTokens.GL_AFFINE_2D_NV;

  /** Twelve floats for each instance: a 3 x 4 matrix by columns. */
  int GL_AFFINE_3D_CHROMIUM = NVTokens.GL_AFFINE_3D_NV;

  /** Six floats for each instance: a 2 x 3 matrix by rows. */
  int GL_TRANSPOSE_AFFINE_2D_CHROMIUM = NVTokens.GL_TRANSPOSE_AFFINE_2D_NV;

  /** Twelve floats for each instance: a 3 x 4 matrix by rows. */
  int GL_TRANSPOSE_AFFINE_3D_CHROMIUM = NVTokens.GL_TRANSPOSE_AFFINE_3D_NV;

  /** Loads a path matrix from 16 floats, by columns. ENUM for a bad mode; VALUE for too few. */
  default void glMatrixLoadfCHROMIUM(int matrixMode, @Nullable FloatBuffer m) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).load(MatrixStack.of4x4(m)));
  }

  /** The same from an array. */
  default void glMatrixLoadfCHROMIUM(int matrixMode, float @Nullable [] m) {
    glMatrixLoadfCHROMIUM(matrixMode, Arguments.wrap(m));
  }

  /** Loads the identity, which both matrices start as. ENUM for a bad mode. */
  default void glMatrixLoadIdentityCHROMIUM(int matrixMode) {
    Backend.queue(this, b -> b.matrices.stack(matrixMode).loadIdentity());
  }

  /**
   * Sets the test that the stencil step always makes, on the bits of this mask that the step does
   * not write. ENUM for a bad function.
   */
  default void glPathStencilFuncCHROMIUM(int func, int ref, int mask) {
    Backend.run(
        this, Extension.PATH_RENDERING, b -> b.pathState.setStencilFunction(func, ref, mask));
  }

  /**
   * Puts the path's winding numbers into a mask's bits of the stencil; mask 0 means all. The mode
   * is {@code GL_INVERT} or one of the two counts, else ENUM. VALUE if a count's mask is not one
   * less than a power of two.
   */
  default void glStencilFillPathCHROMIUM(int path, int fillMode, int mask) {
    Backend.queue(this, b -> b.painter.draw(path, Steps.FILL.stencil(fillMode, mask)));
  }

  /**
   * Shades each sample of a region round the fill once, with the current program's fragment shader
   * (see {@link PathShading}) and the ordinary stencil, depth, blend and cull state. The region
   * winds anticlockwise in path space. ENUM for a bad mode.
   */
  default void glCoverFillPathCHROMIUM(int path, int coverMode) {
    Backend.queue(this, b -> b.painter.draw(path, Steps.FILL.cover(coverMode)));
  }

  /** Stencils a fill and covers it. After an error in either step, neither runs. */
  default void glStencilThenCoverFillPathCHROMIUM(int path, int fillMode, int mask, int coverMode) {
    Backend.queue(
        this, b -> b.painter.draw(path, Steps.FILL.stencil(fillMode, mask).cover(coverMode)));
  }

  /** Writes a value into a mask's bits of the stencil, wherever the stroke is; mask 0 means all. */
  default void glStencilStrokePathCHROMIUM(int path, int reference, int mask) {
    Backend.queue(this, b -> b.painter.draw(path, Steps.STROKE.stencil(reference, mask)));
  }

  /** Like {@link #glCoverFillPathCHROMIUM}, round the stroke with its caps and miters. */
  default void glCoverStrokePathCHROMIUM(int path, int coverMode) {
    Backend.queue(this, b -> b.painter.draw(path, Steps.STROKE.cover(coverMode)));
  }

  /** Stencils a stroke and covers it. After an error in either step, neither runs. */
  default void glStencilThenCoverStrokePathCHROMIUM(
      int path, int reference, int mask, int coverMode) {
    Backend.queue(
        this, b -> b.painter.draw(path, Steps.STROKE.stencil(reference, mask).cover(coverMode)));
  }
}
