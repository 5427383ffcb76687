package dev.frisket.chromium.path;

import static dev.frisket.chromium.token.ChromiumTokens.GL_FLAT_CHROMIUM;
import static dev.frisket.chromium.token.NVTokens.GL_BEVEL_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MITER_REVERT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_DASH_OFFSET_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_END_CAPS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_INITIAL_END_CAP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_JOIN_STYLE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MITER_LIMIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_BOUND_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_TERMINAL_END_CAP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ROUND_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SQUARE_NV;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A path object's parameters.
 *
 * @param stroke the width, initial cap, join, miter limit and dashes
 * @param bound how far the stroke's edge may stray, as a fraction of half its width
 * @param dashOffset kept apart, because a solid stroke forgets its own
 */
public record StrokeParameters(Stroke stroke, Cap terminalCap, double bound, double dashOffset) {
  static final StrokeParameters DEFAULT = new StrokeParameters(Stroke.of(1), Cap.BUTT, 0.2f, 0);

  private static final Map<Integer, Cap> CAPS =
      Map.of(GL_FLAT_CHROMIUM, Cap.BUTT, GL_SQUARE_NV, Cap.SQUARE, GL_ROUND_NV, Cap.ROUND);
  private static final Map<Integer, Join> JOINS =
      Map.of(GL_MITER_REVERT_NV, Join.MITER, GL_BEVEL_NV, Join.BEVEL, GL_ROUND_NV, Join.ROUND);

  /** Returns these with one parameter changed. */
  public StrokeParameters with(int pname, double value) {
    return switch (pname) {
      case GL_PATH_STROKE_WIDTH_NV -> with(stroke.withWidth(length("a stroke width", value)));
      case GL_PATH_MITER_LIMIT_NV -> with(stroke.withMiterLimit(length("a miter limit", value)));
      case GL_PATH_JOIN_STYLE_NV ->
          with(stroke.withJoin(style(JOINS, value, "a join; use MITER_REVERT, BEVEL or ROUND")));
      case GL_PATH_INITIAL_END_CAP_NV -> with(stroke.withCap(cap(value)));
      case GL_PATH_TERMINAL_END_CAP_NV ->
          new StrokeParameters(stroke, cap(value), bound, dashOffset);
      case GL_PATH_END_CAPS_NV ->
          new StrokeParameters(stroke.withCap(cap(value)), cap(value), bound, dashOffset);
      case GL_PATH_STROKE_BOUND_NV ->
          new StrokeParameters(stroke, terminalCap, value > 0 ? Math.min(value, 1) : 0, dashOffset);
      case GL_PATH_DASH_OFFSET_NV -> with(stroke.dash(), value);
      default -> throw badName(pname);
    };
  }

  /** Returns these with other dashes and gaps; none make the stroke solid. */
  public StrokeParameters withDashes(int count, @Nullable FloatBuffer dashes) {
    Arguments.notNegative("dashCount", count);
    float[] lengths = Arguments.floats("dashArray", dashes, count);
    double[] checked = new double[lengths.length];
    Arrays.setAll(checked, i -> length("a dash length", lengths[i]));
    return with(Dash.of(checked), dashOffset);
  }

  double get(int pname) {
    return switch (pname) {
      case GL_PATH_STROKE_WIDTH_NV -> stroke.width();
      case GL_PATH_MITER_LIMIT_NV -> stroke.miterLimit();
      case GL_PATH_JOIN_STYLE_NV -> token(JOINS, stroke.join());
      case GL_PATH_INITIAL_END_CAP_NV -> token(CAPS, stroke.cap());
      case GL_PATH_TERMINAL_END_CAP_NV -> token(CAPS, terminalCap);
      case GL_PATH_STROKE_BOUND_NV -> bound;
      case GL_PATH_DASH_OFFSET_NV -> dashOffset;
      default -> throw badName(pname);
    };
  }

  boolean hasCap(Cap cap) {
    return stroke.cap() == cap || terminalCap == cap;
  }

  private StrokeParameters with(Stroke changed) {
    return new StrokeParameters(changed, terminalCap, bound, dashOffset);
  }

  private StrokeParameters with(Dash dash, double offset) {
    if (!Double.isFinite(offset)) {
      throw Refusal.badValue("a dash offset must be finite, not " + offset);
    }
    return new StrokeParameters(
        stroke.withDash(dash.withOffset(offset)), terminalCap, bound, offset);
  }

  private static double length(String what, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw Refusal.badValue(what + " must be finite and not negative, not " + value);
    }
    return value;
  }

  private static Cap cap(double value) {
    return style(CAPS, value, "a cap; use FLAT, SQUARE or ROUND");
  }

  private static <T> T style(Map<Integer, T> styles, double value, String wanted) {
    T style = styles.get((int) value);
    if (style == null) {
      throw Refusal.badValue("0x%04X is not %s".formatted((int) value, wanted));
    }
    return style;
  }

  private static <T> int token(Map<Integer, T> styles, T style) {
    return styles.keySet().stream()
        .filter(t -> style.equals(styles.get(t)))
        .findAny()
        .orElseThrow();
  }

  private static Refusal badName(int pname) {
    return Refusal.badEnum("pname", pname, "a parameter such as GL_PATH_STROKE_WIDTH_CHROMIUM");
  }
}
