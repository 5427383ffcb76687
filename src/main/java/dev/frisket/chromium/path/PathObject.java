package dev.frisket.chromium.path;

import static dev.frisket.chromium.token.NVTokens.GL_PATH_COMMAND_COUNT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_COMPUTED_LENGTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_OBJECT_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_BOUNDING_BOX_NV;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Winding;

/** An outline and its parameters. It is immutable, so that contexts can draw it at one time. */
public final class PathObject {
  private final Commands commands;
  private final FillRegion fill;
  private final StrokeRegion stroke;

  private PathObject(Commands commands, FillRegion fill, StrokeParameters parameters) {
    this.commands = commands;
    this.fill = fill;
    stroke = new StrokeRegion(fill.path, fill.isCurved(), parameters);
  }

  static PathObject of(Commands commands) {
    var fill = new FillRegion(commands.toPath(commands.count()), commands.hasCurves());
    return new PathObject(commands, fill, StrokeParameters.DEFAULT);
  }

  /** Returns what filling marks. */
  public PathRegion fill() {
    return fill;
  }

  /** Returns what stroking marks. */
  public PathRegion stroke() {
    return stroke;
  }

  /** Returns a parameter's value, or the four edges of a box. */
  public double[] query(int pname) {
    return switch (pname) {
      case GL_PATH_OBJECT_BOUNDING_BOX_NV, GL_PATH_FILL_BOUNDING_BOX_NV -> edges(fill.box());
      case GL_PATH_STROKE_BOUNDING_BOX_NV -> edges(stroke.box());
      case GL_PATH_COMPUTED_LENGTH_NV -> new double[] {fill.path.length()};
      case GL_PATH_COMMAND_COUNT_NV -> new double[] {commands.count()};
      default -> new double[] {parameters().get(pname)};
    };
  }

  /** Returns the length of a run of commands. */
  public double length(int first, int count) {
    Arguments.notNegative("startSegment", first);
    Arguments.notNegative("numSegments", count);
    if ((long) first + count > commands.count()) {
      throw Refusal.badValue(
          "%s segments from %s pass the path's %s".formatted(count, first, commands.count()));
    }
    return commands.toPath(first + count).length() - commands.toPath(first).length();
  }

  /** Returns whether a point's winding number has any of a mask's bits; 0 means all. */
  public boolean fillContains(int mask, double x, double y) {
    StencilMasks.requireCounting(mask);
    return (Winding.around(fill.path, x, y) & StencilMasks.effective(mask)) != 0;
  }

  /** Returns whether a point is in the stroke. */
  public boolean strokeContains(double x, double y) {
    return stroke.contains(x, y);
  }

  StrokeParameters parameters() {
    return stroke.parameters;
  }

  PathObject with(StrokeParameters parameters) {
    return new PathObject(commands, fill, parameters);
  }

  private static double[] edges(Rect box) {
    return new double[] {box.x(), box.y(), box.right(), box.bottom()};
  }
}
