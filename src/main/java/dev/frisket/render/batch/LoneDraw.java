package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.render.route.Route;
import dev.frisket.render.route.Router;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.tess.Coverage;
import java.util.List;

/** The plain route's stand-in for the culler and the batcher: all of one draw, as one batch. */
final class LoneDraw {
  private LoneDraw() {}

  /** Lists a draw's tiles and covers, and returns its batch, or none if it paints nothing. */
  static List<Batch> batch(Draw draw, TileList tiles, CoverList covers) {
    if (!draw.hasShape()) {
      draw.touched.setAround(draw.area);
      covers.add(draw.touched);
    } else if (draw.shape().isTiled()) {
      listTilesAndSpans(draw, tiles, covers);
    } else if (draw.fitToSampledShape()) {
      stencilAndCover(draw, covers);
    } else {
      return List.of();
    }
    draw.firstTile = 0;
    draw.endTile = tiles.size();
    draw.firstCover = 0;
    draw.endCover = covers.count();
    draw.batch = 0;
    var batch = new Batch();
    batch.start(draw);
    batch.add(draw);
    batch.variant = ShaderVariant.GENERAL;
    batch.opaque = false;
    return List.of(batch);
  }

  private static void listTilesAndSpans(Draw draw, TileList tiles, CoverList covers) {
    Coverage coverage = draw.coverage();
    for (int i = 0; i < coverage.tileCount(); i++) {
      tiles.add(coverage.column(i), coverage.row(i), coverage.leftHalf(i), coverage.rightHalf(i));
    }
    for (int i = 0; i < coverage.spanCount(); i++) {
      covers.addSpan(coverage.spanRow(i), coverage.spanStart(i), coverage.spanEnd(i));
    }
    draw.touched.setAround(draw.area.roundOut(TILE));
    draw.setRoute(Route.TILES_AND_SPANS);
  }

  /** A widened stroke must darken where it overlaps itself, so that alone skips the stencil. */
  private static void stencilAndCover(Draw draw, CoverList covers) {
    PlacedShape shape = draw.shape();
    draw.touched.setAround(draw.area);
    draw.setRoute(Router.forSamples(shape.isMesh(), shape.isWidened() && draw.mayOverlapItself()));
    if (draw.route().usesStencil()) {
      covers.add(draw.touched);
    }
  }
}
