package dev.frisket.chromium.path;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Flattener;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Viewing;

/** A path's inside. The orientations of its triangles sum to the winding number. */
final class FillRegion extends PathRegion {
  private final boolean curved;

  FillRegion(VectorPath path, boolean curved) {
    super(path);
    this.curved = curved;
  }

  @Override
  public Rect box() {
    return path.bounds();
  }

  @Override
  public Rect roughBox() {
    return box();
  }

  boolean isCurved() {
    return curved;
  }

  @Override
  public void encode(Viewing viewing, Encoders encoders, EncodedPath out) {
    encoders.fills().encode(path, viewing, out);
  }

  @Override
  Hull findHull() {
    double tolerance = HULL_TOLERANCE * Boxes.size(box());
    var points = new Polygon();
    new Flattener().flatten(path, tolerance, Box.unbounded(), points);
    return Hull.around(points, curved ? 2 * tolerance : 0, box());
  }
}
