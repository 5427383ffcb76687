package dev.frisket.render.batch;

import dev.frisket.canvas.BlendMode;
import dev.frisket.render.batch.Draw.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts each draw in the earliest batch that keeps painting order wherever draws overlap.
 *
 * <p>A batch runs in four phases: rounded rectangles; direct tiles; direct meshes and stencils;
 * edge tiles and covers. A grid remembers the last phase to touch each cell, and a draw may start
 * no earlier than that. Within one draw call order is kept, so draws that need no stencil can
 * overlap in a batch.
 */
final class Batcher {
  private static final int ROUND_RECTS = 0;
  private static final int TILES = 1;
  private static final int TRIANGLES = 2;
  private static final int COVERS = 3;
  private static final int PHASES = 4;

  private static final int GRID_BITS = 6;
  private static final int MIN_CELL_BITS = 3;

  /** How many batches are searched for a draw's material, so that many materials cost little. */
  private static final int LOOK_BACK = 256;

  private final int[] grid = new int[1 << (2 * GRID_BITS)];
  private final List<Batch> batches = new ArrayList<>();
  private int count;
  private int cellBits;

  void reset(int width, int height) {
    int sideBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height) - 1);
    cellBits = Math.max(MIN_CELL_BITS, sideBits - GRID_BITS);
    Arrays.fill(grid, 0);
    count = 0;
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
    int index = from;
    while (index < count && !batches.get(index).material.matches(draw.material)) {
      index++;
    }
    // Gradient fills with plain outlines would otherwise start a batch each. An outline has few
    // pixels, so shading it as a gradient of one colour costs less than a draw call.
    if (index >= count
        && from < count
        && isPlainOutline(draw)
        && batches.get(count - 1).material.isPlainGradient()) {
      index = count - 1;
      draw.material.shading = batches.get(index).material.shading;
    }
    if (index >= count) {
      index = count;
      if (count++ == batches.size()) {
        batches.add(new Batch());
      }
      batches.get(index).start(draw.material);
    }
    draw.batch = index;
    batches.get(index).add(draw);
    claim(draw.touched, index * PHASES + lastPhase(draw));
  }

  /**
   * A draw that blends with a copy of its backdrop needs all that it overlaps in earlier batches.
   */
  private static int firstPhase(Draw draw) {
    if (draw.material.readsBackdrop || draw.route() == Route.ROUND_RECT) {
      return ROUND_RECTS;
    }
    return draw.route() != Route.DIRECT
        ? TRIANGLES
        : draw.endTile > draw.firstTile ? TILES : COVERS;
  }

  private static boolean isPlainOutline(Draw draw) {
    return draw.material.shading == Shading.SOLID
        && draw.material.blendMode == BlendMode.NORMAL
        && (draw.route() == Route.ROUND_RECT
            ? !draw.roundRect.isFilled()
            : draw.route() == Route.DIRECT && draw.endCover == draw.firstCover);
  }

  private static int lastPhase(Draw draw) {
    boolean covers = draw.endCover > draw.firstCover && draw.route() != Route.ROUND_RECT;
    return covers || draw.material.readsBackdrop ? COVERS : firstPhase(draw);
  }

  private int latestPhase(PixelRect area) {
    int latest = 0;
    for (int row = area.top >> cellBits; row <= (area.bottom - 1) >> cellBits; row++) {
      int end = (row << GRID_BITS) + ((area.right - 1) >> cellBits);
      for (int cell = (row << GRID_BITS) + (area.left >> cellBits); cell <= end; cell++) {
        latest = Math.max(latest, grid[cell]);
      }
    }
    return latest;
  }

  private void claim(PixelRect area, int phase) {
    for (int row = area.top >> cellBits; row <= (area.bottom - 1) >> cellBits; row++) {
      int start = row << GRID_BITS;
      Arrays.fill(
          grid, start + (area.left >> cellBits), start + ((area.right - 1) >> cellBits) + 1, phase);
    }
  }
}
