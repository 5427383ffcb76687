package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NameList;
import dev.frisket.chromium.draw.Steps;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * NV_path_rendering: the stencil step and the cover step. Drawing a name without a path does
 * nothing. A mask of 0, and the name of a mode parameter in place of a mode, mean the path's own.
 *
 * <p>Instance i of an instanced call draws the path {@code pathBase + paths[i]} under the modelview
 * times transform i. ENUM for a bad name or transform type; VALUE for too few transforms.
 */
public sealed interface NVPathDrawing permits NVPathRendering {
  /**
   * Sets the test that the stencil step always makes, on the bits of this mask that the step does
   * not write. ENUM for a bad function.
   */
  default void glPathStencilFuncNV(int func, int ref, int mask) {
    Backend.run(this, b -> b.pathState.setStencilFunction(func, ref, mask));
  }

  /**
   * Sets what the stencil step adds to a path's depth, as {@code glPolygonOffset} would. With -0.05
   * and -1, a path passes {@code GL_LESS} over others in its plane.
   */
  default void glPathStencilDepthOffsetNV(float factor, float units) {
    Backend.run(this, b -> b.pathState.setDepthOffset(factor, units));
  }

  /**
   * Sets the cover step's depth function, at first {@code GL_LESS}. {@code GL_ALWAYS} leaves the
   * test to the stencil step. ENUM for a bad function.
   */
  default void glPathCoverDepthFuncNV(int zfunc) {
    Backend.run(this, b -> b.pathState.setCoverDepthFunction(zfunc));
  }

  /**
   * Puts the path's winding numbers into a mask's bits of the stencil. ENUM for a bad mode; VALUE
   * if a count's mask is not one less than a power of two.
   */
  default void glStencilFillPathNV(int path, int fillMode, int mask) {
    Backend.queue(this, b -> b.painter.draw(path, Steps.NV_FILL.stencil(fillMode, mask)));
  }

  /** Writes a value into a mask's bits of the stencil, wherever the stroke is. */
  default void glStencilStrokePathNV(int path, int reference, int mask) {
    Backend.queue(this, b -> b.painter.draw(path, Steps.NV_STROKE.stencil(reference, mask)));
  }

  /**
   * Shades each sample of a region round the fill once; see {@link NVPathShading}. ENUM for a bad
   * mode.
   */
  default void glCoverFillPathNV(int path, int coverMode) {
    Backend.queue(this, b -> b.painter.draw(path, Steps.NV_FILL.cover(coverMode)));
  }

  /** The same round the stroke. */
  default void glCoverStrokePathNV(int path, int coverMode) {
    Backend.queue(this, b -> b.painter.draw(path, Steps.NV_STROKE.cover(coverMode)));
  }

  /** Stencils a fill and covers it. After an error in either step, neither runs. */
  default void glStencilThenCoverFillPathNV(int path, int fillMode, int mask, int coverMode) {
    Backend.queue(
        this, b -> b.painter.draw(path, Steps.NV_FILL.stencil(fillMode, mask).cover(coverMode)));
  }

  /** The same for a stroke. */
  default void glStencilThenCoverStrokePathNV(int path, int reference, int mask, int coverMode) {
    Backend.queue(
        this, b -> b.painter.draw(path, Steps.NV_STROKE.stencil(reference, mask).cover(coverMode)));
  }

  /** Stencils the fill of each instance. */
  default void glStencilFillPathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int fillMode,
      int mask,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    Backend.queue(
        this,
        b ->
            b.painter.draw(
                NameList.read("pathNameType", pathNameType, paths),
                pathBase,
                transformType,
                transformValues,
                Steps.NV_FILL.stencil(fillMode, mask)));
  }

  /** The same with an array. */
  default void glStencilFillPathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int fillMode,
      int mask,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilFillPathInstancedNV(
        pathNameType,
        paths,
        pathBase,
        fillMode,
        mask,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** Stencils the stroke of each instance. */
  default void glStencilStrokePathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int reference,
      int mask,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    Backend.queue(
        this,
        b ->
            b.painter.draw(
                NameList.read("pathNameType", pathNameType, paths),
                pathBase,
                transformType,
                transformValues,
                Steps.NV_STROKE.stencil(reference, mask)));
  }

  /** The same with an array. */
  default void glStencilStrokePathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int reference,
      int mask,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilStrokePathInstancedNV(
        pathNameType,
        paths,
        pathBase,
        reference,
        mask,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** Covers the fill of each instance in order, or one box round them all. */
  default void glCoverFillPathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int coverMode,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    Backend.queue(
        this,
        b ->
            b.painter.draw(
                NameList.read("pathNameType", pathNameType, paths),
                pathBase,
                transformType,
                transformValues,
                Steps.NV_FILL.cover(coverMode)));
  }

  /** The same with an array. */
  default void glCoverFillPathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glCoverFillPathInstancedNV(
        pathNameType, paths, pathBase, coverMode, transformType, Arguments.wrap(transformValues));
  }

  /** Covers the stroke of each instance in order, or one box round them all. */
  default void glCoverStrokePathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int coverMode,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    Backend.queue(
        this,
        b ->
            b.painter.draw(
                NameList.read("pathNameType", pathNameType, paths),
                pathBase,
                transformType,
                transformValues,
                Steps.NV_STROKE.cover(coverMode)));
  }

  /** The same with an array. */
  default void glCoverStrokePathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glCoverStrokePathInstancedNV(
        pathNameType, paths, pathBase, coverMode, transformType, Arguments.wrap(transformValues));
  }

  /** Stencils all the fills, and then covers them. */
  default void glStencilThenCoverFillPathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int fillMode,
      int mask,
      int coverMode,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    Backend.queue(
        this,
        b ->
            b.painter.draw(
                NameList.read("pathNameType", pathNameType, paths),
                pathBase,
                transformType,
                transformValues,
                Steps.NV_FILL.stencil(fillMode, mask).cover(coverMode)));
  }

  /** The same with an array. */
  default void glStencilThenCoverFillPathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int fillMode,
      int mask,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilThenCoverFillPathInstancedNV(
        pathNameType,
        paths,
        pathBase,
        fillMode,
        mask,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** Stencils all the strokes, and then covers them. */
  default void glStencilThenCoverStrokePathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int reference,
      int mask,
      int coverMode,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    Backend.queue(
        this,
        b ->
            b.painter.draw(
                NameList.read("pathNameType", pathNameType, paths),
                pathBase,
                transformType,
                transformValues,
                Steps.NV_STROKE.stencil(reference, mask).cover(coverMode)));
  }

  /** The same with an array. */
  default void glStencilThenCoverStrokePathInstancedNV(
      int pathNameType,
      @Nullable ByteBuffer paths,
      int pathBase,
      int reference,
      int mask,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilThenCoverStrokePathInstancedNV(
        pathNameType,
        paths,
        pathBase,
        reference,
        mask,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }
}
