package dev.frisket.render.batch;

import dev.frisket.render.batch.Draw.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts each draw in the earliest batch that keeps painting order wherever draws overlap.
 *
 * <p>A batch runs in five phases: rounded rectangles; direct tiles; direct meshes and stencils;
 * edge tiles and covers; glyphs. A grid remembers the last phase to touch each cell, and a draw may
 * start no earlier than that. Within one draw call order is kept, so draws that need no stencil can
 * overlap in a batch.
 */
final class Batcher {
  private static final int ROUND_RECTS = 0;
  private static final int TILES = 1;
  private static final int TRIANGLES = 2;
  private static final int COVERS = 3;
  private static final int SPRITES = 4;
  private static final int PHASES = 5;

  private static final int MIN_GRID_BITS = 6;
  private static final int MAX_GRID_BITS = 9;

  /** Varied draws get cells as small as an edge tile, unless they would then cover too many. */
  private static final int MIN_CELL_BITS = 2;

  private static final double MAX_CELL_VISITS = 1 << 18;

  /** How many batches are searched for a draw's material, so that many materials cost little. */
  private static final int LOOK_BACK = 256;

  private final List<Batch> batches = new ArrayList<>();
  private int count;
  private int cellBits;
  private int columns;
  private char[] grid = new char[0];
  private boolean hasShadows;
  private boolean varied;

  void reset(int width, int height, DrawList draws) {
    int sideBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height) - 1);
    int coarsest = Math.max(MIN_CELL_BITS + 1, sideBits - MIN_GRID_BITS);
    varied = draws.isVaried();
    cellBits = varied ? Math.max(MIN_CELL_BITS, sideBits - MAX_GRID_BITS) : coarsest;
    while (cellBits < coarsest && Math.scalb(draws.area(), -2 * cellBits) > MAX_CELL_VISITS) {
      cellBits++;
    }
    columns = ((width - 1) >> cellBits) + 1;
    int cells = columns * (((height - 1) >> cellBits) + 1);
    if (grid.length < cells) {
      grid = new char[cells];
    }
    Arrays.fill(grid, 0, cells, (char) 0);
    count = 0;
    hasShadows = false;
  }

  int count() {
    return count;
  }

  Batch get(int index) {
    return batches.get(index);
  }

  void assign(Draw draw) {
    int earliest = (latestPhase(draw.touched) - firstPhase(draw) + PHASES - 1) / PHASES;
    int from = Math.max(earliest, count - LOOK_BACK);
    int index = find(draw, from, varied);
    if (index >= count && !varied) {
      index = find(draw, from, true);
    }
    if (index >= count) {
      index = count;
      if (count++ == batches.size()) {
        batches.add(new Batch());
      }
      batches.get(index).start(draw);
      batches.get(index).interleaves = draw.isShadow() && draw.material.isOrdinary() && hasShadows;
      hasShadows |= draw.isShadow();
    }

    batches.get(index).material.admit(draw.material);
    draw.batch = index;
    batches.get(index).add(draw);
    claim(draw.touched, index * PHASES + lastPhase(draw));
  }

  /** Returns the first batch that takes a draw, or the count. */
  private int find(Draw draw, int from, boolean mixesPaints) {
    int index = from;
    while (index < count
        && !takes(batches.get(index), draw)
        && !(mixesPaints && mixes(batches.get(index), draw))) {
      index++;
    }
    return index;
  }

  /**
   * Once a shadow has had to follow what lies on another, cards would start two batches each. They
   * are shaded as shadows of one colour instead, and keep their order within one draw call.
   */
  private static boolean takes(Batch batch, Draw draw) {
    return batch.material.matches(draw.material) || (batch.interleaves && draw.isPlainRoundRect());
  }

  /**
   * A draw that blends with a copy of its backdrop needs all that it overlaps in earlier batches.
   */
  private static int firstPhase(Draw draw) {
    if (draw.route() == Route.SPRITES) {
      return SPRITES;
    }
    if (draw.material.readsBackdrop || draw.route() == Route.ROUND_RECT) {
      return ROUND_RECTS;
    }
    return draw.route() != Route.DIRECT
        ? TRIANGLES
        : draw.endTile > draw.firstTile ? TILES : COVERS;
  }

  /**
   * Small shapes of mixed paints would start a batch each. The linear gradient's shader can paint a
   * colour, and the radial one's can paint either, which for few pixels costs less than a draw
   * call.
   */
  private static boolean mixes(Batch batch, Draw draw) {
    int rank = draw.material.gradientRank();
    int batchRank = batch.material.gradientRank();
    if (rank < 0 || batchRank < 0) {
      return false;
    }
    if (batchRank < rank) {
      return batch.isLight();
    }
    return draw.route() == Route.ROUND_RECT
        ? !draw.roundRect.isFilled()
        : draw.route() == Route.DIRECT && draw.endCover == draw.firstCover;
  }

  private static int lastPhase(Draw draw) {
    boolean covers =
        draw.hasPlainMiddle
            || (draw.endCover > draw.firstCover && draw.route() != Route.ROUND_RECT);
    return covers || draw.material.readsBackdrop ? COVERS : firstPhase(draw);
  }

  private int latestPhase(PixelRect area) {
    int latest = 0;
    for (int row = area.top >> cellBits; row <= (area.bottom - 1) >> cellBits; row++) {
      int end = row * columns + ((area.right - 1) >> cellBits);
      for (int cell = row * columns + (area.left >> cellBits); cell <= end; cell++) {
        latest = Math.max(latest, grid[cell]);
      }
    }
    return latest;
  }

  private void claim(PixelRect area, int phase) {
    for (int row = area.top >> cellBits; row <= (area.bottom - 1) >> cellBits; row++) {
      int start = row * columns;
      Arrays.fill(
          grid,
          start + (area.left >> cellBits),
          start + ((area.right - 1) >> cellBits) + 1,
          (char) phase);
    }
  }
}
