package dev.frisket.chromium.path;

import static dev.frisket.chromium.token.NVTokens.GL_CLOSE_PATH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CONIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_LINE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MOVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.token.NVTokens.GL_QUADRATIC_CURVE_TO_NV;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NumberType;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.PathSink;
import dev.frisket.geom.VectorPath;
import java.io.ByteArrayOutputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A path's commands as the caller numbered them, which queries by segment depend on. */
public final class Commands {
  private final byte[] tokens;
  private final double[] coordinates;

  private Commands(byte[] tokens, double[] coordinates) {
    this.tokens = tokens;
    this.coordinates = coordinates;
  }

  /** Returns the segments of a path as commands. */
  public static Commands of(VectorPath path) {
    var writer = new Writer();
    path.replay(writer);
    return new Commands(writer.tokens.toByteArray(), writer.coordinates.build().toArray());
  }

  /** Returns the commands of SVG path data. */
  public static Commands parse(int format, @Nullable CharSequence data) {
    if (format != GL_PATH_FORMAT_SVG_NV) {
      throw Refusal.badEnum("format", format, "GL_PATH_FORMAT_SVG_NV");
    }
    try {
      return of(VectorPath.parse(Arguments.present("pathString", data).toString()));
    } catch (IllegalArgumentException e) {
      throw Refusal.badValue(String.valueOf(e.getMessage()));
    }
  }

  static Commands decode(
      int count,
      @Nullable ByteBuffer commands,
      int numCoords,
      NumberType type,
      @Nullable Buffer coords) {
    byte[] tokens = new byte[commands == null ? 0 : Math.min(count, commands.remaining())];
    long consumed = 0;
    for (int i = 0; commands != null && i < tokens.length; i++) {
      tokens[i] = (byte) unalias(i, Byte.toUnsignedInt(commands.get(commands.position() + i)));
      consumed += coordinatesOf(tokens[i]);
    }
    if (count > 0) {
      Arguments.holding("commands", commands, count);
    }
    if (consumed != numCoords) {
      throw Refusal.badOperation(
          "the commands take " + consumed + " coordinates, and numCoords is " + numCoords);
    }
    double[] coordinates = type.read("coords", coords, numCoords);
    for (int i = 0; i < numCoords; i++) {
      if (!Double.isFinite(coordinates[i])) {
        throw Refusal.badValue("coords[" + i + "] is " + coordinates[i] + "; it must be finite");
      }
    }
    return new Commands(tokens, coordinates);
  }

  int count() {
    return tokens.length;
  }

  boolean hasCurves() {
    for (byte token : tokens) {
      if (coordinatesOf(token) > 2) {
        return true;
      }
    }
    return false;
  }

  /** Returns the outline of the first so many commands. */
  VectorPath toPath(int count) {
    PathBuilder path = VectorPath.builder();
    double[] c = coordinates;
    for (int i = 0, at = 0; i < count; at += coordinatesOf(tokens[i++])) {
      switch (tokens[i]) {
        case GL_MOVE_TO_NV -> path.moveTo(c[at], c[at + 1]);
        case GL_LINE_TO_NV -> path.lineTo(c[at], c[at + 1]);
        case GL_QUADRATIC_CURVE_TO_NV -> path.quadTo(c[at], c[at + 1], c[at + 2], c[at + 3]);
        case GL_CONIC_CURVE_TO_NV ->
            path.conicTo(c[at], c[at + 1], c[at + 2], c[at + 3], c[at + 4]);
        case GL_CUBIC_CURVE_TO_NV ->
            path.cubicTo(c[at], c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5]);
        default -> path.close();
      }
    }
    return path.build();
  }

  private static int unalias(int index, int command) {
    return switch (command) {
      case GL_CLOSE_PATH_NV, 'Z', 'z' -> GL_CLOSE_PATH_NV;
      case GL_MOVE_TO_NV, 'M' -> GL_MOVE_TO_NV;
      case GL_LINE_TO_NV, 'L' -> GL_LINE_TO_NV;
      case GL_QUADRATIC_CURVE_TO_NV, 'Q' -> GL_QUADRATIC_CURVE_TO_NV;
      case GL_CUBIC_CURVE_TO_NV, 'C' -> GL_CUBIC_CURVE_TO_NV;
      case GL_CONIC_CURVE_TO_NV -> command;
      default ->
          throw Refusal.badEnum(
              "commands[" + index + "]", command, "a command token or one of M, L, Q, C, Z and z");
    };
  }

  private static int coordinatesOf(int token) {
    return switch (token) {
      case GL_MOVE_TO_NV, GL_LINE_TO_NV -> 2;
      case GL_QUADRATIC_CURVE_TO_NV -> 4;
      case GL_CONIC_CURVE_TO_NV -> 5;
      case GL_CUBIC_CURVE_TO_NV -> 6;
      default -> 0;
    };
  }

  private static final class Writer implements PathSink {
    final ByteArrayOutputStream tokens = new ByteArrayOutputStream();
    final DoubleStream.Builder coordinates = DoubleStream.builder();

    @Override
    public void moveTo(double x, double y) {
      add(GL_MOVE_TO_NV, x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      add(GL_LINE_TO_NV, x, y);
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
      add(GL_QUADRATIC_CURVE_TO_NV, x1, y1, x, y);
    }

    @Override
    public void conicTo(double x1, double y1, double x, double y, double weight) {
      add(GL_CONIC_CURVE_TO_NV, x1, y1, x, y, weight);
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      add(GL_CUBIC_CURVE_TO_NV, x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
      add(GL_CLOSE_PATH_NV);
    }

    private void add(int token, double... values) {
      tokens.write(token);
      Arrays.stream(values).forEach(coordinates);
    }
  }
}
