package dev.frisket.chromium.path;

import static dev.frisket.chromium.token.NVTokens.GL_MITER_REVERT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MITER_TRUNCATE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MOVE_TO_CONTINUES_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MOVE_TO_RESETS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ROUND_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SQUARE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_TRIANGULAR_NV;
import static org.lwjgl.opengl.GL33C.GL_NONE;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Queries;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.CapShape;
import dev.frisket.geom.outline.StrokeDetails;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A path object's parameters and its dashes. It is immutable. */
public final class PathParameters {
  /** Those of a path that an NV call makes. */
  public static final PathParameters NV = new PathParameters(Map.of(), new double[0]);

  /** Stands for a dash cap that is whatever the end cap on its side is. */
  private static final int LIKE_END_CAP = 0;

  /** Those of a path that a CHROMIUM call makes, whose dashes are as in SVG. */
  static final PathParameters CHROMIUM =
      NV.with(Parameter.INITIAL_DASH_CAP, LIKE_END_CAP)
          .with(Parameter.TERMINAL_DASH_CAP, LIKE_END_CAP)
          .with(Parameter.DASH_OFFSET_RESET, GL_MOVE_TO_RESETS_NV);

  /** Those that have been set. */
  private final Map<Parameter, Double> values;

  private final double[] dashes;

  private PathParameters(Map<Parameter, Double> values, double[] dashes) {
    this.values = values;
    this.dashes = dashes;
  }

  /** Returns these with a parameter changed. */
  public PathParameters with(int pname, double value) {
    PathParameters changed = this;
    for (Parameter parameter : Parameter.setBy(pname)) {
      changed = changed.with(parameter, parameter.accept(value));
    }
    return changed;
  }

  /** The same by CHROMIUM_path_rendering's rules. */
  public PathParameters withChromium(int pname, double value) {
    Parameter.setBy(pname).get(0).requireInChromium(value);
    return with(pname, value);
  }

  /** Returns these with other dashes and gaps; none make the stroke solid. */
  public PathParameters withDashes(int count, @Nullable FloatBuffer dashArray) {
    Arguments.notNegative("dashCount", count);
    float[] lengths = Arguments.floats("dashArray", dashArray, count);
    double[] checked = new double[lengths.length];
    Arrays.setAll(checked, i -> Parameter.length("a dash length", lengths[i]));
    return Arrays.equals(checked, dashes) ? this : new PathParameters(values, checked);
  }

  /** Returns the dashes and gaps as they were given. */
  public float[] dashes() {
    return Queries.toFloats(dashes);
  }

  /** Returns the path's own fill mode. */
  public int fillMode() {
    return bits(Parameter.FILL_MODE);
  }

  /** Returns the path's own stencil mask for its stroke or its fill. */
  public int mask(boolean stroke) {
    return bits(stroke ? Parameter.STROKE_MASK : Parameter.FILL_MASK);
  }

  /** Returns the path's own cover mode for its stroke or its fill. */
  public int coverMode(boolean stroke) {
    return bits(stroke ? Parameter.STROKE_COVER_MODE : Parameter.FILL_COVER_MODE);
  }

  double get(Parameter parameter) {
    double value = stored(parameter);
    return switch (parameter) {
      case INITIAL_DASH_CAP -> value == LIKE_END_CAP ? get(Parameter.INITIAL_END_CAP) : value;
      case TERMINAL_DASH_CAP -> value == LIKE_END_CAP ? get(Parameter.TERMINAL_END_CAP) : value;
      default -> value;
    };
  }

  /** Returns the stroke of an outline, but for its caps. */
  Stroke stroke(VectorPath outline) {
    Join join =
        switch (bits(Parameter.JOIN_STYLE)) {
          case GL_MITER_REVERT_NV -> Join.MITER;
          case GL_MITER_TRUNCATE_NV -> Join.MITER_CLIP;
          case GL_ROUND_NV -> Join.ROUND;
          default -> Join.BEVEL;
        };
    return Stroke.of(get(Parameter.STROKE_WIDTH))
        .withJoin(join)
        .withMiterLimit(get(Parameter.MITER_LIMIT))
        .withDash(dash(outline));
  }

  StrokeDetails strokeDetails() {
    boolean dashed = dashes.length > 0;
    return new StrokeDetails(
        cap(Parameter.INITIAL_END_CAP),
        cap(Parameter.TERMINAL_END_CAP),
        dashed ? cap(Parameter.INITIAL_DASH_CAP) : CapShape.BUTT,
        dashed ? cap(Parameter.TERMINAL_DASH_CAP) : CapShape.BUTT,
        bits(Parameter.JOIN_STYLE) != GL_NONE,
        bits(Parameter.DASH_OFFSET_RESET) == GL_MOVE_TO_CONTINUES_NV);
  }

  /** With a client length, dashes are in the units in which the outline is that long. */
  private Dash dash(VectorPath outline) {
    double clientLength = get(Parameter.CLIENT_LENGTH);
    double scale = clientLength == 0 || dashes.length == 0 ? 1 : outline.length() / clientLength;
    return Dash.of(Arrays.stream(dashes).map(length -> length * scale).toArray())
        .withOffset(get(Parameter.DASH_OFFSET) * scale);
  }

  private CapShape cap(Parameter parameter) {
    return switch (bits(parameter)) {
      case GL_SQUARE_NV -> CapShape.SQUARE;
      case GL_ROUND_NV -> CapShape.ROUND;
      case GL_TRIANGULAR_NV -> CapShape.TRIANGLE;
      default -> CapShape.BUTT;
    };
  }

  private double stored(Parameter parameter) {
    Double value = values.get(parameter);
    return value == null ? parameter.initial : value;
  }

  private int bits(Parameter parameter) {
    return (int) (long) get(parameter);
  }

  /** Returns these very parameters if nothing changes, so that the stroke keeps its patches. */
  private PathParameters with(Parameter parameter, double value) {
    if (stored(parameter) == value) {
      return this;
    }
    var changed = new EnumMap<Parameter, Double>(Parameter.class);
    changed.putAll(values);
    changed.put(parameter, value);
    return new PathParameters(changed, dashes);
  }
}
