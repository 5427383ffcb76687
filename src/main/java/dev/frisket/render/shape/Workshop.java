package dev.frisket.render.shape;

import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.EdgeCoverage;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Projector;
import dev.frisket.tess.Tessellator;
import org.joml.Matrix3d;

/** One thread's tools and scratch space. */
final class Workshop {
  final Tessellator tessellator = new Tessellator();
  final Projector projector = new Projector();
  final EdgeCoverage edges = new EdgeCoverage();
  final Coverage coverage = new Coverage();
  final Matrix3d matrix = new Matrix3d();
  final Mesh mesh = new Mesh();
  final Polygon pixels = new Polygon();
  final Polygon spare = new Polygon();
  final Polygon coarse = new Polygon();

  /** Returns how far chords may stray, in pixels. Exact coverage shows errors that samples hide. */
  static double tolerance(boolean tiled) {
    return tiled ? 1.0 / 12 : 1.0 / 4;
  }
}
