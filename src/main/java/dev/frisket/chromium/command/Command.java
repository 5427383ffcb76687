package dev.frisket.chromium.command;

import static dev.frisket.chromium.token.NVTokens.GL_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CIRCULAR_CCW_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CIRCULAR_CW_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CIRCULAR_TANGENT_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CLOSE_PATH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CONIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_DUP_FIRST_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_DUP_LAST_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_HORIZONTAL_LINE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_LARGE_CCW_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_LARGE_CW_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_LINE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MOVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_QUADRATIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_RECT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_RESTART_PATH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ROUNDED_RECT2_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ROUNDED_RECT4_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ROUNDED_RECT8_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ROUNDED_RECT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SMALL_CCW_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SMALL_CW_ARC_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SMOOTH_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SMOOTH_QUADRATIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_VERTICAL_LINE_TO_NV;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A kind of path command. Its relative form, where it has one, is the next token and the small
 * letter.
 */
enum Command {
  CLOSE(GL_CLOSE_PATH_NV, 'Z', ""),
  MOVE(GL_MOVE_TO_NV, 'M', "xy"),
  LINE(GL_LINE_TO_NV, 'L', "xy"),
  HORIZONTAL(GL_HORIZONTAL_LINE_TO_NV, 'H', "x"),
  VERTICAL(GL_VERTICAL_LINE_TO_NV, 'V', "y"),
  QUAD(GL_QUADRATIC_CURVE_TO_NV, 'Q', "xyxy"),
  CUBIC(GL_CUBIC_CURVE_TO_NV, 'C', "xyxyxy"),
  SMOOTH_QUAD(GL_SMOOTH_QUADRATIC_CURVE_TO_NV, 'T', "xy"),
  SMOOTH_CUBIC(GL_SMOOTH_CUBIC_CURVE_TO_NV, 'S', "xyxy"),
  CONIC(GL_CONIC_CURVE_TO_NV, 'W', "xyxy."),
  DUP_FIRST(GL_DUP_FIRST_CUBIC_CURVE_TO_NV, "xyxy"),
  DUP_LAST(GL_DUP_LAST_CUBIC_CURVE_TO_NV, "xyxy"),
  RESTART(GL_RESTART_PATH_NV, ""),
  RECT(GL_RECT_NV, "xy.."),
  ROUNDED_RECT(GL_ROUNDED_RECT_NV, "xy..."),
  ROUNDED_RECT2(GL_ROUNDED_RECT2_NV, "xy...."),
  ROUNDED_RECT4(GL_ROUNDED_RECT4_NV, "xy......"),
  ROUNDED_RECT8(GL_ROUNDED_RECT8_NV, "xy.........."),
  ARC(GL_ARC_TO_NV, 'A', "...ffxy"),
  SMALL_CCW_ARC(GL_SMALL_CCW_ARC_TO_NV, "...xy"),
  SMALL_CW_ARC(GL_SMALL_CW_ARC_TO_NV, "...xy"),
  LARGE_CCW_ARC(GL_LARGE_CCW_ARC_TO_NV, "...xy"),
  LARGE_CW_ARC(GL_LARGE_CW_ARC_TO_NV, "...xy"),
  CIRCULAR_CCW_ARC(GL_CIRCULAR_CCW_ARC_TO_NV, "xy..."),
  CIRCULAR_CW_ARC(GL_CIRCULAR_CW_ARC_TO_NV, "xy..."),
  TANGENT_ARC(GL_CIRCULAR_TANGENT_ARC_TO_NV, "xyxy.");

  /** As many as a rectangle with eight radii has. */
  static final int MOST_COORDINATES = 12;

  private static final int NO_TOKEN = -1;
  private static final @Nullable Command[] BY_TOKEN = new Command[256];

  /** The token that each byte stands for, as itself or as a letter. */
  private static final int[] TOKENS = new int[256];

  static {
    Arrays.fill(TOKENS, NO_TOKEN);
    for (Command command : values()) {
      command.register(command.token, command.letter);
      command.register(command.token(true), Character.toLowerCase(command.letter));
    }
  }

  final byte token;

  /** What each coordinate is: the x or the y of a point, a flag, or a dot for another number. */
  final String roles;

  private final char letter;

  Command(byte token, String roles) {
    this(token, '\0', roles);
  }

  Command(byte token, char letter, String roles) {
    this.token = token;
    this.letter = letter;
    this.roles = roles;
  }

  /** Returns whether a byte is a token or a command's letter. */
  static boolean isKnown(byte code) {
    return TOKENS[code & 0xFF] != NO_TOKEN;
  }

  /** Returns the token that a known byte stands for. */
  static byte tokenOf(byte code) {
    return (byte) TOKENS[code & 0xFF];
  }

  static Command of(byte token) {
    return Objects.requireNonNull(BY_TOKEN[token & 0xFF]);
  }

  static boolean isRelative(byte token) {
    return (token & 1) != 0;
  }

  /** Returns the token of one form, or of the only one. */
  byte token(boolean relative) {
    boolean absoluteOnly =
        roles.isEmpty() || this == DUP_FIRST || this == DUP_LAST || isCircularArc();
    return relative && !absoluteOnly ? (byte) (token + 1) : token;
  }

  int coordinates() {
    return roles.length();
  }

  boolean isRectangle() {
    return compareTo(RECT) >= 0 && compareTo(ROUNDED_RECT8) <= 0;
  }

  boolean isArc() {
    return compareTo(ARC) >= 0;
  }

  boolean isCircularArc() {
    return compareTo(CIRCULAR_CCW_ARC) >= 0;
  }

  boolean isCurved() {
    return this != RECT && (coordinates() > 2 || this == SMOOTH_QUAD);
  }

  private void register(byte form, char alias) {
    BY_TOKEN[form & 0xFF] = this;
    TOKENS[form & 0xFF] = form & 0xFF;
    if (alias != '\0') {
      TOKENS[alias] = form & 0xFF;
    }
  }
}
