package dev.frisket.gl.device;

import java.util.ArrayList;
import java.util.List;

/** Lends targets for layers and filter passes, so that a steady frame allocates none. */
public final class TargetPool implements AutoCloseable {
  private static final int MIN_SIDE = 32;

  private final Limits limits;
  private final Counters counters;
  private final Throttle throttle;

  /** The longest idle first. */
  private final List<Target> idle = new ArrayList<>();

  private final List<Target> lent = new ArrayList<>();

  /** What has been made or is held since the frame began, idle targets included, and its bound. */
  private long frameBytes;

  private long frameLimit = Long.MAX_VALUE;

  TargetPool(Limits limits, Counters counters, Throttle throttle) {
    this.counters = counters;
    this.limits = limits;
    this.throttle = throttle;
  }

  /** Bounds the memory of the targets that are alive at once, until the frame ends. */
  public void beginFrame(long limit) {
    frameLimit = limit;
  }

  /** Makes a cleared target that the caller owns. It counts against this frame's bound. */
  public Target create(int width, int height, Target.Kind kind) {
    var target = new Target(width, height, kind, limits, counters);
    frameBytes += target.bytes();
    while (frameBytes > frameLimit && !idle.isEmpty()) {
      frameBytes -= idle.get(0).bytes();
      idle.remove(0).close();
    }
    if (frameBytes > frameLimit) {
      target.close();
      throw new IllegalArgumentException(
          "this drawing needs more than "
              + (frameLimit >> 20)
              + " MB of layers and pattern tiles at once; draw it smaller, or nest fewer groups");
    }
    // Undefined bits can be NaN in a float texture, which even a weight of zero would spread.
    target.clear(0);
    return target;
  }

  /** Returns the longest side that a target of this kind can have. */
  public int maxSize(Target.Kind kind) {
    return limits.maxSize() / kind.scale(limits);
  }

  /** Lends a target whose sides are up to half as long again as asked, with undefined contents. */
  public Target acquire(int width, int height, Target.Kind kind) {
    int roomyWidth = Math.min(roundUp(width), maxSize(kind));
    int roomyHeight = Math.min(roundUp(height), maxSize(kind));
    throttle.admit((double) width * height);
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
      found = create(roomyWidth, roomyHeight, kind);
    }
    lent.add(found);
    return found;
  }

  /** Takes a target back. Commands already issued may still use it. */
  public void release(Target target) {
    lent.remove(lent.lastIndexOf(target));
    idle.add(target);
  }

  /** Lets the borrower keep a target past the frame's end, until {@link #giveBack}. */
  public void keep(Target target) {
    lent.remove(lent.lastIndexOf(target));
  }

  /** Takes back a target that was kept. */
  public void giveBack(Target target) {
    idle.add(target);
    frameBytes += target.bytes();
  }

  /** Takes back whatever is still lent, and frees the longest idle targets down to a budget. */
  public void endFrame(long budget) {
    while (!lent.isEmpty()) {
      release(lent.get(lent.size() - 1));
    }
    frameBytes = 0;
    frameLimit = Long.MAX_VALUE;
    for (int i = idle.size() - 1; i >= 0; i--) {
      if (frameBytes + idle.get(i).bytes() > budget) {
        idle.remove(i).close();
      } else {
        frameBytes += idle.get(i).bytes();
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
