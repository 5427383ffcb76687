package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.EdgeCoverage;
import dev.frisket.tess.Projector;
import org.joml.Matrix3d;

/** Prepares figures on one thread: builds their shapes, and measures their coverage. */
final class Workshop {
  /** The coverage of every figure that it has measured for this pass, one after another. */
  final Coverage sheet = new Coverage();

  private final int number;
  private final ShapeBuilder builder = new ShapeBuilder();
  private final Projector projector = new Projector();
  private final EdgeCoverage edges = new EdgeCoverage();
  private final Matrix3d matrix = new Matrix3d();
  private final Polygon pixels = new Polygon();

  Workshop(int number) {
    this.number = number;
  }

  void prepare(Figure figure) {
    Shape shape = figure.shape;
    if (!shape.isBuilt()) {
      shape.build(builder);
    }
    if (figure.hasCoverage()) {
      figure.workshop = number;
      figure.section = sheet.addSection();
      edges.measure(project(figure), shape.convex && shape.tiled, sheet);
      if (figure.still) {
        figure.keep(sheet);
      }
    }
  }

  /** Returns a figure's outline in pixels, or shrunk so that each of its blocks is one tile. */
  private Polygon project(Figure figure) {
    double unit = figure.isTiled() ? 1 : 1.0 / Figure.BLOCK;
    Box clip = figure.clip;
    projector.aim(
        figure.matrix.scaleLocal(unit, unit, 1, matrix),
        clip.left * unit,
        clip.top * unit,
        clip.right * unit,
        clip.bottom * unit);
    Shape shape = figure.shape;
    return figure.insideClip || shape.window != null
        ? projector.projectWhole(shape.outline, pixels)
        : projector.project(shape.outline, pixels);
  }
}
