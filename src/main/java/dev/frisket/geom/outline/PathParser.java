package dev.frisket.geom.outline;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.outline.PathDataReader.Dialect;

/** Builds a path from SVG path data. */
public final class PathParser {
  /** Hears where each command ends. An arc is one command, however many conics it becomes. */
  public interface Listener {
    /** Takes the point at which a command leaves the pen. */
    void reached(double x, double y);
  }

  private final PathDataReader in;
  private final PathBuilder path;

  // The command before the current one, where it ended, and its last control point.
  private char previous;
  private double penX;
  private double penY;
  private double controlX;
  private double controlY;

  private PathParser(String data, Dialect dialect, PathBuilder path) {
    this.in = new PathDataReader(data, dialect);
    this.path = path;
  }

  /**
   * Adds the data's segments to a builder.
   *
   * @throws IllegalArgumentException at the first error; the builder keeps the segments before it
   */
  public static void parse(String data, PathBuilder path) {
    parse(data, path, (x, y) -> {});
  }

  /** Like {@link #parse(String, PathBuilder)}, and reports each command. */
  public static void parse(String data, PathBuilder path, Listener listener) {
    new PathParser(data, Dialect.SVG, path).commands(listener);
  }

  /** Like {@link #parse(String, PathBuilder)}, and also reads the conics of {@link PathWriter}. */
  public static void parseWithConics(String data, PathBuilder path) {
    new PathParser(data, Dialect.WITH_CONICS, path).commands((x, y) -> {});
  }

  private void commands(Listener listener) {
    while (in.next()) {
      addSegment(in.absoluteArguments(), in.endX(), in.endY());
      previous = in.command();
      penX = in.endX();
      penY = in.endY();
      listener.reached(penX, penY);
    }
  }

  private void addSegment(double[] a, double x, double y) {
    switch (in.command()) {
      case 'M' -> path.moveTo(x, y);
      case 'L', 'H', 'V' -> path.lineTo(x, y);
      case 'C' -> cubic(a[0], a[1], a[2], a[3]);
      case 'S' -> cubic(mirrored("CS", penX, controlX), mirrored("CS", penY, controlY), a[0], a[1]);
      case 'Q' -> quad(a[0], a[1]);
      case 'T' -> quad(mirrored("QT", penX, controlX), mirrored("QT", penY, controlY));
      case 'K' -> path.conicTo(a[0], a[1], x, y, a[4]);
      case 'A' -> path.arcTo(a[0], a[1], Math.toRadians(a[2]), a[3] != 0, a[4] != 0, x, y);
      default -> path.close();
    }
  }

  private void quad(double x1, double y1) {
    controlX = x1;
    controlY = y1;
    path.quadTo(x1, y1, in.endX(), in.endY());
  }

  private void cubic(double x1, double y1, double x2, double y2) {
    controlX = x2;
    controlY = y2;
    path.cubicTo(x1, y1, x2, y2, in.endX(), in.endY());
  }

  /** Returns the last control point mirrored in the pen, if the last command was one of some. */
  private double mirrored(String after, double pen, double control) {
    return after.indexOf(previous) >= 0 ? 2 * pen - control : pen;
  }
}
