package dev.frisket.geom.outline;

import dev.frisket.geom.PathBuilder;

/** Reads SVG path data. */
public final class PathParser {
  /** Hears where each command ends. An arc is one command, however many conics it becomes. */
  public interface Listener {
    /** Takes the point at which a command leaves the pen. */
    void reached(double x, double y);
  }

  private static final String COMMANDS = "MmLlHhVvCcSsQqTtAaZz";

  private final NumberScanner in;
  private final PathBuilder path;
  private final String commands;
  private boolean relative;
  private char previous;
  private double penX;
  private double penY;
  private double startX;
  private double startY;
  private double controlX;
  private double controlY;

  private PathParser(String data, PathBuilder path, String commands) {
    this.commands = commands;
    this.in = new NumberScanner(data);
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
    new PathParser(data, path, COMMANDS).commands(listener);
  }

  /** Like {@link #parse(String, PathBuilder)}, and also reads the conics of {@link PathWriter}. */
  public static void parseWithConics(String data, PathBuilder path) {
    new PathParser(data, path, COMMANDS + "K").commands((x, y) -> {});
  }

  private void commands(Listener listener) {
    in.skipSpace();
    if (!in.atEnd() && in.peek() != 'M' && in.peek() != 'm') {
      throw expected("M or m");
    }
    while (!in.atEnd()) {
      char command = nextCommand();
      segment(command);
      previous = command;
      listener.reached(penX, penY);
    }
  }

  /** Numbers with no letter before them repeat the last command, and a move goes on as lines. */
  private char nextCommand() {
    char letter = in.peek();
    if (commands.indexOf(letter) >= 0) {
      in.advance();
      in.skipSpace();
      relative = Character.isLowerCase(letter);
      return Character.toUpperCase(letter);
    }
    if (previous == 'Z' || Character.isLetter(letter)) {
      throw expected("a path command");
    }
    return previous == 'M' ? 'L' : previous;
  }

  private void segment(char command) {
    switch (command) {
      case 'M' -> move(x(), y());
      case 'L' -> line(x(), y());
      case 'H' -> line(x(), penY);
      case 'V' -> line(penX, y());
      case 'C' -> cubic(x(), y());
      case 'S' -> cubic(mirrored("CS", penX, controlX), mirrored("CS", penY, controlY));
      case 'Q' -> quad(x(), y());
      case 'T' -> quad(mirrored("QT", penX, controlX), mirrored("QT", penY, controlY));
      case 'K' -> conic(x(), y());
      case 'A' -> arc();
      default -> close();
    }
  }

  private void move(double x, double y) {
    path.moveTo(x, y);
    penX = x;
    penY = y;
    startX = x;
    startY = y;
  }

  private void line(double x, double y) {
    path.lineTo(x, y);
    penX = x;
    penY = y;
  }

  private void quad(double x1, double y1) {
    controlX = x1;
    controlY = y1;
    readEnd();
    path.quadTo(x1, y1, penX, penY);
  }

  private void conic(double x1, double y1) {
    readEnd();
    path.conicTo(x1, y1, penX, penY, number());
  }

  private void cubic(double x1, double y1) {
    controlX = x();
    controlY = y();
    readEnd();
    path.cubicTo(x1, y1, controlX, controlY, penX, penY);
  }

  private void arc() {
    double rx = number();
    double ry = number();
    double rotation = Math.toRadians(number());
    boolean large = flag();
    boolean clockwise = flag();
    readEnd();
    path.arcTo(rx, ry, rotation, large, clockwise, penX, penY);
  }

  private void close() {
    path.close();
    penX = startX;
    penY = startY;
  }

  private double mirrored(String after, double pen, double control) {
    return after.indexOf(previous) >= 0 ? 2 * pen - control : pen;
  }

  private void readEnd() {
    penX = x();
    penY = y();
  }

  private double x() {
    return relative ? penX + number() : number();
  }

  private double y() {
    return relative ? penY + number() : number();
  }

  private double number() {
    double value = in.number();
    if (Double.isNaN(value)) {
      throw expected("a number");
    }
    in.skipSeparator();
    return value;
  }

  private boolean flag() {
    char digit = in.peek();
    if (digit != '0' && digit != '1') {
      throw expected("an arc flag, 0 or 1");
    }
    in.advance();
    in.skipSeparator();
    return digit == '1';
  }

  private IllegalArgumentException expected(String what) {
    String found = in.atEnd() ? "its end" : "'" + in.peek() + "'";
    return new IllegalArgumentException(
        "path data needs " + what + " at character " + (in.position() + 1) + ", not " + found);
  }
}
