package dev.frisket.chromium.path;

import static dev.frisket.chromium.token.NVTokens.GL_PATH_COMMAND_COUNT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_COMPUTED_LENGTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_COORD_COUNT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_DASH_ARRAY_COUNT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_MASK_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_OBJECT_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_MASK_NV;

import dev.frisket.chromium.command.CommandChain;
import dev.frisket.chromium.command.Commands;
import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Winding;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * An outline and its parameters. It is immutable, so that contexts can draw it at one time. Its
 * regions are made when they are first needed, so that a path can be built by many edits.
 */
public final class PathObject {
  /** A run of commands that has been measured. */
  private record Measured(int first, int count, PathMeasure measure) {}

  private final CommandChain commands;
  private final PathParameters parameters;
  private final @Nullable GlyphMetrics glyph;
  private volatile @Nullable FillRegion fill;
  private volatile @Nullable StrokeRegion stroke;

  /** Text along a curve asks for many points of one run. */
  private volatile @Nullable Measured measured;

  /** Creates a path, which has metrics if it comes from a glyph. */
  public PathObject(Commands commands, PathParameters parameters, @Nullable GlyphMetrics glyph) {
    this(new CommandChain(commands), parameters, glyph, null);
  }

  private PathObject(
      CommandChain commands,
      PathParameters parameters,
      @Nullable GlyphMetrics glyph,
      @Nullable FillRegion fill) {
    this.commands = commands;
    this.parameters = parameters;
    this.glyph = glyph;
    this.fill = fill;
  }

  /** Returns the commands. */
  public Commands commands() {
    return commands.joined();
  }

  /** Returns the parameters. */
  public PathParameters parameters() {
    return parameters;
  }

  /** Returns the metrics, or null if this is no glyph. */
  public @Nullable GlyphMetrics glyph() {
    return glyph;
  }

  /** Returns what filling marks. */
  public PathRegion fill() {
    return fillRegion();
  }

  /** Returns what stroking marks. */
  public PathRegion stroke() {
    return strokeRegion();
  }

  /** Returns a parameter's value, a count, the length, or the four edges of a box. */
  public double[] query(int pname) {
    return switch (pname) {
      case GL_PATH_OBJECT_BOUNDING_BOX_NV, GL_PATH_FILL_BOUNDING_BOX_NV -> edges(fill().box());
      case GL_PATH_STROKE_BOUNDING_BOX_NV -> edges(stroke().box());
      case GL_PATH_COMPUTED_LENGTH_NV -> new double[] {length(0, commands.count())};
      case GL_PATH_COMMAND_COUNT_NV -> new double[] {commands.count()};
      case GL_PATH_COORD_COUNT_NV -> new double[] {commands.coordinateCount()};
      case GL_PATH_DASH_ARRAY_COUNT_NV -> new double[] {parameters.dashes().length};
      default -> new double[] {parameters.get(Parameter.of(pname))};
    };
  }

  /** The same in whole numbers. A mask keeps its bits, and anything else rounds, halves up. */
  public int[] queryIntegers(int pname) {
    boolean mask = pname == GL_PATH_FILL_MASK_NV || pname == GL_PATH_STROKE_MASK_NV;
    return Arrays.stream(query(pname))
        .mapToInt(value -> mask ? (int) (long) value : (int) Math.floor(value + 0.5))
        .toArray();
  }

  /** Returns the length of a run of commands. */
  public double length(int first, int count) {
    return measure(first, count).length();
  }

  /**
   * Writes the x and y of the point at a distance along a run of commands, and then of its unit
   * tangent, to those buffers that are not null. Returns whether the distance is within the run.
   */
  public boolean pointAlong(int first, int count, float distance, @Nullable FloatBuffer... out) {
    if (first >= commands.count() || (first == 0 && count == 0)) {
      throw Refusal.badValue("there is no segment to start at; the path has " + commands.count());
    }
    if (Float.isNaN(distance)) {
      throw Refusal.badValue("distance must be a number, not NaN");
    }
    PathMeasure measure = measure(first, count);
    // Just short of a corner, the tangent is the incoming one.
    PathMeasure.Position at =
        measure.length() > 0
            ? measure.at(Math.nextDown((double) distance))
            : restingPoint(first, count, distance);
    double[] values = {at.x(), at.y(), Math.cos(at.angle()), Math.sin(at.angle())};
    Arrays.stream(out).filter(Objects::nonNull).forEach(o -> Arguments.holding("an output", o, 1));
    for (int i = 0; i < values.length; i++) {
      if (out[i] != null) {
        Arguments.put(new float[] {(float) values[i]}, out[i]);
      }
    }
    return distance >= 0 && distance <= (float) measure.length();
  }

  /** Returns whether a point's winding number has any of a mask's bits; 0 means the path's own. */
  public boolean fillContains(int mask, double x, double y) {
    return (Winding.around(fill().path, x, y) & (mask == 0 ? parameters.mask(false) : mask)) != 0;
  }

  /** Returns whether a point is in the stroke. */
  public boolean strokeContains(double x, double y) {
    try {
      return strokeRegion().contains(x, y);
    } catch (IllegalArgumentException tooManyDashes) {
      throw Refusal.outOfMemory(String.valueOf(tooManyDashes.getMessage()));
    }
  }

  /** Returns a path with other commands, and these parameters and metrics. */
  PathObject with(Commands changed) {
    return new PathObject(changed, parameters, glyph);
  }

  /** The same with others in place of a run of its commands. */
  PathObject withReplaced(int start, int count, Commands others) {
    return new PathObject(commands.replace(start, count, others), parameters, glyph, null);
  }

  PathObject with(PathParameters changed) {
    return changed == parameters ? this : new PathObject(commands, changed, glyph, fill);
  }

  private FillRegion fillRegion() {
    FillRegion known = fill;
    return known != null ? known : makeFill();
  }

  private synchronized FillRegion makeFill() {
    FillRegion known = fill;
    if (known == null) {
      Commands whole = commands();
      known = new FillRegion(whole.trace(0, whole.count()), whole.hasCurves());
      fill = known;
    }
    return known;
  }

  private StrokeRegion strokeRegion() {
    StrokeRegion known = stroke;
    return known != null ? known : makeStroke();
  }

  private synchronized StrokeRegion makeStroke() {
    StrokeRegion known = stroke;
    if (known == null) {
      known = new StrokeRegion(fill().path, fillRegion().isCurved(), parameters);
      stroke = known;
    }
    return known;
  }

  /** Returns the start or the end of a run that has no length, such as a lone move. */
  private PathMeasure.Position restingPoint(int first, int count, float distance) {
    Vector2dc pen = commands().penAfter(first + (distance > 0 ? count : Math.min(count, 1)));
    return new PathMeasure.Position(pen.x(), pen.y(), 0);
  }

  private PathMeasure measure(int first, int count) {
    Arguments.notNegative("startSegment", first);
    Arguments.notNegative("numSegments", count);
    if ((long) first + count > commands.count()) {
      throw Refusal.badValue(
          "%s segments from %s pass the path's %s".formatted(count, first, commands.count()));
    }
    Measured known = measured;
    if (known == null || known.first != first || known.count != count) {
      known = new Measured(first, count, PathMeasure.of(commands().trace(first, count)));
      measured = known;
    }
    return known.measure;
  }

  private static double[] edges(Rect box) {
    return new double[] {box.x(), box.y(), box.right(), box.bottom()};
  }
}
