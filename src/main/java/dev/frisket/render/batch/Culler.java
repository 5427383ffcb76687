package dev.frisket.render.batch;

import static dev.frisket.render.shape.Figure.BLOCK;
import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.canvas.recording.Box;
import dev.frisket.render.batch.Draw.Route;
import dev.frisket.render.shape.Crew;
import dev.frisket.render.shape.Figure;
import dev.frisket.tess.Coverage;

/**
 * Goes through a pass from front to back, keeping track of the tiles that opaque paint hides. For
 * each draw it picks a route, and lists the edge tiles and covers that can still be seen.
 */
final class Culler {
  /** With more distinct rows than this, a convex inside is cheaper to stencil than to tile. */
  private static final int MAX_DIRECT_STEPS = 8;

  /** Half a tile that is covered throughout. */
private static final long FULL = -1;

final Tiles tiles = new Tiles();

  final Covers covers = new Covers();

  private final Crew crew;
  private final Box box = new Box();
  private final BitGrid hidden = new BitGrid();

  /** In tiles: around the current draw's visible inside, and around all of it that is drawn. */
  private final PixelRect inside = new PixelRect();

  private final PixelRect drawn = new PixelRect();
  private final PixelRect block = new PixelRect();

  Culler(Crew crew) {
    this.crew = crew;
  }

  void cull(DrawList draws, int width, int height) {
    int columns = (width + TILE - 1) / TILE;
    int rows = (height + TILE - 1) / TILE;
    hidden.reset(columns, rows);
    covers.reset(columns, rows);
    tiles.clear();
    for (int i = draws.size() - 1; i >= 0; i--) {
      Draw draw = draws.get(i);
      draw.firstTile = tiles.size();
      draw.firstCover = covers.count();
      draw.setRoute(route(draw));
      draw.endTile = tiles.size();
      draw.endCover = covers.count();
    }
  }

