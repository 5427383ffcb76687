package dev.frisket.chromium;

import dev.frisket.chromium.command.Commands;
import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NameList;
import dev.frisket.chromium.core.NumberType;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * NV_path_rendering: making and changing paths. Any name will do, with or without {@link
 * #glGenPathsNV}.
 *
 * <p>A call that changes or reads a path is OPERATION if that does not exist. A coordinate that is
 * not finite is VALUE.
 */
public sealed interface NVPathObjects permits NVPathRendering {
  /** Reserves a run of unused names and returns the first. VALUE for a negative range. */
  default int glGenPathsNV(int range) {
    return Backend.call(this, 0, b -> b.paths.generate(range));
  }

  /** Frees a run of names and their paths. VALUE for a negative range. */
  default void glDeletePathsNV(int path, int range) {
    Backend.queue(this, b -> b.paths.delete(path, range));
  }

  /** Returns whether a name has been given a path, even an empty one. */
  default boolean glIsPathNV(int path) {
    return Backend.call(this, false, b -> b.paths.find(path) != null);
  }

  /**
   * Makes a path, with the first parameters. ENUM for a bad type or command; OPERATION if the
   * commands take another number of coordinates.
   */
  default void glPathCommandsNV(
      int path, @Nullable ByteBuffer commands, int coordType, @Nullable FloatBuffer coords) {
    Backend.queue(this, b -> b.editor.specify(path, Commands.decode(commands, coordType, coords)));
  }

  /** The same with an array. */
  default void glPathCommandsNV(
      int path, @Nullable ByteBuffer commands, int coordType, float @Nullable [] coords) {
    glPathCommandsNV(path, commands, coordType, Arguments.wrap(coords));
  }

  /** The same with shorts. */
  default void glPathCommandsNV(
      int path, @Nullable ByteBuffer commands, int coordType, @Nullable ShortBuffer coords) {
    Backend.queue(this, b -> b.editor.specify(path, Commands.decode(commands, coordType, coords)));
  }

  /** The same with an array. */
  default void glPathCommandsNV(
      int path, @Nullable ByteBuffer commands, int coordType, short @Nullable [] coords) {
    glPathCommandsNV(path, commands, coordType, Arguments.wrap(coords));
  }

  /** The same with bytes, which may hold any of the types. */
  default void glPathCommandsNV(
      int path, @Nullable ByteBuffer commands, int coordType, @Nullable ByteBuffer coords) {
    Backend.queue(this, b -> b.editor.specify(path, Commands.decode(commands, coordType, coords)));
  }

  /**
   * Makes a path from SVG path data or a plain PostScript user path. A string that breaks its
   * grammar changes only {@code GL_PATH_ERROR_POSITION_NV}. ENUM for a bad format.
   */
  default void glPathStringNV(int path, int format, CharSequence pathString) {
    Backend.queue(
        this,
        b ->
            b.editor.specify(path, format, Arguments.present("pathString", pathString).toString()));
  }

  /** The same from ASCII bytes, which may end with a NUL. */
  default void glPathStringNV(int path, int format, @Nullable ByteBuffer pathString) {
    Backend.queue(
        this,
        b ->
            b.editor.specify(
                path,
                format,
                NameList.text("pathString", pathString, StandardCharsets.ISO_8859_1)));
  }

  /** Replaces all coordinates, and keeps the parameters. OPERATION for another number of them. */
  default void glPathCoordsNV(int path, int coordType, @Nullable FloatBuffer coords) {
    Backend.queue(this, b -> b.editor.replaceCoordinates(path, coordType, coords));
  }

  /** The same with an array. */
  default void glPathCoordsNV(int path, int coordType, float @Nullable [] coords) {
    glPathCoordsNV(path, coordType, Arguments.wrap(coords));
  }

  /** The same with shorts. */
  default void glPathCoordsNV(int path, int coordType, @Nullable ShortBuffer coords) {
    Backend.queue(this, b -> b.editor.replaceCoordinates(path, coordType, coords));
  }

  /** The same with an array. */
  default void glPathCoordsNV(int path, int coordType, short @Nullable [] coords) {
    glPathCoordsNV(path, coordType, Arguments.wrap(coords));
  }

  /** The same with bytes, which may hold any of the types. */
  default void glPathCoordsNV(int path, int coordType, @Nullable ByteBuffer coords) {
    Backend.queue(this, b -> b.editor.replaceCoordinates(path, coordType, coords));
  }

  /**
   * Replaces a run of coordinates. VALUE for a negative start; OPERATION if the run passes the end.
   */
  default void glPathSubCoordsNV(
      int path, int coordStart, int coordType, @Nullable FloatBuffer coords) {
    Backend.queue(this, b -> b.editor.replaceCoordinates(path, coordStart, coordType, coords));
  }

  /** The same with an array. */
  default void glPathSubCoordsNV(
      int path, int coordStart, int coordType, float @Nullable [] coords) {
    glPathSubCoordsNV(path, coordStart, coordType, Arguments.wrap(coords));
  }

  /** The same with shorts. */
  default void glPathSubCoordsNV(
      int path, int coordStart, int coordType, @Nullable ShortBuffer coords) {
    Backend.queue(this, b -> b.editor.replaceCoordinates(path, coordStart, coordType, coords));
  }

  /** The same with an array. */
  default void glPathSubCoordsNV(
      int path, int coordStart, int coordType, short @Nullable [] coords) {
    glPathSubCoordsNV(path, coordStart, coordType, Arguments.wrap(coords));
  }

  /** The same with bytes, which may hold any of the types. */
  default void glPathSubCoordsNV(
      int path, int coordStart, int coordType, @Nullable ByteBuffer coords) {
    Backend.queue(this, b -> b.editor.replaceCoordinates(path, coordStart, coordType, coords));
  }

  /**
   * Puts commands in place of a run, which may pass the end, and keeps the parameters. VALUE for a
   * negative start or count.
   */
  default void glPathSubCommandsNV(
      int path,
      int commandStart,
      int commandsToDelete,
      @Nullable ByteBuffer commands,
      int coordType,
      @Nullable FloatBuffer coords) {
    Backend.queue(
        this,
        b ->
            b.editor.replaceCommands(
                path, commandStart, commandsToDelete, commands, coordType, coords));
  }

  /** The same with an array. */
  default void glPathSubCommandsNV(
      int path,
      int commandStart,
      int commandsToDelete,
      @Nullable ByteBuffer commands,
      int coordType,
      float @Nullable [] coords) {
    glPathSubCommandsNV(
        path, commandStart, commandsToDelete, commands, coordType, Arguments.wrap(coords));
  }

  /** The same with shorts. */
  default void glPathSubCommandsNV(
      int path,
      int commandStart,
      int commandsToDelete,
      @Nullable ByteBuffer commands,
      int coordType,
      @Nullable ShortBuffer coords) {
    Backend.queue(
        this,
        b ->
            b.editor.replaceCommands(
                path, commandStart, commandsToDelete, commands, coordType, coords));
  }

  /** The same with an array. */
  default void glPathSubCommandsNV(
      int path,
      int commandStart,
      int commandsToDelete,
      @Nullable ByteBuffer commands,
      int coordType,
      short @Nullable [] coords) {
    glPathSubCommandsNV(
        path, commandStart, commandsToDelete, commands, coordType, Arguments.wrap(coords));
  }

  /** The same with bytes, which may hold any of the types. */
  default void glPathSubCommandsNV(
      int path,
      int commandStart,
      int commandsToDelete,
      @Nullable ByteBuffer commands,
      int coordType,
      @Nullable ByteBuffer coords) {
    Backend.queue(
        this,
        b ->
            b.editor.replaceCommands(
                path, commandStart, commandsToDelete, commands, coordType, coords));
  }

  /** Copies a path with its parameters and metrics. */
  default void glCopyPathNV(int resultPath, int srcPath) {
    Backend.queue(this, b -> b.editor.copy(resultPath, srcPath));
  }

  /**
   * Makes the weighted sum of paths, with the first one's parameters. VALUE if there are none;
   * OPERATION if their commands differ or include an arc.
   */
  default void glWeightPathsNV(
      int resultPath, @Nullable IntBuffer paths, @Nullable FloatBuffer weights) {
    Backend.queue(this, b -> b.editor.weigh(resultPath, paths, weights));
  }

  /** The same with arrays. */
  default void glWeightPathsNV(int resultPath, int @Nullable [] paths, float @Nullable [] weights) {
    glWeightPathsNV(resultPath, Arguments.wrap(paths), Arguments.wrap(weights));
  }

  /** Weights one path by {@code 1 - weight} and another by {@code weight}. */
  default void glInterpolatePathsNV(int resultPath, int pathA, int pathB, float weight) {
    Backend.queue(
        this,
        b ->
            b.editor.weigh(
                resultPath,
                IntBuffer.wrap(new int[] {pathA, pathB}),
                FloatBuffer.wrap(new float[] {1 - weight, weight})));
  }

  /**
   * Makes a path's image under a transform, with its parameters and metrics. ENUM for a bad type.
   */
  default void glTransformPathNV(
      int resultPath, int srcPath, int transformType, @Nullable FloatBuffer transformValues) {
    Backend.queue(
        this, b -> b.editor.transform(resultPath, srcPath, transformType, transformValues));
  }

  /** The same with an array. */
  default void glTransformPathNV(
      int resultPath, int srcPath, int transformType, float @Nullable [] transformValues) {
    glTransformPathNV(resultPath, srcPath, transformType, Arguments.wrap(transformValues));
  }

  /**
   * Sets any parameter. ENUM for a bad name or a bad token as the value; VALUE for a length that is
   * negative or not finite.
   */
  default void glPathParameterfNV(int path, int pname, float value) {
    Backend.queue(this, b -> b.editor.restyle(path, p -> p.with(pname, value)));
  }

  /** The same with an integer. */
  default void glPathParameteriNV(int path, int pname, int value) {
    Backend.queue(this, b -> b.editor.restyle(path, p -> p.with(pname, value)));
  }

  /** Sets a parameter to a buffer's next float. */
  default void glPathParameterfvNV(int path, int pname, @Nullable FloatBuffer value) {
    Backend.queue(
        this,
        b -> b.editor.restyle(path, p -> p.with(pname, Arguments.floats("value", value, 1)[0])));
  }

  /** The same with an array. */
  default void glPathParameterfvNV(int path, int pname, float @Nullable [] value) {
    glPathParameterfvNV(path, pname, Arguments.wrap(value));
  }

  /** Sets a parameter to a buffer's next integer. */
  default void glPathParameterivNV(int path, int pname, @Nullable IntBuffer value) {
    Backend.queue(
        this,
        b -> b.editor.restyle(path, p -> p.with(pname, NumberType.INT.read("value", value, 1)[0])));
  }

  /** The same with an array. */
  default void glPathParameterivNV(int path, int pname, int @Nullable [] value) {
    glPathParameterivNV(path, pname, Arguments.wrap(value));
  }

  /**
   * Sets the lengths of dashes and gaps; none make the stroke solid. VALUE for one that is negative
   * or not finite.
   */
  default void glPathDashArrayNV(int path, @Nullable FloatBuffer dashArray) {
    Backend.queue(
        this,
        b ->
            b.editor.restyle(
                path, p -> p.withDashes(NumberType.FLOAT.countIn(dashArray), dashArray)));
  }

  /** The same with an array. */
  default void glPathDashArrayNV(int path, float @Nullable [] dashArray) {
    glPathDashArrayNV(path, Arguments.wrap(dashArray));
  }
}
