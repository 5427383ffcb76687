package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.geom.outline.Box;
import dev.frisket.render.route.Route;
import dev.frisket.render.route.Router;
import dev.frisket.render.route.Step;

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
        draw.setRoute(tiled.cull(draw, draw.coverage()));
      } else if (!shows(draw)) {
        draw.setRoute(null);
      } else if (draw.hasCurves()) {
        draw.decideClipping(width, height);
        draw.setRoute(Router.forPatches(draw.curves().path, draw.mayOverlapItself()));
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

  private boolean isHidden(PixelRect area) {
    for (int row = area.top; row < area.bottom; row++) {
      if (hidden.first(row, area.left, area.right, false) < area.right) {
        return false;
      }
    }
    return true;
  }
}
