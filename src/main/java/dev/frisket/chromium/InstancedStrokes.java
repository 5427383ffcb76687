package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.draw.PathList;
import dev.frisket.chromium.draw.Steps;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * CHROMIUM_path_rendering: many strokes in one call. The lists of paths and transforms, and their
 * errors, are those of {@link InstancedFills}.
 */
public sealed interface InstancedStrokes permits Chromium {
  /**
   * Does {@link PathDrawing#glStencilStrokePathCHROMIUM} for each instance, in one draw call for
   * each distinct path.
   */
  default void glStencilStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      @Nullable Buffer paths,
      int pathBase,
      int reference,
      int mask,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    var list =
        new PathList(numPaths, pathNameType, paths, pathBase, transformType, transformValues);
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.painter.draw(list, Steps.STROKE.stencil(reference, mask)));
  }

  /** The same from arrays, with byte names. */
  default void glStencilStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      byte @Nullable [] paths,
      int pathBase,
      int reference,
      int mask,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        reference,
        mask,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with short names. */
  default void glStencilStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      short @Nullable [] paths,
      int pathBase,
      int reference,
      int mask,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        reference,
        mask,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with int names. */
  default void glStencilStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      int @Nullable [] paths,
      int pathBase,
      int reference,
      int mask,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        reference,
        mask,
        transformType,
        Arguments.wrap(transformValues));
  }

  /**
   * Does {@link PathDrawing#glCoverStrokePathCHROMIUM} for each instance in order, in one draw
   * call; or covers one box round them all.
   */
  default void glCoverStrokePathInstancedCHROMIUM(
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
        this, Extension.PATH_RENDERING, b -> b.painter.draw(list, Steps.STROKE.cover(coverMode)));
  }

  /** The same from arrays, with byte names. */
  default void glCoverStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      byte @Nullable [] paths,
      int pathBase,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glCoverStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with short names. */
  default void glCoverStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      short @Nullable [] paths,
      int pathBase,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glCoverStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with int names. */
  default void glCoverStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      int @Nullable [] paths,
      int pathBase,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glCoverStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** Stencils all the instances, and then covers them. */
  default void glStencilThenCoverStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      @Nullable Buffer paths,
      int pathBase,
      int reference,
      int mask,
      int coverMode,
      int transformType,
      @Nullable FloatBuffer transformValues) {
    var list =
        new PathList(numPaths, pathNameType, paths, pathBase, transformType, transformValues);
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.painter.draw(list, Steps.STROKE.stencil(reference, mask).cover(coverMode)));
  }

  /** The same from arrays, with byte names. */
  default void glStencilThenCoverStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      byte @Nullable [] paths,
      int pathBase,
      int reference,
      int mask,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilThenCoverStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        reference,
        mask,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with short names. */
  default void glStencilThenCoverStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      short @Nullable [] paths,
      int pathBase,
      int reference,
      int mask,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilThenCoverStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        reference,
        mask,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }

  /** The same from arrays, with int names. */
  default void glStencilThenCoverStrokePathInstancedCHROMIUM(
      int numPaths,
      int pathNameType,
      int @Nullable [] paths,
      int pathBase,
      int reference,
      int mask,
      int coverMode,
      int transformType,
      float @Nullable [] transformValues) {
    glStencilThenCoverStrokePathInstancedCHROMIUM(
        numPaths,
        pathNameType,
        Arguments.wrap(paths),
        pathBase,
        reference,
        mask,
        coverMode,
        transformType,
        Arguments.wrap(transformValues));
  }
}
