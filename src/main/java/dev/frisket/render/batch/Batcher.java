package dev.frisket.render.batch;

import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts each draw in the earliest batch that keeps painting order wherever draws overlap.
 *
 * <p>Every step of every batch has a number, in the order in which they run. A grid remembers the
 * number of the last step to touch each cell, and a draw's first step may be no earlier than that.
 * It may be the same one, since a step keeps its draws in order.
 */
@SuppressWarnings("EnumOrdinal")
final class Batcher {
  private static final int STEPS = Step.values().length;

  // The grid has from 2^6 to 2^9 cells along its longer side, and a cell is at least a tile.
  private static final int MIN_GRID_BITS = 6;
  private static final int MAX_GRID_BITS = 9;
  private static final int MIN_CELL_BITS = 2;

  private final CostModel costs;
  private final List<Batch> batches = new ArrayList<>();
  private int count;

  /** The greatest number in the grid. A search that meets it can stop. */
  private int greatest;

  private int cellBits;
  private int columns;

  private int[] grid = new int[0];

  Batcher(CostModel costs) {
    this.costs = costs;
  }

  /** Returns the batches of the visible draws of a run, which last until the next call. */
  List<Batch> batch(DrawList.Run run, int width, int height) {
    return batch(run, width, height, costs.maxBatchGridVisits());
  }

  /** The same with a grid of which about so many cells are visited in all. */
  List<Batch> batch(DrawList.Run run, int width, int height, long visits) {
    resetGrid(width, height, run.area(), visits);
    count = 0;
    greatest = 0;
    for (int i = 0; i < run.size(); i++) {
      if (run.get(i).isVisible()) {
        assign(run.get(i));
      }
    }
    return batches.subList(0, count);
  }

  private void resetGrid(int width, int height, double drawnArea, long visits) {
    int sideBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height) - 1);
    cellBits = Math.max(MIN_CELL_BITS, sideBits - MAX_GRID_BITS);
    while (cellBits < sideBits - MIN_GRID_BITS && Math.scalb(drawnArea, -2 * cellBits) > visits) {
      cellBits++;
    }
    columns = ((width - 1) >> cellBits) + 1;
    int cells = columns * (((height - 1) >> cellBits) + 1);
    if (grid.length < cells) {
      grid = new int[cells];
    }
    Arrays.fill(grid, 0, cells, 0);
  }

  private void assign(Draw draw) {
    // The backdrop is copied once, before a batch, so a draw that reads it spans all of its batch.
    boolean spansBatch = draw.state.readsBackdrop;
    int firstStep = spansBatch ? -1 : draw.route().firstStep().ordinal();
    int lastStep = spansBatch ? STEPS - 1 : draw.route().lastStep().ordinal();
    int earliest = Math.floorDiv(latestStep(draw.touched) - firstStep + STEPS - 1, STEPS);
    int index = Math.max(Math.max(earliest, 0), count - costs.batchSearchDepth());
    while (index < count && !batches.get(index).state.matches(draw.state)) {
      index++;
    }
    if (index >= count) {
      index = count++;
      if (index == batches.size()) {
        batches.add(new Batch());
      }
      batches.get(index).start(draw);
    }
    draw.batch = index;
    batches.get(index).add(draw);
    claim(draw.touched, index * STEPS + lastStep);
  }

  /** Returns the number of the last step that touches an area, or -1 if none does. */
  private int latestStep(PixelRect area) {
    int latest = 0;
    int lastRow = (area.bottom - 1) >> cellBits;
    for (int row = area.top >> cellBits; row <= lastRow && latest < greatest; row++) {
      int end = row * columns + ((area.right - 1) >> cellBits);
      for (int cell = row * columns + (area.left >> cellBits); cell <= end; cell++) {
        latest = Math.max(latest, grid[cell]);
      }
    }
    return latest - 1;
  }

  private void claim(PixelRect area, int step) {
    greatest = Math.max(greatest, step + 1);
    for (int row = area.top >> cellBits; row <= (area.bottom - 1) >> cellBits; row++) {
      int start = row * columns;
      Arrays.fill(
          grid,
          start + (area.left >> cellBits),
          start + ((area.right - 1) >> cellBits) + 1,
          step + 1);
    }
  }
}
