package dev.frisket.render.shape;

import dev.frisket.geom.outline.Box;
import dev.frisket.render.route.Router;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.FixedPolygon;
import dev.frisket.tess.PixelSnap;
import dev.frisket.tess.TileRasterizer;
import org.joml.Matrix3d;

/** Prepares placed shapes on one thread: builds their geometry, and finds their coverage. */
final class TessellationWorker {
  private static final double BLOCK_SCALE = 1.0 / PlacedShape.BLOCK;

  private final Router router;
  private final GeometryBuilder builder;
  private final FixedPolygon pixels = new FixedPolygon();
  private final PixelSnap snap = new PixelSnap();
  private final Matrix3d shrunk = new Matrix3d();
  private final TileRasterizer rasterizer;

  TessellationWorker(Router router, Runnable checkpoint) {
    this.router = router;
    builder = new GeometryBuilder(router);
    rasterizer = new TileRasterizer(checkpoint);
  }

  void prepare(PlacedShape placed, Coverage out) {
    Geometry shape = placed.shape;
    shape.build(builder);
    placed.blocks = !shape.tiled && shape.outline.points() > 0 && shape.isLarge(router.costs());
    if (shape.tiled) {
      findTiles(placed, out);
    } else if (placed.blocks) {
      findBlocks(placed, out);
    }
    // If a path needs no stencil when all of it shows, it needs none when part is hidden.
    if (shape.tiled ? router.forTiles(out, out.insideTiles()).usesStencil() : !shape.isMesh()) {
      shape.coarsen(builder);
    }
    if (placed.still && (shape.tiled || placed.blocks)) {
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

  /** Shrinks the outline so that each of its blocks is one tile. */
  private void findBlocks(PlacedShape placed, Coverage out) {
    Box clip = placed.clip;
    pixels
        .set(placed.shape.outline, placed.matrix.scaleLocal(BLOCK_SCALE, BLOCK_SCALE, 1, shrunk))
        .cut(
            clip.left * BLOCK_SCALE,
            clip.top * BLOCK_SCALE,
            clip.right * BLOCK_SCALE,
            clip.bottom * BLOCK_SCALE);
    rasterizer.rasterize(pixels, placed.shape.rule, false, out);
  }
}
