package dev.frisket.render.batch;

import static dev.frisket.render.shape.PlacedShape.BLOCK;
import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.Draw.Route;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.tess.Coverage;

/**
 * Goes through a pass from front to back, keeping track of the tiles that opaque paint hides. For
 * each draw it picks a route, and lists the edge tiles and covers that can still be seen.
 */
final class Culler {
  /** A smaller hole is cheaper to shade than to go round with three more covers. */
  private static final int MIN_HOLE_TILES = 24;

  final TileList tiles;
  final CoverList covers = new CoverList();

  private final BitGrid hidden = new BitGrid();
  private final TileCuller tiled;

  /** In tiles: around the current draw. */
  private final PixelRect drawn = new PixelRect();

  private final Box middle = new Box();
  private final PixelRect hole = new PixelRect();

  Culler(boolean mergesTiles) {
    tiles = new TileList(mergesTiles);
    tiled = new TileCuller(hidden, tiles, covers);
  }

  void cull(DrawList draws, int width, int height) {
    int columns = (width + TILE - 1) / TILE;
    int rows = (height + TILE - 1) / TILE;
    hidden.reset(columns, rows);
    covers.reset(columns, rows);
    tiles.clear();
    tiled.sparesCalls = draws.isVaried();
    for (int i = draws.size() - 1; i >= 0; i--) {
      Draw draw = draws.get(i);
      if (draw.hasShape()) {
        draws.queue.await(draw.shape());
      }
      draw.firstTile = tiles.size();
      draw.firstCover = covers.count();
      draw.setRoute(route(draw));
      draw.endTile = tiles.size();
      draw.endCover = covers.count();
      if (draw.route() != Route.HIDDEN
          && (draw.route() != Route.DIRECT || draw.endCover > draw.firstCover)) {
        tiles.addBarrier();
      }
    }
  }

  private Route route(Draw draw) {
    if (draw.hasShape()) {
      PlacedShape shape = draw.shape();
      return shape.isTiled() ? tiled.cull(draw, draw.coverage()) : cullSampled(draw);
    }
    if (!shows(draw)) {
      return Route.HIDDEN;
    }
    if (draw.route() == Route.ROUND_RECT) {
      coverRoundRect(draw);
    } else if (draw.route() != Route.SPRITES) {
      coverAroundHidden(draw);
    }
    return draw.route();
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

  private void coverRoundRect(Draw draw) {
    RoundRect shape = draw.roundRect;
    middle.set(draw.area).roundOut(1).intersect(shape.middle);
    if (shape.hasLargeHole() && middle.hasArea()) {
      hole.setAround(middle);
      covers.addAround(draw.touched, hole);
    } else if (draw.isShadow()) {
      coverAroundHidden(draw);
    } else if (draw.isPlainRoundRect() && shape.isCard() && middle.roundIn(TILE).hasArea()) {
      hole.setAround(middle);
      covers.addAround(draw.touched, hole);
      covers.add(hole);
      draw.hasPlainMiddle = true;
    } else {
      covers.add(draw.touched);
    }
    if (shape.isFilled() && draw.hides() && middle.roundIn(TILE).hasArea()) {
      for (int row = (int) middle.top / TILE; row < (int) middle.bottom / TILE; row++) {
        hidden.set(row, (int) middle.left / TILE, (int) middle.right / TILE, true);
      }
    }
  }

  /** Leaves out a rectangle of hidden tiles in the middle, such as a card makes in its shadow. */
  private void coverAroundHidden(Draw draw) {
    int row = (drawn.top + drawn.bottom) / 2;
    int column = (drawn.left + drawn.right) / 2;
    if (!hidden.get(row, column)) {
      covers.add(draw.touched);
      return;
    }
    // The outermost tiles may be only partly the draw's.
    int left = Math.max(drawn.left + 1, hidden.afterLast(row, drawn.left, column, false));
    int right = Math.min(drawn.right - 1, hidden.first(row, column, drawn.right, false));
    hole.set(left, row, right, row);
    while (hole.top > drawn.top + 1 && isHidden(hole.top - 1, left, right)) {
      hole.top--;
    }
    while (hole.bottom < drawn.bottom - 1 && isHidden(hole.bottom, left, right)) {
      hole.bottom++;
    }
    if (hole.isEmpty() || (right - left) * (hole.bottom - hole.top) < MIN_HOLE_TILES) {
      covers.add(draw.touched);
    } else {
      hole.setScaled(hole, TILE);
      covers.addAround(draw.touched, hole);
    }
  }

  /** Routes a shape whose edges are left to the samples. */
  private Route cullSampled(Draw draw) {
    PlacedShape shape = draw.shape();
    draw.material.clipped = !shape.clip.contains(shape.bounds(draw.area)) && shape.isMesh();
    draw.area.intersect(shape.clip);
    if (!shows(draw)) {
      return Route.HIDDEN;
    }
    draw.evenOdd = shape.isEvenOdd();
    boolean direct =
        shape.isMesh() && (shape.isStroke() ? draw.mayOverlapItself() : shape.isConvex());
    if (shape.hasBlocks()) {
      cullBlocks(draw, direct);
    } else if (!direct) {
      covers.add(draw.touched);
    }
    return direct ? Route.DIRECT_MESH : shape.isMesh() ? Route.STENCIL_MESH : Route.STENCIL;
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

  private boolean isHidden(int row, int start, int end) {
    return hidden.first(row, start, end, false) >= end;
  }

  private boolean isHidden(PixelRect area) {
    for (int row = area.top; row < area.bottom; row++) {
      if (!isHidden(row, area.left, area.right)) {
        return false;
      }
    }
    return true;
  }
}
