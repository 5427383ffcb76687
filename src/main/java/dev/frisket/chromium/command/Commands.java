package dev.frisket.chromium.command;

import static dev.frisket.chromium.token.NVTokens.GL_PATH_FORMAT_SVG_NV;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NumberType;
import dev.frisket.chromium.core.Queries;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.geom.VectorPath;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A path's commands as the caller numbered them, and their coordinates. It is immutable. */
public final class Commands {
  /** The tokens and letters that CHROMIUM_path_rendering takes. */
  private static final String CHROMIUM_CODES = "\0\2\4\12\14\32MLQCZz";

  final byte[] tokens;
  final double[] coordinates;

  /** Takes over two arrays that match. A flag becomes 0 or 1. */
  Commands(byte[] tokens, double[] coordinates) {
    this.tokens = tokens;
    this.coordinates = coordinates;
    int at = 0;
    for (byte token : tokens) {
      String roles = Command.of(token).roles;
      for (int i = 0; i < roles.length(); i++, at++) {
        if (!Double.isFinite(coordinates[at])) {
          throw Refusal.badValue(
              "coords[" + at + "] is " + coordinates[at] + "; it must be finite");
        }
        if (roles.charAt(i) == 'f') {
          coordinates[at] = coordinates[at] == 0 ? 0 : 1;
        }
      }
    }
  }

  /** Returns the segments of a path as commands. */
  public static Commands of(VectorPath path) {
    var writer = new CommandWriter();
    path.replay(writer);
    return writer.build();
  }

  /** Returns the plain segments that SVG path data comes to, and refuses bad data. */
  public static Commands ofSvgSegments(int format, @Nullable CharSequence data) {
    if (format != GL_PATH_FORMAT_SVG_NV) {
      throw Refusal.badEnum("format", format, "GL_PATH_FORMAT_SVG_NV");
    }
    try {
      return of(VectorPath.parse(Arguments.present("pathString", data).toString()));
    } catch (IllegalArgumentException e) {
      throw Refusal.badValue(String.valueOf(e.getMessage()));
    }
  }

  /** Reads all that two buffers have left, with any of NV_path_rendering's commands. */
  public static Commands decode(
      @Nullable ByteBuffer commands, int coordType, @Nullable Buffer coords) {
    NumberType type = NumberType.ofCoordinates(coordType);
    byte[] tokens =
        readTokens(commands, Integer.MAX_VALUE, Command::isKnown, "a command's token or letter");
    return withCoordinates(tokens, type.countIn(coords), type, Arguments.asDriverReads(coords));
  }

  /** Reads so many of CHROMIUM_path_rendering's commands. */
  public static Commands decode(
      int count,
      @Nullable ByteBuffer commands,
      int numCoords,
      NumberType type,
      @Nullable Buffer coords) {
    byte[] tokens =
        readTokens(
            commands,
            count,
            code -> CHROMIUM_CODES.indexOf(code) >= 0,
            "a command token or one of M, L, Q, C, Z and z");
    if (count > 0) {
      Arguments.holding("commands", commands, count);
    }
    return withCoordinates(tokens, numCoords, type, coords);
  }

