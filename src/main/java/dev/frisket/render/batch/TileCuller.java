package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.render.route.Route;
import dev.frisket.render.route.Router;
import dev.frisket.tess.Coverage;
import org.jspecify.annotations.Nullable;

/** Lists the edge tiles and covers of a path that opaque paint in front of it does not hide. */
final class TileCuller {
  private final Router router;
  private final BitGrid hidden;
  private final TileList tiles;
  private final CoverList covers;

  // In tiles: around the current draw's visible inside, and around all of it that is drawn.
  private final PixelRect inside = new PixelRect();
  private final PixelRect drawn = new PixelRect();

  TileCuller(Router router, BitGrid hidden, TileList tiles, CoverList covers) {
    this.router = router;
    this.hidden = hidden;
    this.tiles = tiles;
    this.covers = covers;
  }

  /** Returns the draw's route, or null if none of it shows. */
  @Nullable Route cull(Draw draw, Coverage coverage) {
    Route route = router.forTiles(coverage, findVisibleInside(coverage));
    drawn.setScaled(inside, 1);
    tiles.expectPaint(draw.fadedColor());
    listEdgeTiles(coverage, route.usesStencil());
    if (route.usesStencil()) {
      coverStencil(coverage);
      draw.stencilled.setScaled(inside, TILE);
      draw.evenOdd = draw.shape().isEvenOdd() && coverage.windsAgain();
    } else if (!inside.isEmpty()) {
      listInside(coverage, route == Route.TILES);
    }
    if (draw.hides()) {
      hide(coverage);
    }
    draw.touched.setScaled(drawn, TILE);
    return drawn.isEmpty() ? null : route;
  }

  /** Finds the bounds of the inside tiles that show, and returns their number. */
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
  private void listEdgeTiles(Coverage coverage, boolean stencilled) {
    long[] words = coverage.tileWords();
    int first = -1;
    int last = -1;
    int left = Integer.MAX_VALUE;
    int right = 0;
    for (int at = 0, end = 3 * coverage.tileCount(); at < end; at += 3) {
      int column = (int) words[at] & 0xFFFF;
      int row = (int) words[at] >>> 16;
      boolean dirty = stencilled && inside.contains(column, row);
      if (hidden.get(row, column)) {
        covers.mark(row, column, dirty ? column + 1 : column);
      } else if ((words[at + 1] | words[at + 2]) != 0 || dirty) {
        tiles.add(column, row, words[at + 1], words[at + 2]);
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

  /** Lists the visible parts of the spans, as full tiles or as a cover each. */
  private void listInside(Coverage coverage, boolean asTiles) {
    for (int span = 0; span < coverage.spanCount(); span++) {
      int row = coverage.spanRow(span);
      int end = coverage.spanEnd(span);
      int start = hidden.first(row, coverage.spanStart(span), end, false);
      while (start < end) {
        int stop = hidden.first(row, start, end, true);
        if (asTiles) {
          for (int column = start; column < stop; column++) {
            tiles.addFull(column, row);
          }
        } else {
          covers.addSpan(row, start, stop);
        }
        start = hidden.first(row, stop, end, false);
      }
    }
  }

  /** Covers all that the stencil may have marked, hidden or not, since the cover also zeroes it. */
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

  private void hide(Coverage coverage) {
    for (int span = 0; span < coverage.spanCount(); span++) {
      hidden.set(coverage.spanRow(span), coverage.spanStart(span), coverage.spanEnd(span), true);
    }
  }
}
