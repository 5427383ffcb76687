package dev.frisket.render.batch;

import static dev.frisket.render.shape.PlacedShape.BLOCK;
import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.geom.outline.Box;
import dev.frisket.render.route.Route;
import dev.frisket.render.route.Router;
import dev.frisket.render.route.Step;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.tess.Coverage;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a run from front to back, keeping track of the tiles that opaque paint hides. For
 * each draw it lists the tiles and covers that can still be seen.
 */
final class Culler {
  private final TileList tiles;
  private final CoverList covers;
  private final BitGrid hidden = new BitGrid();
  private final TileCuller tiled;

  /** In tiles: around the current draw. */
  private final PixelRect drawn = new PixelRect();

  private final Box inside = new Box();

  Culler(Router router, TileList tiles, CoverList covers) {
    this.tiles = tiles;
    this.covers = covers;
    tiled = new TileCuller(router, hidden, tiles, covers);
  }

  /** Leaves each draw with its route, or with none if it is hidden. */
  void cull(DrawList.Run run, int width, int height) {
    hidden.reset((width + TILE - 1) / TILE, (height + TILE - 1) / TILE);
    for (int i = run.size() - 1; i >= 0; i--) {
      Draw draw = run.get(i);
      draw.firstTile = tiles.size();
      draw.firstCover = covers.count();
      if (draw.hasShape()) {
        run.list().queue.await(draw.shape());
        draw.setRoute(
            draw.shape().isTiled() ? tiled.cull(draw, draw.coverage()) : cullSampled(draw));
      } else if (!shows(draw)) {
        draw.setRoute(null);
      } else if (draw.route().draws(Step.Primitive.COVERS)) {
        covers.add(draw.touched);
        hideInsideOfRoundRect(draw);
      }
      draw.endTile = tiles.size();
      draw.endCover = covers.count();
    }
  }

  /** Takes a draw's area as what it touches, and returns whether any tile of that can be seen. */
  private boolean shows(Draw draw) {
    if (!draw.area.hasArea()) {
      return false;
    }
    PixelRect pixels = draw.touched;
    pixels.setAround(draw.area);
    drawn.set(
        pixels.left / TILE,
        pixels.top / TILE,
        (pixels.right + TILE - 1) / TILE,
        (pixels.bottom + TILE - 1) / TILE);
    return !isHidden(drawn);
  }

  private void hideInsideOfRoundRect(Draw draw) {
    if (draw.route() == Route.ROUND_RECT
        && draw.hides()
        && draw.roundRect.inside(inside).intersect(draw.area).roundIn(TILE).hasArea()) {
      for (int row = (int) inside.top / TILE; row < (int) inside.bottom / TILE; row++) {
        hidden.set(row, (int) inside.left / TILE, (int) inside.right / TILE, true);
      }
    }
  }

  /** Returns the route of a path whose edges are left to the samples, or null if it is hidden. */
  private @Nullable Route cullSampled(Draw draw) {
    PlacedShape shape = draw.shape();
    if (!draw.fitToSampledShape() || !shows(draw)) {
      return null;
    }
    boolean strips = shape.isMesh() && shape.isStroke();
    Route route =
        Router.forSamples(shape.isMesh(), strips ? draw.mayOverlapItself() : shape.isConvex());
    if (shape.hasBlocks()) {
      cullBlocks(draw, !route.usesStencil());
    } else if (route.usesStencil()) {
      covers.add(draw.touched);
    }
    return route;
  }

  /** Covers a large shape only in the blocks that it touches, and notes those that it hides. */
  private void cullBlocks(Draw draw, boolean direct) {
    Coverage blocks = draw.coverage();
    for (int span = 0; span < blocks.spanCount(); span++) {
      int top = blocks.spanRow(span) * BLOCK;
      int start = blocks.spanStart(span) * BLOCK;
      int end = blocks.spanEnd(span) * BLOCK;
      markBlocks(direct, top, start, end);
      for (int row = top; row < top + BLOCK && draw.hides(); row++) {
        hidden.set(row, start, end, true);
      }
    }
    for (int edge = 0; edge < blocks.tileCount(); edge++) {
      markBlocks(
          direct,
          blocks.row(edge) * BLOCK,
          blocks.column(edge) * BLOCK,
          (blocks.column(edge) + 1) * BLOCK);
    }
    if (!direct) {
      covers.addMarked(drawn);
      draw.touched.setScaled(drawn, TILE);
    }
  }

  /** A block that lies past the bounds, by touching their edge, has nothing to cover. */
  private void markBlocks(boolean direct, int top, int start, int end) {
    if (!direct && top < drawn.bottom && top + BLOCK > drawn.top) {
      covers.mark(top, Math.max(start, drawn.left), Math.min(end, drawn.right));
    }
  }

  private boolean isHidden(PixelRect area) {
    for (int row = area.top; row < area.bottom; row++) {
      if (hidden.first(row, area.left, area.right, false) < area.right) {
        return false;
      }
    }
    return true;
  }
}
