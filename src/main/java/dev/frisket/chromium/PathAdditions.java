package dev.frisket.chromium;

import dev.frisket.chromium.command.Commands;
import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.core.Queries;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.StencilMasks;
import dev.frisket.chromium.token.NVTokens;
import dev.frisket.geom.VectorPath;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Additions to CHROMIUM_path_rendering: what porters miss most from NV_path_rendering, under its
 * names but by CHROMIUM's rules, and a way in for a {@link VectorPath}. {@link NVPathRendering} has
 * all of that extension by its own rules.
 */
public sealed interface PathAdditions permits Chromium {
  /** SVG path data. */
  int GL_PATH_FORMAT_SVG_NV = NVTokens.GL_PATH_FORMAT_SVG_NV;

  /** A parameter: how far into the dash pattern each subpath starts. */
  int GL_PATH_DASH_OFFSET_NV = NVTokens.GL_PATH_DASH_OFFSET_NV;

  /** Queries the least x and y and the greatest x and y of the outline. */
  int GL_PATH_OBJECT_BOUNDING_BOX_NV = NVTokens.GL_PATH_OBJECT_BOUNDING_BOX_NV;

  /** Queries the number of commands. */
  int GL_PATH_COMMAND_COUNT_NV = NVTokens.GL_PATH_COMMAND_COUNT_NV;

  /** Queries the length of the outline. */
  int GL_PATH_COMPUTED_LENGTH_NV = NVTokens.GL_PATH_COMPUTED_LENGTH_NV;

  /** Queries the box of the fill, which is the outline's. */
  int GL_PATH_FILL_BOUNDING_BOX_NV = NVTokens.GL_PATH_FILL_BOUNDING_BOX_NV;

  /**
   * Queries the box of the stroke. Round a curve it is up to 0.2% too large, and dashes do not
   * shrink it.
   */
  int GL_PATH_STROKE_BOUNDING_BOX_NV = NVTokens.GL_PATH_STROKE_BOUNDING_BOX_NV;

  /**
   * Gives a reserved name a path's outline, and resets its parameters. Its fill rule plays no part.
   * VALUE for path 0; OPERATION if the name is not reserved.
   */
  default void setPath(int path, VectorPath outline) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.paths.specify(path, () -> Commands.of(Arguments.present("outline", outline))));
  }

  /**
   * Like {@link #setPath}, from SVG path data. ENUM for another format than {@link
   * #GL_PATH_FORMAT_SVG_NV}; VALUE for bad data. As in SVG, and unlike in {@link NVPathRendering},
   * a smooth curve mirrors the control point only of a curve of its own degree.
   */
  default void glPathStringNV(int path, int format, CharSequence pathString) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.paths.specify(path, () -> Commands.ofSvgSegments(format, pathString)));
  }

  /**
   * Sets the lengths of dashes and gaps; an odd list repeats twice, and an empty one is solid.
   * OPERATION if the name has no outline; VALUE for a length that is negative or not finite.
   */
  default void glPathDashArrayNV(int path, int dashCount, @Nullable FloatBuffer dashArray) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.paths.restyle(path, p -> p.withDashes(dashCount, dashArray)));
  }

  /** The same from an array. */
  default void glPathDashArrayNV(int path, int dashCount, float @Nullable [] dashArray) {
    glPathDashArrayNV(path, dashCount, Arguments.wrap(dashArray));
  }

  /**
   * Writes a parameter, a box, the length or the number of commands. OPERATION if the name has no
   * outline; ENUM for a bad query; VALUE if the answer does not fit.
   */
  default void glGetPathParameterfvNV(int path, int pname, @Nullable FloatBuffer value) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> Arguments.put(Queries.toFloats(b.paths.require(path).query(pname)), value));
  }

  /** The same into an array. */
  default void glGetPathParameterfvNV(int path, int pname, float @Nullable [] value) {
    glGetPathParameterfvNV(path, pname, Arguments.wrap(value));
  }

  /**
   * Returns the length of a run of commands. OPERATION if the name has no outline; VALUE if the run
   * is not within the path.
   */
  default float glGetPathLengthNV(int path, int startSegment, int numSegments) {
    return Backend.call(
        this,
        Extension.PATH_RENDERING,
        0f,
        b -> (float) b.paths.require(path).length(startSegment, numSegments));
  }

  /**
   * Returns whether the winding number at a point of path space has any of a mask's bits: 1 gives
   * the even-odd rule, and 0 the non-zero rule. OPERATION if the name has no outline; VALUE if the
   * mask is not one less than a power of two.
   */
  default boolean glIsPointInFillPathNV(int path, int mask, float x, float y) {
    return Backend.call(
        this,
        Extension.PATH_RENDERING,
        false,
        b -> {
          PathObject object = b.paths.require(path);
          StencilMasks.requireCounting(mask);
          return object.fillContains(mask, x, y);
        });
  }

  /**
   * Returns whether a point of path space is in the stroke. OPERATION if the name has no outline.
   */
  default boolean glIsPointInStrokePathNV(int path, float x, float y) {
    return Backend.call(
        this, Extension.PATH_RENDERING, false, b -> b.paths.require(path).strokeContains(x, y));
  }
}
