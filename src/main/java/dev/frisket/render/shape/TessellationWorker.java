package dev.frisket.render.shape;

import dev.frisket.render.route.Router;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.FixedPolygon;
import dev.frisket.tess.PixelSnap;
import dev.frisket.tess.TileRasterizer;

/** Prepares placed shapes on one thread: builds their geometry, and finds their coverage. */
final class TessellationWorker {

  private final Router router;
  private final GeometryBuilder builder = new GeometryBuilder();
  private final FixedPolygon pixels = new FixedPolygon();
  private final PixelSnap snap = new PixelSnap();

  private final TileRasterizer rasterizer;

  TessellationWorker(Router router, Runnable checkpoint) {
    this.router = router;

    rasterizer = new TileRasterizer(checkpoint);
  }

  void prepare(PlacedShape placed, Coverage out) {
    Geometry shape = placed.shape;
    shape.build(builder);
    findTiles(placed, out);
    // If a path needs no stencil when all of it shows, it needs none when part is hidden.
    if (router.forTiles(out, out.insideTiles()).usesStencil()) {
      shape.coarsen(builder);
    }
    if (placed.still) {
      placed.retain(out.copy());
    }
  }

  private void findTiles(PlacedShape placed, Coverage out) {
    Geometry shape = placed.shape;
    pixels.set(shape.outline, placed.matrix);
    boolean snapped = shape.isSnapped();
    rasterizer.rasterize(
        snapped ? snap.snap(pixels, placed.clip) : placed.cut(pixels),
        shape.rule,
        shape.convex && !snapped,
        out);
  }
}
