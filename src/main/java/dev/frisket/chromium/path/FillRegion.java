package dev.frisket.chromium.path;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Flattener;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Tessellator;
import org.jspecify.annotations.Nullable;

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

  @Override
  public boolean isCurved() {
    return curved;
  }

  @Override
  public void tessellate(
      Tessellator tessellator, double tolerance, @Nullable Rect window, Mesh mesh) {
    Polygon outline = tessellator.outline(path, null, tolerance, Boxes.window(window));
    tessellator.addFill(window == null ? outline : Boxes.clip(outline, window), mesh);
  }

  @Override
  Hull findHull() {
    double tolerance = HULL_TOLERANCE * Boxes.size(box());
    var points = new Polygon();
    new Flattener().flatten(path, tolerance, Box.unbounded(), points);
    return Hull.around(points, curved ? 2 * tolerance : 0, box());
  }
}