  /** Returns the weighted sum of paths, which must have the same commands and no arcs. */
  public static Commands weighted(List<Commands> paths, float[] weights) {
    Commands first = paths.get(0);
    if (first.has(Command::isArc)) {
      throw Refusal.badOperation("arcs cannot be weighted; write them as conics or cubics");
    }
    double[] sums = new double[first.coordinates.length];
    for (int p = 0; p < paths.size(); p++) {
      Commands path = paths.get(p);
      if (!Arrays.equals(path.tokens, first.tokens)) {
        throw Refusal.badOperation(
            "paths[%s] differs from paths[0] at command %s; give all the same commands"
                .formatted(p, Arrays.mismatch(path.tokens, first.tokens)));
      }
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weights[p] * path.coordinates[i];
      }
    }
    return new Commands(first.tokens, withinFloats(sums));
  }

  /** Returns the number of commands. */
  public int count() {
    return tokens.length;
  }

  /** Returns the number of coordinates. */
  public int coordinateCount() {
    return coordinates.length;
  }

  /** Returns a copy of the tokens. */
  public byte[] tokens() {
    return tokens.clone();
  }

  /** Returns a copy of the coordinates. */
  public float[] coordinates() {
    return Queries.toFloats(coordinates);
  }

  /** Returns whether any segment may be other than straight. */
  public boolean hasCurves() {
    return has(Command::isCurved);
  }

  /** Returns the outline of a run of commands, which starts where those before it leave the pen. */
  public VectorPath trace(int first, int count) {
    return count == 0 ? VectorPath.builder().build() : follow(first, count).outline();
  }

  /** Returns the current point after the first so many commands. */
  public Vector2dc penAfter(int count) {
    Tracer tracer = follow(0, count);
    return new Vector2d(tracer.x, tracer.y);
  }

  /** Returns these commands with other coordinates from an index on. */
  public Commands withCoordinates(int start, double[] values) {
    Arguments.notNegative("coordStart", start);
    if ((long) start + values.length > coordinates.length) {
      throw Refusal.badOperation(
          "%s coordinates from %s pass the path's %s"
              .formatted(values.length, start, coordinates.length));
    }
    double[] changed = coordinates.clone();
    System.arraycopy(values, 0, changed, start, values.length);
    return new Commands(tokens, changed);
  }

  /** Returns the commands of this outline's image under a transform. */
  public Commands transformed(Matrix3x2dc transform) {
    if (!transform.isFinite()) {
      throw Refusal.badValue("transformValues must be finite");
    }
    Commands result = new CommandTransform(transform).apply(this);
    withinFloats(result.coordinates);
    return result;
  }

  /** Returns a run of the commands. */
  Commands slice(int from, int to) {
    return new Commands(
        Arrays.copyOfRange(tokens, from, to),
        Arrays.copyOfRange(coordinates, firstCoordinate(from), firstCoordinate(to)));
  }

  /** Writes a run of the commands. */
  void copy(int from, int to, CommandWriter writer) {
    for (int i = from, at = firstCoordinate(from); i < to; i++) {
      int end = at + Command.of(tokens[i]).coordinates();
      writer.add(tokens[i], Arrays.copyOfRange(coordinates, at, end));
      at = end;
    }
  }

  private int firstCoordinate(int command) {
    int at = 0;
    for (int i = 0; i < command; i++) {
      at += Command.of(tokens[i]).coordinates();
    }
    return at;
  }

  /** Follows the commands to the end of a run, and keeps the outline of that run alone. */
  private Tracer follow(int first, int count) {
    var tracer = new Tracer();
    for (int i = 0, at = 0; i < first + count; at += Command.of(tokens[i++]).coordinates()) {
      if (i == first && first > 0) {
        tracer.cut();
      }
      tracer.follow(tokens[i], coordinates, at);
    }
    return tracer;
  }

  private boolean has(Predicate<Command> kind) {
    for (byte token : tokens) {
      if (kind.test(Command.of(token))) {
        return true;
      }
    }
    return false;
  }

  private static byte[] readTokens(
      @Nullable ByteBuffer commands, int most, Predicate<Byte> accepted, String wanted) {
    byte[] tokens = new byte[commands == null ? 0 : Math.min(most, commands.remaining())];
    for (int i = 0; commands != null && i < tokens.length; i++) {
      byte code = commands.get(commands.position() + i);
      if (!accepted.test(code)) {
        throw Refusal.badEnum("commands[" + i + "]", Byte.toUnsignedInt(code), wanted);
      }
      tokens[i] = Command.tokenOf(code);
    }
    return tokens;
  }

  private static Commands withCoordinates(
      byte[] tokens, int count, NumberType type, @Nullable Buffer coords) {
    long consumed = 0;
    for (byte token : tokens) {
      consumed += Command.of(token).coordinates();
    }
    if (consumed != count) {
      throw Refusal.badOperation(
          "the commands take " + consumed + " coordinates, and numCoords is " + count);
    }
    return new Commands(tokens, type.read("coords", coords, count));
  }

  /** What a float cannot hold could not be read back, and would overflow after more such calls. */
  private static double[] withinFloats(double[] values) {
    for (double value : values) {
      if (!Float.isFinite((float) value)) {
        throw Refusal.badValue(
            "a coordinate comes to " + value + "; keep it within a float's range");
      }
    }
    return values;
  }
}
