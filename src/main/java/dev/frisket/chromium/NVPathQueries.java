package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Queries;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * NV_path_rendering: reading paths and the context's state. A path that does not exist is
 * OPERATION, an unknown query ENUM, and an answer that does not fit VALUE.
 */
public sealed interface NVPathQueries permits NVPathRendering {
  /** Writes a parameter, a count, the length, or a box's least and greatest x and y. */
  default void glGetPathParameterfvNV(int path, int pname, @Nullable FloatBuffer value) {
    Backend.run(
        this, b -> Arguments.put(Queries.toFloats(b.paths.existing(path).query(pname)), value));
  }

  /** The same with an array. */
  default void glGetPathParameterfvNV(int path, int pname, float @Nullable [] value) {
    glGetPathParameterfvNV(path, pname, Arguments.wrap(value));
  }

  /** The same rounded to integers. */
  default void glGetPathParameterivNV(int path, int pname, @Nullable IntBuffer value) {
    Backend.run(this, b -> Arguments.put(b.paths.existing(path).queryIntegers(pname), value));
  }

  /** The same with an array. */
  default void glGetPathParameterivNV(int path, int pname, int @Nullable [] value) {
    glGetPathParameterivNV(path, pname, Arguments.wrap(value));
  }

  /** Returns the first value of such a query. */
  default float glGetPathParameterfNV(int path, int pname) {
    return Backend.call(this, 0f, b -> (float) b.paths.existing(path).query(pname)[0]);
  }

  /** The same rounded to an integer. */
  default int glGetPathParameteriNV(int path, int pname) {
    return Backend.call(this, 0, b -> b.paths.existing(path).queryIntegers(pname)[0]);
  }

  /** Writes a path's commands, as tokens and never as letters. */
  default void glGetPathCommandsNV(int path, @Nullable ByteBuffer commands) {
    Backend.run(this, b -> Arguments.put(b.paths.existing(path).commands().tokens(), commands));
  }

  /** Writes a path's coordinates. */
  default void glGetPathCoordsNV(int path, @Nullable FloatBuffer coords) {
    Backend.run(this, b -> Arguments.put(b.paths.existing(path).commands().coordinates(), coords));
  }

  /** The same with an array. */
  default void glGetPathCoordsNV(int path, float @Nullable [] coords) {
    glGetPathCoordsNV(path, Arguments.wrap(coords));
  }

  /** Writes a path's dashes and gaps. */
  default void glGetPathDashArrayNV(int path, @Nullable FloatBuffer dashArray) {
    Backend.run(this, b -> Arguments.put(b.paths.existing(path).parameters().dashes(), dashArray));
  }

  /** The same with an array. */
  default void glGetPathDashArrayNV(int path, float @Nullable [] dashArray) {
    glGetPathDashArrayNV(path, Arguments.wrap(dashArray));
  }

  /**
   * Returns whether the winding number at a point has any of a mask's bits; 0 means the path's fill
   * mask.
   */
  default boolean glIsPointInFillPathNV(int path, int mask, float x, float y) {
    return Backend.call(this, false, b -> b.paths.existing(path).fillContains(mask, x, y));
  }

  /** Returns whether a point of path space is in the stroke. */
  default boolean glIsPointInStrokePathNV(int path, float x, float y) {
    return Backend.call(this, false, b -> b.paths.existing(path).strokeContains(x, y));
  }

  /**
   * Returns the length of a run of commands, or -1 after an error. VALUE if the run is not within
   * the path.
   */
  default float glGetPathLengthNV(int path, int startSegment, int numSegments) {
    return Backend.call(
        this, -1f, b -> (float) b.paths.existing(path).length(startSegment, numSegments));
  }

  /**
   * Writes the point at a distance along a run of commands and its unit tangent; any output may be
   * null. Past either end it writes that end and returns false. VALUE if the run is not within the
   * path.
   */
  default boolean glPointAlongPathNV(
      int path,
      int startSegment,
      int numSegments,
      float distance,
      @Nullable FloatBuffer x,
      @Nullable FloatBuffer y,
      @Nullable FloatBuffer tangentX,
      @Nullable FloatBuffer tangentY) {
    return Backend.call(
        this,
        false,
        b ->
            b.paths
                .existing(path)
                .pointAlong(startSegment, numSegments, distance, x, y, tangentX, tangentY));
  }

  /** The same with arrays. */
  default boolean glPointAlongPathNV(
      int path,
      int startSegment,
      int numSegments,
      float distance,
      float @Nullable [] x,
      float @Nullable [] y,
      float @Nullable [] tangentX,
      float @Nullable [] tangentY) {
    return glPointAlongPathNV(
        path,
        startSegment,
        numSegments,
        distance,
        Arguments.wrap(x),
        Arguments.wrap(y),
        Arguments.wrap(tangentX),
        Arguments.wrap(tangentY));
  }

  /** Writes the values of a query of this extension's state or of the driver's. */
  default void glGetFloatv(int pname, @Nullable FloatBuffer params) {
    Backend.run(this, b -> Arguments.put(b.queries.floats(pname), params));
  }

  /** The same with an array. */
  default void glGetFloatv(int pname, float @Nullable [] params) {
    glGetFloatv(pname, Arguments.wrap(params));
  }

  /** The same as doubles. */
  default void glGetDoublev(int pname, @Nullable DoubleBuffer params) {
    Backend.run(this, b -> Arguments.put(b.queries.doubles(pname), params));
  }

  /** The same with an array. */
  default void glGetDoublev(int pname, double @Nullable [] params) {
    glGetDoublev(pname, Arguments.wrap(params));
  }

  /** The same as integers. */
  default void glGetIntegerv(int pname, @Nullable IntBuffer params) {
    Backend.run(this, b -> Arguments.put(b.queries.integers(pname), params));
  }

  /** The same with an array. */
  default void glGetIntegerv(int pname, int @Nullable [] params) {
    glGetIntegerv(pname, Arguments.wrap(params));
  }

  /** The same as 64-bit integers. */
  default void glGetInteger64v(int pname, @Nullable LongBuffer params) {
    Backend.run(this, b -> Arguments.put(b.queries.longs(pname), params));
  }

  /** The same with an array. */
  default void glGetInteger64v(int pname, long @Nullable [] params) {
    glGetInteger64v(pname, params == null ? null : LongBuffer.wrap(params));
  }

  /** The same as booleans: 1 for each value that is not zero. */
  default void glGetBooleanv(int pname, @Nullable ByteBuffer params) {
    Backend.run(this, b -> Arguments.put(b.queries.booleans(pname), params));
  }

  /** Returns the first value of a query. */
  default float glGetFloat(int pname) {
    return Backend.call(this, 0f, b -> Arrays.copyOf(b.queries.floats(pname), 1)[0]);
  }

  /** The same as an integer. */
  default int glGetInteger(int pname) {
    return Backend.call(this, 0, b -> Arrays.copyOf(b.queries.integers(pname), 1)[0]);
  }

  /** The same as a double. */
  default double glGetDouble(int pname) {
    return Backend.call(this, 0.0, b -> Arrays.copyOf(b.queries.doubles(pname), 1)[0]);
  }

  /** The same as a 64-bit integer. */
  default long glGetInteger64(int pname) {
    return Backend.call(this, 0L, b -> Arrays.copyOf(b.queries.longs(pname), 1)[0]);
  }

  /** Returns whether the first value of a query is not zero. */
  default boolean glGetBoolean(int pname) {
    return Backend.call(this, false, b -> Arrays.copyOf(b.queries.booleans(pname), 1)[0] != 0);
  }
}
