package dev.frisket.chromium.path;

import static dev.frisket.chromium.token.NVTokens.GL_BEVEL_NV;
import static dev.frisket.chromium.token.NVTokens.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.token.NVTokens.GL_COUNT_DOWN_NV;
import static dev.frisket.chromium.token.NVTokens.GL_COUNT_UP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MITER_REVERT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MITER_TRUNCATE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MOVE_TO_CONTINUES_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MOVE_TO_RESETS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_CLIENT_LENGTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_DASH_CAPS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_DASH_OFFSET_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_DASH_OFFSET_RESET_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_END_CAPS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_COVER_MODE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_MASK_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_MODE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_INITIAL_DASH_CAP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_INITIAL_END_CAP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_JOIN_STYLE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MITER_LIMIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_BOUND_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_COVER_MODE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_MASK_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_TERMINAL_DASH_CAP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_TERMINAL_END_CAP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ROUND_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SQUARE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRIANGULAR_NV;
import static org.lwjgl.opengl.GL11.GL_FLAT;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_NONE;

import dev.frisket.chromium.core.Refusal;
import java.util.Arrays;
import java.util.List;

/** A path parameter, its first value and the values that it takes. */
enum Parameter {
  STROKE_WIDTH(GL_PATH_STROKE_WIDTH_NV, 1, Kind.LENGTH),
  INITIAL_END_CAP(GL_PATH_INITIAL_END_CAP_NV, GL_FLAT, Kind.CAP),
  TERMINAL_END_CAP(GL_PATH_TERMINAL_END_CAP_NV, GL_FLAT, Kind.CAP),
  INITIAL_DASH_CAP(GL_PATH_INITIAL_DASH_CAP_NV, GL_FLAT, Kind.CAP),
  TERMINAL_DASH_CAP(GL_PATH_TERMINAL_DASH_CAP_NV, GL_FLAT, Kind.CAP),
  JOIN_STYLE(GL_PATH_JOIN_STYLE_NV, GL_MITER_REVERT_NV, Kind.JOIN),
  MITER_LIMIT(GL_PATH_MITER_LIMIT_NV, 4, Kind.LENGTH),
  DASH_OFFSET(GL_PATH_DASH_OFFSET_NV, 0, Kind.OFFSET),
  DASH_OFFSET_RESET(GL_PATH_DASH_OFFSET_RESET_NV, GL_MOVE_TO_CONTINUES_NV, Kind.RESET),
  CLIENT_LENGTH(GL_PATH_CLIENT_LENGTH_NV, 0, Kind.LENGTH),
  FILL_MODE(GL_PATH_FILL_MODE_NV, GL_COUNT_UP_NV, Kind.FILL_MODE),
  FILL_MASK(GL_PATH_FILL_MASK_NV, 0xFFFF_FFFFL, Kind.MASK),
  FILL_COVER_MODE(GL_PATH_FILL_COVER_MODE_NV, GL_CONVEX_HULL_NV, Kind.COVER_MODE),
  STROKE_COVER_MODE(GL_PATH_STROKE_COVER_MODE_NV, GL_CONVEX_HULL_NV, Kind.COVER_MODE),
  STROKE_MASK(GL_PATH_STROKE_MASK_NV, 0xFFFF_FFFFL, Kind.MASK),
  STROKE_BOUND(GL_PATH_STROKE_BOUND_NV, 0.2f, Kind.FRACTION);

  private enum Kind {
    LENGTH,
    OFFSET,
    FRACTION,
    MASK,
    CAP,
    JOIN,
    RESET,
    FILL_MODE,
    COVER_MODE
  }

  final double initial;
  private final int pname;
  private final Kind kind;

  Parameter(int pname, double initial, Kind kind) {
    this.pname = pname;
    this.initial = initial;
    this.kind = kind;
  }

  static Parameter of(int pname) {
    for (Parameter parameter : values()) {
      if (parameter.pname == pname) {
        return parameter;
      }
    }
    throw Refusal.badEnum("pname", pname, "a parameter such as GL_PATH_STROKE_WIDTH_NV");
  }

