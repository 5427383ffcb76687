package dev.frisket.chromium.command;

import static dev.frisket.chromium.token.NVTokens.GL_CLOSE_PATH_NV;

import dev.frisket.geom.outline.NumberScanner;

/**
 * Reads SVG path data into the commands that it is written with: relative ones and arcs stay so.
 */
final class SvgPathString {
  private static final String LETTERS = "MmLlHhVvCcSsQqTtAaZz";

  private final NumberScanner in;
  private final CommandWriter out = new CommandWriter();
  private final double[] values = new double[Command.MOST_COORDINATES];

  private SvgPathString(String text) {
    in = new NumberScanner(text);
  }

  static Commands parse(String text) {
    return new SvgPathString(text).commands();
  }

  private Commands commands() {
    in.skipSpace();
    if (!in.atEnd() && in.peek() != 'M' && in.peek() != 'm') {
      throw expected("M or m");
    }
    byte token = GL_CLOSE_PATH_NV;
    while (!in.atEnd()) {
      token = tokenAfter(token);
      String roles = Command.of(token).roles;
      for (int i = 0; i < roles.length(); i++) {
        values[i] = roles.charAt(i) == 'f' ? flag() : number();
        in.skipSeparator();
      }
      out.add(token, values);
    }
    return out.build();
  }

  /** Numbers with no letter before them repeat the last command, and a move goes on as lines. */
  private byte tokenAfter(byte previous) {
    char letter = in.peek();
    if (LETTERS.indexOf(letter) >= 0) {
      in.advance();
      in.skipSpace();
      return Command.tokenOf((byte) letter);
    }
    if (previous == GL_CLOSE_PATH_NV || Character.isLetter(letter)) {
      throw expected("a path command");
    }
    return Command.of(previous) == Command.MOVE
        ? Command.LINE.token(Command.isRelative(previous))
        : previous;
  }

  private double number() {
    int start = in.position();
    double value = in.number();
    if (!Float.isFinite((float) value)) {
      throw new PathStrings.SyntaxError(start, "a number that a float can hold");
    }
    return value;
  }

  private double flag() {
    char digit = in.peek();
    if (digit != '0' && digit != '1') {
      throw expected("an arc flag, 0 or 1,");
    }
    in.advance();
    return digit - '0';
  }

  private PathStrings.SyntaxError expected(String what) {
    return new PathStrings.SyntaxError(in.position(), what);
  }
}
