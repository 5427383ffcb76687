package dev.frisket.chromium.command;

import static dev.frisket.chromium.token.NVTokens.GL_CIRCULAR_CCW_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CIRCULAR_CW_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CIRCULAR_TANGENT_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CLOSE_PATH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_LINE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MOVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_RELATIVE_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_RELATIVE_LINE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_RELATIVE_MOVE_TO_NV;

import dev.frisket.geom.outline.NumberScanner;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a PostScript user path in plain text: each operator after just its own numbers. */
final class PostScriptPathString {
  /** A comment, or a word in group 1. */
  private static final Pattern WORD = Pattern.compile("%[^\\r\\n]*+|([^%\\s\\x00]++)");

  private static final Pattern RADIX_NUMBER = Pattern.compile("(\\d\\d?)#(\\p{Alnum}+)");

  private static final Map<String, Byte> OPERATORS =
      Map.of(
          "moveto", GL_MOVE_TO_NV,
          "rmoveto", GL_RELATIVE_MOVE_TO_NV,
          "lineto", GL_LINE_TO_NV,
          "rlineto", GL_RELATIVE_LINE_TO_NV,
          "curveto", GL_CUBIC_CURVE_TO_NV,
          "rcurveto", GL_RELATIVE_CUBIC_CURVE_TO_NV,
          "arc", GL_CIRCULAR_CCW_ARC_TO_NV,
          "arcn", GL_CIRCULAR_CW_ARC_TO_NV,
          "arct", GL_CIRCULAR_TANGENT_ARC_TO_NV,
          "closepath", GL_CLOSE_PATH_NV);

  /** Operators that add nothing to the outline, and how many numbers each takes. */
  private static final Map<String, Integer> HINTS = Map.of("setbbox", 4, "ucache", 0);

  private final CommandWriter out = new CommandWriter();
  private final double[] operands = new double[Command.CUBIC.coordinates()];
  private int count;

  private PostScriptPathString() {}

  static Commands parse(String text) {
    var reader = new PostScriptPathString();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (word.group(1) != null) {
        reader.take(word.group(1), word.start());
      }
    }
    if (reader.count > 0) {
      throw new PathStrings.SyntaxError(text.length(), "an operator");
    }
    return reader.out.build();
  }

  private void take(String word, int position) {
    Byte token = OPERATORS.get(word);
    int taken = token == null ? HINTS.getOrDefault(word, -1) : Command.of(token).coordinates();
    if (taken < 0) {
      push(number(word), position);
      return;
    }
    if (count != taken) {
      throw new PathStrings.SyntaxError(position, taken + " numbers before " + word);
    }
    if (token != null) {
      out.add(token, operands);
    }
    count = 0;
  }

  private void push(double value, int position) {
    if (count == operands.length) {
      throw new PathStrings.SyntaxError(position, "an operator");
    }
    if (!Float.isFinite((float) value)) {
      throw new PathStrings.SyntaxError(position, "a number or a path operator in plain text");
    }
    operands[count++] = value;
  }

  /** Returns the value of a word such as {@code -1.5e2} or {@code 16#FF}, or NaN. */
  private static double number(String word) {
    Matcher radix = RADIX_NUMBER.matcher(word);
    if (radix.matches()) {
      try {
        return (double) Long.parseLong(radix.group(2), Integer.parseInt(radix.group(1)));
      } catch (NumberFormatException badDigit) {
        return Double.NaN;
      }
    }
    var in = new NumberScanner(word);
    double value = in.number();
    return in.atEnd() ? value : Double.NaN;
  }
}