  /** Returns the parameters that a name sets: itself, or both caps of a kind. */
  static List<Parameter> setBy(int pname) {
    return switch (pname) {
      case GL_PATH_END_CAPS_NV -> List.of(INITIAL_END_CAP, TERMINAL_END_CAP);
      case GL_PATH_DASH_CAPS_NV -> List.of(INITIAL_DASH_CAP, TERMINAL_DASH_CAP);
      default -> List.of(of(pname));
    };
  }

  /** Returns what is stored for a value, or refuses it. */
  double accept(double value) {
    return switch (kind) {
      case LENGTH -> length("GL_PATH_" + this + "_NV", value);
      case OFFSET -> finite(value);
      case FRACTION -> value > 0 ? Math.min(value, 1) : 0;
      case MASK -> (double) (Math.min((long) value, 0xFFFF_FFFFL) & 0xFFFF_FFFFL);
      case CAP ->
          token(
              value,
              "FLAT, SQUARE, ROUND or TRIANGULAR",
              GL_FLAT,
              GL_SQUARE_NV,
              GL_ROUND_NV,
              GL_TRIANGULAR_NV);
      case JOIN ->
          token(
              value,
              "MITER_REVERT, MITER_TRUNCATE, BEVEL, ROUND or NONE",
              GL_MITER_REVERT_NV,
              GL_MITER_TRUNCATE_NV,
              GL_BEVEL_NV,
              GL_ROUND_NV,
              GL_NONE);
      case RESET ->
          token(
              value,
              "MOVE_TO_RESETS or MOVE_TO_CONTINUES",
              GL_MOVE_TO_RESETS_NV,
              GL_MOVE_TO_CONTINUES_NV);
      case FILL_MODE ->
          token(
              value, "COUNT_UP, COUNT_DOWN or INVERT", GL_COUNT_UP_NV, GL_COUNT_DOWN_NV, GL_INVERT);
      case COVER_MODE ->
          token(value, "CONVEX_HULL or BOUNDING_BOX", GL_CONVEX_HULL_NV, GL_BOUNDING_BOX_NV);
    };
  }

  /** Refuses what CHROMIUM_path_rendering lacks. It calls a wrong token a bad value. */
  void requireInChromium(double value) {
    switch (this) {
      case INITIAL_END_CAP, TERMINAL_END_CAP ->
          requireStyle(
              value, "a cap; use FLAT, SQUARE or ROUND", GL_FLAT, GL_SQUARE_NV, GL_ROUND_NV);
      case JOIN_STYLE ->
          requireStyle(
              value,
              "a join; use MITER_REVERT, BEVEL or ROUND",
              GL_MITER_REVERT_NV,
              GL_BEVEL_NV,
              GL_ROUND_NV);
      case STROKE_WIDTH, MITER_LIMIT, STROKE_BOUND, DASH_OFFSET -> {}
      default ->
          throw Refusal.badEnum(
              "pname", pname, "a parameter such as GL_PATH_STROKE_WIDTH_CHROMIUM");
    }
  }

  static double length(String what, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw Refusal.badValue(what + " must be finite and not negative, not " + value);
    }
    return value;
  }

  private static double finite(double offset) {
    if (!Double.isFinite(offset)) {
      throw Refusal.badValue("a dash offset must be finite, not " + offset);
    }
    return offset;
  }

  private static int token(double value, String wanted, int... tokens) {
    if (!isAmong(value, tokens)) {
      throw Refusal.badEnum("value", (int) value, wanted);
    }
    return (int) value;
  }

  private static void requireStyle(double value, String wanted, int... tokens) {
    if (!isAmong(value, tokens)) {
      throw Refusal.badValue("0x%04X is not %s".formatted((int) value, wanted));
    }
  }

  private static boolean isAmong(double value, int[] tokens) {
    return !Double.isNaN(value) && Arrays.stream(tokens).anyMatch(token -> token == (int) value);
  }
}