  private Route route(Draw draw) {
    if (draw.hasFigure()) {
      return draw.figure().isTiled() ? cullTiles(draw) : cullSampled(draw);
    }
    if (!shows(draw)) {
      return Route.HIDDEN;
    }
    if (draw.route() == Route.ROUND_RECT) {
      coverRoundRect(draw);
    } else {
      covers.add(draw.touched);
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
    if (box.set(draw.area).roundOut(1).intersect(shape.middle).hasArea() && shape.hasLargeHole()) {
      block.setAround(box);
      covers.addAround(draw.touched, block);
    } else {
      covers.add(draw.touched);
    }
    if (shape.isFilled() && draw.hides() && box.roundIn(TILE).hasArea()) {
      for (int row = (int) box.top / TILE; row < (int) box.bottom / TILE; row++) {
        hidden.set(row, (int) box.left / TILE, (int) box.right / TILE, true);
      }
    }
  }

  /** Routes a figure whose edges are left to the samples. */
  private Route cullSampled(Draw draw) {
    Figure figure = draw.figure();
    draw.material.clipped = !figure.clip.contains(figure.bounds(draw.area)) && figure.isMesh();
    draw.area.intersect(figure.clip);
    if (!shows(draw)) {
      return Route.HIDDEN;
    }
    boolean direct =
        figure.isMesh() && (figure.isStroke() ? draw.mayOverlapItself() : figure.isConvex());
    if (figure.hasBlocks()) {
      cullBlocks(draw, direct);
    } else if (!direct) {
      covers.add(draw.touched);
    }
    return direct ? Route.DIRECT_MESH : figure.isMesh() ? Route.STENCIL_MESH : Route.STENCIL;
  }

  /** Covers a large figure only in the blocks that it touches, and notes those that it hides. */
  private void cullBlocks(Draw draw, boolean direct) {
    Coverage blocks = crew.coverageOf(draw.figure());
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

  private Route cullTiles(Draw draw) {
    Coverage coverage = crew.coverageOf(draw.figure());
    findVisibleInside(coverage);
    drawn.setScaled(inside, 1);
    if (draw.figure().isStroke() && isMostlyEdge(coverage)) { listInsideAsTiles(coverage); inside.clear(); }
    boolean stencilled = !inside.isEmpty() && !(draw.figure().isConvex() && hasFewSteps(coverage));
    listTiles(coverage, stencilled);
    if (stencilled) {
      coverStencil(coverage);
      draw.stencilled.setScaled(inside, TILE);
    } else if (!inside.isEmpty()) {
      coverExactly(coverage);
    }
    if (draw.hides()) {
      hide(coverage);
    }
    draw.touched.setScaled(drawn, TILE);
    return drawn.isEmpty() ? Route.HIDDEN : stencilled ? Route.STENCIL : Route.DIRECT;
  }

  private void findVisibleInside(Coverage coverage) {
    inside.clear();
    for (int span = 0; span < coverage.spanCount(); span++) {
      int row = coverage.spanRow(span);
      int end = coverage.spanEnd(span);
      int start = hidden.first(row, coverage.spanStart(span), end, false);
      if (start < end) {
        inside.include(start, row, hidden.afterLast(row, start, end, false), row + 1);
      }
    }
  }

  /**
   * The stencil is drawn over the bounds of the visible inside, and may be wrong in any edge tile
   * there. Each of those is zeroed again: by being drawn, even if it is empty, or by a cover.
   */
  private void listTiles(Coverage coverage, boolean stencilled) {
    for (int tile = 0; tile < coverage.tileCount(); tile++) {
      int column = coverage.column(tile);
      int row = coverage.row(tile);
      boolean dirty = stencilled && inside.contains(column, row);
      if (hidden.get(row, column)) {
        covers.mark(row, column, dirty ? column + 1 : column);
      } else if (dirty || (coverage.leftHalf(tile) | coverage.rightHalf(tile)) != 0) {
        tiles.add(column, row, coverage.leftHalf(tile), coverage.rightHalf(tile));
        drawn.include(column, row, column + 1, row + 1);
      }
    }
  }

  private void listInsideAsTiles(Coverage coverage) {
  for (int span = 0; span < coverage.spanCount(); span++) {
    int row = coverage.spanRow(span);
    for (int column = coverage.spanStart(span); column < coverage.spanEnd(span); column++) {
      if (!hidden.get(row, column)) { tiles.add(column, row, FULL, FULL); }
    }
  }
}

private void coverStencil(Coverage coverage) {
    for (int span = 0; span < coverage.spanCount(); span++) {
      int row = coverage.spanRow(span);
      if (row >= inside.top && row < inside.bottom) {
        covers.mark(
            row,
            Math.max(coverage.spanStart(span), inside.left),
            Math.min(coverage.spanEnd(span), inside.right));
      }
    }
    covers.addMarked(inside);
  }

  /** Covers each block of equal runs, leaving out cells that are hidden. */
  private void coverExactly(Coverage coverage) {
    for (int span = 0; span < coverage.spanCount(); span++) {
      int row = coverage.spanRow(span);
      int end = coverage.spanEnd(span);
      if (!continuesBlock(coverage, span)) {
        block.set(coverage.spanStart(span), row, end, row);
      }
      block.bottom++;
      int start = hidden.first(row, block.left, end, false);
      while (start < end) {
        int stop = hidden.first(row, start, end, true);
        covers.mark(row, start, stop);
        start = hidden.first(row, stop, end, false);
      }
      if (span + 1 == coverage.spanCount() || !continuesBlock(coverage, span + 1)) {
        covers.addMarked(block);
        drawn.include(block);
      }
    }
  }

  private void hide(Coverage coverage) {
    for (int span = 0; span < coverage.spanCount(); span++) {
      hidden.set(coverage.spanRow(span), coverage.spanStart(span), coverage.spanEnd(span), true);
    }
  }

  /** A thin stroke holds a whole tile here and there, and those cost less than a stencil would. */
private static boolean isMostlyEdge(Coverage coverage) {
  int whole = 0;
  for (int span = 0; span < coverage.spanCount(); span++) { whole += coverage.spanEnd(span) - coverage.spanStart(span); }
  return whole <= coverage.tileCount() / 3;
}

private static boolean hasFewSteps(Coverage coverage) {
    int steps = 0;
    for (int span = 0; span < coverage.spanCount() && steps <= MAX_DIRECT_STEPS; span++) {
      steps += continuesBlock(coverage, span) ? 0 : 1;
    }
    return steps <= MAX_DIRECT_STEPS;
  }

  private static boolean continuesBlock(Coverage coverage, int span) {
    return span > 0
        && coverage.spanRow(span) == coverage.spanRow(span - 1) + 1
        && coverage.spanStart(span) == coverage.spanStart(span - 1)
        && coverage.spanEnd(span) == coverage.spanEnd(span - 1);
  }
}
