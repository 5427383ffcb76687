package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.render.batch.Draw.Route;
import dev.frisket.tess.Coverage;

/** Routes a shape that has edge tiles, and lists those and the covers that can still be seen. */
final class TileCuller {
  /** Half a tile that is covered throughout. */
  private static final long FULL = -1;

  /**
   * In tiles. So small a visible inside costs less as tiles than the two more draw calls of a
   * stencil.
   */
  private static final int MAX_SMALL_INSIDE = 400;

  /** Whether small shapes skip the stencil, as they should where few could share its draw calls. */
  boolean sparesCalls;

  private final BitGrid hidden;
  private final TileList tiles;
  private final CoverList covers;

  /** In tiles: around the current draw's visible inside, and around all of it that is drawn. */
  private final PixelRect inside = new PixelRect();

  private final PixelRect drawn = new PixelRect();
  private final PixelRect block = new PixelRect();

  /** The current draw's colour, if its tiles may merge with others of that colour. */
  private int color;

  TileCuller(BitGrid hidden, TileList tiles, CoverList covers) {
    this.hidden = hidden;
    this.tiles = tiles;
    this.covers = covers;
  }

  Route cull(Draw draw, Coverage coverage) {
    color = draw.isPlain() && draw.material.isOrdinary() ? draw.fadedColor() : TileList.UNSHARED;
    int visible = findVisibleInside(coverage);
    drawn.setScaled(inside, 1);
    if (visible > 0
        && visible <= Math.max(coverage.thinInside(), sparesCalls ? MAX_SMALL_INSIDE : 0)) {
      listInsideAsTiles(coverage);
      inside.clear();
    }
    boolean stencilled =
        !inside.isEmpty() && !coverage.overflowsStencil() && !draw.shape().isConvex();
    draw.evenOdd = draw.shape().isEvenOdd() && coverage.windsAgain();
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

  /** Returns the number of its tiles. */
  private int findVisibleInside(Coverage coverage) {
    inside.clear();
    int visible = 0;
    for (int span = 0; span < coverage.spanCount(); span++) {
      int row = coverage.spanRow(span);
      int end = coverage.spanEnd(span);
      int start = hidden.first(row, coverage.spanStart(span), end, false);
      if (start < end) {
        inside.include(start, row, hidden.afterLast(row, start, end, false), row + 1);
        visible += hidden.countClear(row, start, end);
      }
    }
    return visible;
  }

  /**
   * The stencil is drawn over the bounds of the visible inside, and may be wrong in any edge tile
   * there. Each of those is zeroed again: by being drawn, even if it is empty, or by a cover.
   */
  private void listTiles(Coverage coverage, boolean stencilled) {
    long[] words = coverage.tileWords();
    boolean merges = color != TileList.UNSHARED && !stencilled;
    int first = -1;
    int last = -1;
    int left = Integer.MAX_VALUE;
    int right = 0;
    for (int at = 0, end = 3 * coverage.tileCount(); at < end; at += 3) {
      int place = (int) words[at];
      int column = place & 0xFFFF;
      int row = place >>> 16;
      boolean dirty = stencilled && inside.contains(column, row);
      if (hidden.get(row, column)) {
        covers.mark(row, column, dirty ? column + 1 : column);
      } else if ((words[at + 1] | words[at + 2]) != 0 || dirty) {
        // The batcher takes a draw that has no tile of its own for one of covers.
        tiles.add(place, color, words[at + 1], words[at + 2], merges && first >= 0);
        first = first < 0 ? row : first;
        last = row;
        left = Math.min(left, column);
        right = Math.max(right, column + 1);
      }
    }
    if (first >= 0) {
      drawn.include(left, first, right, last + 1);
    }
  }

  private void listInsideAsTiles(Coverage coverage) {
    for (int span = 0; span < coverage.spanCount(); span++) {
      int row = coverage.spanRow(span);
      int end = coverage.spanEnd(span);
      for (int column = hidden.first(row, coverage.spanStart(span), end, false);
          column < end;
          column = hidden.first(row, column + 1, end, false)) {
        tiles.add(row << 16 | column, color, FULL, FULL, false);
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

  private static boolean continuesBlock(Coverage coverage, int span) {
    return span > 0
        && coverage.spanRow(span) == coverage.spanRow(span - 1) + 1
        && coverage.spanStart(span) == coverage.spanStart(span - 1)
        && coverage.spanEnd(span) == coverage.spanEnd(span - 1);
  }
}
