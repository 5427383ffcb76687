package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.core.NumberType;
import dev.frisket.chromium.token.ChromiumTokens;
import dev.frisket.chromium.token.NVTokens;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * CHROMIUM_path_rendering: names, outlines and parameters. Names are unsigned, and paths belong to
 * the share group.
 */
public sealed interface PathObjects permits Chromium {
  /** Closes the subpath. No coordinates; also {@code 'Z'} and {@code 'z'}. */
  int GL_CLOSE_PATH_CHROMIUM = NVTokens.GL_CLOSE_PATH_NV;

  /** Starts a subpath at x, y; also {@code 'M'}. */
  int GL_MOVE_TO_CHROMIUM = NVTokens.GL_MOVE_TO_NV;

  /** A line to x, y; also {@code 'L'}. */
  int GL_LINE_TO_CHROMIUM = NVTokens.GL_LINE_TO_NV;

  /** A curve by one control point and its end; also {@code 'Q'}. */
  int GL_QUADRATIC_CURVE_TO_CHROMIUM = NVTokens.GL_QUADRATIC_CURVE_TO_NV;

  /** A curve by two control points and its end; also {@code 'C'}. */
  int GL_CUBIC_CURVE_TO_CHROMIUM = NVTokens.GL_CUBIC_CURVE_TO_NV;

  /** A curve by a control point, its end and a weight. A weight of 0 or less gives a line. */
  int GL_CONIC_CURVE_TO_CHROMIUM = NVTokens.GL_CONIC_CURVE_TO_NV;

  /** The width in path units, at first 1. Width 0 draws nothing. */
  int GL_PATH_STROKE_WIDTH_CHROMIUM = NVTokens.GL_PATH_STROKE_WIDTH_NV;

  /** Both caps at once. */
  int GL_PATH_END_CAPS_CHROMIUM = NVTokens.GL_PATH_END_CAPS_NV;

  /** The cap at the start of each open subpath and dash, at first flat. */
  int GL_PATH_INITIAL_END_CAP_CHROMIUM = NVTokens.GL_PATH_INITIAL_END_CAP_NV;

  /** The cap at the end of each open subpath and dash, at first flat. */
  int GL_PATH_TERMINAL_END_CAP_CHROMIUM = NVTokens.GL_PATH_TERMINAL_END_CAP_NV;

  /** The join, at first a miter. */
  int GL_PATH_JOIN_STYLE_CHROMIUM = NVTokens.GL_PATH_JOIN_STYLE_NV;

  /** The longest miter in stroke widths, at first 4. */
  int GL_PATH_MITER_LIMIT_CHROMIUM = NVTokens.GL_PATH_MITER_LIMIT_NV;

  /**
   * How far a curved stroke's edge may stray, as a part of half its width; clamped to 0..1 and at
   * first 0.2. The edge is never more than a fraction of a pixel out.
   */
  int GL_PATH_STROKE_BOUND_CHROMIUM = NVTokens.GL_PATH_STROKE_BOUND_NV;

  /** No cap. */
  int GL_FLAT_CHROMIUM = ChromiumTokens.GL_FLAT_CHROMIUM;

  /** A cap of half a square. */
  int GL_SQUARE_CHROMIUM = NVTokens.GL_SQUARE_NV;

  /** A round cap or join. */
  int GL_ROUND_CHROMIUM = NVTokens.GL_ROUND_NV;

  /** A join that is cut straight. */
  int GL_BEVEL_CHROMIUM = NVTokens.GL_BEVEL_NV;

  /** A sharp join, or a bevel past the miter limit. */
  int GL_MITER_REVERT_CHROMIUM = NVTokens.GL_MITER_REVERT_NV;

  /**
   * Reserves the lowest free run of names and returns the first, or 0 if the range is 0 or there is
   * no room. VALUE for a negative range.
   */
  default int glGenPathsCHROMIUM(int range) {
    return Backend.call(this, Extension.PATH_RENDERING, 0, b -> b.paths.generate(range));
  }

  /**
   * Frees a run of names and their paths, skipping unused ones. VALUE for a negative range;
   * OPERATION if the run passes the last 32-bit name.
   */
  default void glDeletePathsCHROMIUM(int path, int range) {
    Backend.run(this, Extension.PATH_RENDERING, b -> b.paths.delete(path, range));
  }

  /** Returns whether a name has been given an outline, even an empty one. */
  default boolean glIsPathCHROMIUM(int path) {
    return Backend.call(this, Extension.PATH_RENDERING, false, b -> b.paths.find(path) != null);
  }

  /**
   * Gives a reserved name an outline, and resets its parameters. The pen starts at the origin.
   *
   * <p>VALUE for path 0, a negative count, an array that is null or too short, or a coordinate that
   * is not finite. ENUM for a bad type or command. OPERATION if the name is not reserved or the
   * commands take another number of coordinates.
   *
   * @param coordType {@code GL_FLOAT}, or a signed or unsigned byte or short type
   * @param coords a buffer of that type, or a byte buffer that holds it in its own byte order
   */
  default void glPathCommandsCHROMIUM(
      int path,
      int numCommands,
      @Nullable ByteBuffer commands,
      int numCoords,
      int coordType,
      @Nullable Buffer coords) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.paths.specify(path, numCommands, commands, numCoords, coordType, coords));
  }

  /** The same from arrays, with float coordinates. */
  default void glPathCommandsCHROMIUM(
      int path,
      int numCommands,
      byte @Nullable [] commands,
      int numCoords,
      int coordType,
      float @Nullable [] coords) {
    glPathCommandsCHROMIUM(
        path, numCommands, Arguments.wrap(commands), numCoords, coordType, Arguments.wrap(coords));
  }

  /** The same from arrays, with short coordinates. */
  default void glPathCommandsCHROMIUM(
      int path,
      int numCommands,
      byte @Nullable [] commands,
      int numCoords,
      int coordType,
      short @Nullable [] coords) {
    glPathCommandsCHROMIUM(
        path, numCommands, Arguments.wrap(commands), numCoords, coordType, Arguments.wrap(coords));
  }

  /** The same from arrays, with byte coordinates. */
  default void glPathCommandsCHROMIUM(
      int path,
      int numCommands,
      byte @Nullable [] commands,
      int numCoords,
      int coordType,
      byte @Nullable [] coords) {
    glPathCommandsCHROMIUM(
        path, numCommands, Arguments.wrap(commands), numCoords, coordType, Arguments.wrap(coords));
  }

  /** The same with the counts taken from what the buffers have left, as in LWJGL's bindings. */
  default void glPathCommandsCHROMIUM(int path, ByteBuffer commands, int coordType, Buffer coords) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b ->
            b.paths.specify(
                path,
                commands.remaining(),
                commands,
                NumberType.ofCoordinates(coordType).countIn(coords),
                coordType,
                coords));
  }

  /**
   * Sets any parameter of a path. OPERATION if the name has no outline; ENUM for a bad name; VALUE
   * for a bad cap or join, or a width or limit that is negative or not finite.
   */
  default void glPathParameterfCHROMIUM(int path, int pname, float value) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.paths.restyle(path, p -> p.withChromium(pname, value)));
  }

  /** The same with an integer. */
  default void glPathParameteriCHROMIUM(int path, int pname, int value) {
    Backend.run(
        this,
        Extension.PATH_RENDERING,
        b -> b.paths.restyle(path, p -> p.withChromium(pname, value)));
  }
}
