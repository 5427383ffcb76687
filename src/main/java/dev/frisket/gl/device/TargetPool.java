package dev.frisket.gl.device;

import java.util.ArrayList;
import java.util.List;

/** Lends targets for layers and filter passes, so that a steady frame allocates none. */
public final class TargetPool implements AutoCloseable {
  private static final int MIN_SIDE = 32;

  private final Limits limits;

  /** The longest idle first. */
  private final List<Target> idle = new ArrayList<>();

  private final List<Target> lent = new ArrayList<>();

  TargetPool(Limits limits) {
    this.limits = limits;
  }

  /** Returns the longest side that a target of this kind can have. */
  public int maxSize(Target.Kind kind) {
    return limits.maxSize() / kind.scale(limits);
  }

  /** Lends a target whose sides are up to half as long again as asked, with undefined contents. */
  public Target acquire(int width, int height, Target.Kind kind) {
    int roomyWidth = Math.min(roundUp(width), maxSize(kind));
    int roomyHeight = Math.min(roundUp(height), maxSize(kind));
    Target found = null;
    for (int i = idle.size() - 1; i >= 0 && found == null; i--) {
      Target target = idle.get(i);
      if (target.width() == roomyWidth
          && target.height() == roomyHeight
          && target.kind().matches(kind)) {
        found = idle.remove(i);
      }
    }
    if (found == null) {
      found = new Target(roomyWidth, roomyHeight, kind, limits);
    }
    lent.add(found);
    return found;
  }

  /** Takes a target back. Commands already issued may still use it. */
  public void release(Target target) {
    lent.remove(lent.lastIndexOf(target));
    idle.add(target);
  }

  /** Takes back whatever is still lent, and frees the longest idle targets down to a budget. */
  public void endFrame(long budget) {
    while (!lent.isEmpty()) {
      release(lent.get(lent.size() - 1));
    }
    long bytes = 0;
    for (int i = idle.size() - 1; i >= 0; i--) {
      bytes += idle.get(i).bytes();
      if (bytes > budget) {
        idle.remove(i).close();
      }
    }
  }

  @Override
  public void close() {
    endFrame(0);
  }

  /** Sizes come in powers of two and the steps halfway between, so that requests meet again. */
  private static int roundUp(int side) {
    int step = Math.max(MIN_SIDE, Integer.highestOneBit(side) / 2);
    return (side + step - 1) / step * step;
  }
}
