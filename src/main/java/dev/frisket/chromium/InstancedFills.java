package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.draw.PathList;
import dev.frisket.chromium.draw.Steps;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * CHROMIUM_path_rendering: many fills in one call.
 *
 * <p>Instance i draws the path {@code pathBase + paths[i]}, in 32-bit arithmetic, under the
 * modelview times transform i. Names without a path are skipped. {@code pathNameType} is any byte,
 * short or int type, and {@code paths} a buffer of that type or a byte buffer that holds it. {@code
 * transformType} is {@code GL_NONE} or one of {@link PathDrawing}'s TRANSLATE and AFFINE tokens.
 *
 * <p>VALUE for a negative count, or an array that is null or too short; ENUM for a bad type;
 * OPERATION if the arrays total 4 GB. Modes and masks are checked as for one path.
 */
public sealed interface InstancedFills permits Chromium {
  /**
   * Does {@link PathDrawing#glStencilFillPathCHROMIUM} for each instance, in one draw call for each
   * distinct path.
   */
  default void glStencilFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      @Nullable Buffer paths,
      int pathBase,
      int fillMode,
      int mask,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    var list =
        new PathList(numPaths, pathNameType, paths, pathBase, transformType, transformValues);
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.painter.draw(list, Steps.FILL.stencil(fillMode, mask)));
  }

  /** The same from arrays, with byte names. */
  default void glStencilFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      byte @Nullable [] paths,
      int pathBase,
      int fillMode,
      int mask,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        fillMode,
        mask,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with short names. */
  default void glStencilFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      short @Nullable [] paths,
      int pathBase,
      int fillMode,
      int mask,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        fillMode,
        mask,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with int names. */
  default void glStencilFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      int @Nullable [] paths,
      int pathBase,
      int fillMode,
      int mask,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        fillMode,
        mask,
        transformType,
        Arguments.wrap(transformValues));
  }

  /**
   * Does {@link PathDrawing#glCoverFillPathCHROMIUM} for each instance in order, in one draw call;
   * or covers one box round them all.
   */
  default void glCoverFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      @Nullable Buffer paths,
      int pathBase,
      int coverMode,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    var list =
        new PathList(numPaths, pathNameType, paths, pathBase, transformType, transformValues);
    Backend.run(
        this, Extension.PATH_RENDERING, b -> b.painter.draw(list, Steps.FILL.cover(coverMode)));
  }

  /** The same from arrays, with byte names. */
  default void glCoverFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      byte @Nullable [] paths,
      int pathBase,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glCoverFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with short names. */
  default void glCoverFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      short @Nullable [] paths,
      int pathBase,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glCoverFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with int names. */
  default void glCoverFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      int @Nullable [] paths,
      int pathBase,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glCoverFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** Stencils all the instances, and then covers them. */
  default void glStencilThenCoverFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      @Nullable Buffer paths,
      int pathBase,
      int fillMode,
      int mask,
      int coverMode,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    var list =
        new PathList(numPaths, pathNameType, paths, pathBase, transformType, transformValues);
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.painter.draw(list, Steps.FILL.stencil(fillMode, mask).cover(coverMode)));
  }

  /** The same from arrays, with byte names. */
  default void glStencilThenCoverFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      byte @Nullable [] paths,
      int pathBase,
      int fillMode,
      int mask,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilThenCoverFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        fillMode,
        mask,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with short names. */
  default void glStencilThenCoverFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      short @Nullable [] paths,
      int pathBase,
      int fillMode,
      int mask,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilThenCoverFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        fillMode,
        mask,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with int names. */
  default void glStencilThenCoverFillPathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      int @Nullable [] paths,
      int pathBase,
      int fillMode,
      int mask,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilThenCoverFillPathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        fillMode,
        mask,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }
}
