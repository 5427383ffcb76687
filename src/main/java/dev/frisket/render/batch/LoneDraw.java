package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.gl.device.Target;
import dev.frisket.render.curve.CurveDraw;
import dev.frisket.render.route.Route;
import dev.frisket.render.route.Router;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.patch.EncodedPath;
import java.util.List;

/** The plain route's stand-in for the culler and the batcher: all of one draw, as one batch. */
final class LoneDraw {
  private LoneDraw() {}

  /** Lists a draw's tiles and covers, and returns its batch, or none if it paints nothing. */
  static List<Batch> batch(Draw draw, Target target, TileList tiles, CoverList covers) {
    if (draw.hasShape()) {
      listTilesAndSpans(draw, tiles, covers);
    } else if (!draw.area.hasArea()) {
      return List.of();
    } else if (draw.hasCurves()) {
      stencilAndCover(draw, target);
    } else {
      draw.touched.setAround(draw.area);
      covers.add(draw.touched);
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
  private static void stencilAndCover(Draw draw, Target target) {
    CurveDraw curves = draw.curves();
    draw.touched.setAround(draw.area);
    draw.decideClipping(target.width(), target.height());
    if (curves.path.kind == EncodedPath.Kind.FILL) {
      draw.setRoute(Route.STENCILLED_FILL);
    } else {
      boolean widened = curves.mayBeWidened(Router.thinnest(target.kind().samples()));
      draw.setRoute(
          widened && draw.mayOverlapItself() ? Route.DIRECT_STROKE : Route.STENCILLED_STROKE);
    }
  }
}
