package dev.frisket.render.filter;

import dev.frisket.gl.device.Target;
import java.util.ArrayList;
import java.util.List;

/**
 * Filters that wait to be run together. The content of all is drawn first, on one page. Each pass
 * then runs as late as it can, so that like passes meet on a page, and all results on the last.
 */
public final class FilterBatch {
  /** A filter with more texels gains nothing by sharing, and could not hold them all at once. */
  private static final double MAX_SHARING_TEXELS = 3 << 20;

  private static final double MAX_WAITING_TEXELS = 12 << 20;
  private static final int SIDE = 2048;
  private static final int CONTENT_STAGE = Integer.MAX_VALUE;

  private final FilterRunner runner;
  private final List<Page> pages = new ArrayList<>();
  private double texels;

  /** Creates an empty batch. */
  public FilterBatch(FilterRunner runner) {
    this.runner = runner;
  }

  /** Returns whether the batch should be run before it takes more. */
  public boolean isFull() {
    return texels > MAX_WAITING_TEXELS;
  }

  /** Runs the filters, and lists the pooled targets that hold results and are not retained. */
  public void run(List<Target> results) {
    pages.sort((a, b) -> Integer.compare(b.stage, a.stage));
    var inUse = new ArrayList<Page>();
    for (Page page : pages) {
      for (int i = inUse.size() - 1; i >= 0; i--) {
        if (inUse.get(i).lastRead > page.stage && !inUse.get(i).holdsResult) {
          runner.device.targets.release(inUse.remove(i).target());
        }
      }
      runner.draw(page);
      inUse.add(page);
    }
    for (Page page : inUse) {
      if (!page.holdsResult) {
        runner.device.targets.release(page.target());
      } else if (!(page.retained && runner.cache.adopt(page))) {
        results.add(page.target());
      }
    }
    clear();
  }

  /** Forgets the filters. */
  public void clear() {
    pages.clear();
    texels = 0;
  }

  boolean holds(Page page) {
    return pages.contains(page);
  }

  /** Takes the slots of one filter, which are in an order in which they can be filled. */
  void add(List<Slot> slots, Slot result, Target.Kind contentKind) {
    List<Slot> used = assignStages(slots, result);
    // Samples make a page many times as large.
    int side = contentKind.samples() == 1 ? SIDE : SIDE / 2;
    side = Math.min(side, Integer.highestOneBit(runner.device.targets.maxSize(contentKind)));
    double added = 0;
    boolean fits = true;
    for (Slot slot : used) {
      added += slot.weight();
      fits &= Math.max(slot.columns, slot.rows) <= side;
    }
    if (fits && added <= MAX_SHARING_TEXELS) {
      for (Slot slot : used) {
        share(slot, slot.content == null ? slot.stage : CONTENT_STAGE, side);
      }
    } else {
      placeInTurn(used);
    }
    noteReads(used);
    result.page().holdsResult = true;
    texels += added;
  }

  /** Returns the slots that the result depends on. */
  private static List<Slot> assignStages(List<Slot> slots, Slot result) {
    result.stage = 0;
    for (int i = slots.size() - 1; i >= 0; i--) {
      Slot slot = slots.get(i);
      if (slot.stage != Slot.UNUSED) {
        for (Slot input : slot.inputs) {
          input.stage = Math.max(input.stage, slot.stage + 1);
        }
      }
    }
    var used = new ArrayList<Slot>(slots.size());
    for (Slot slot : slots) {
      if (slot.stage != Slot.UNUSED) {
        used.add(slot);
      }
    }
    return used;
  }

  private void share(Slot slot, int stage, int side) {
    for (int i = pages.size() - 1; i >= 0; i--) {
      if (pages.get(i).tryAdd(slot, stage)) {
        return;
      }
    }
    pages.add(new Page(pages.size(), stage, slot, side));
  }

  /**
   * Gives each slot a page and a stage of its own, after all others, so that few are held at once.
   */
  private void placeInTurn(List<Slot> slots) {
    for (Slot slot : slots) {
      pages.add(new Page(pages.size(), -1 - pages.size(), slot, 0));
    }
  }

  private static void noteReads(List<Slot> slots) {
    for (Slot slot : slots) {
      for (Slot input : slot.inputs) {
        input.page().lastRead = Math.min(input.page().lastRead, slot.page().stage);
      }
    }
  }
}
