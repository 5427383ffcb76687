package dev.frisket.chromium.sync;

import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glFlush;

import dev.frisket.gl.device.Fence;
import java.util.ArrayList;
import java.util.List;

/**
 * One context's fences, numbered from 1. Its own thread inserts them, and any context of its share
 * group waits for them. A fence is deleted once it has signalled.
 */
final class Timeline {
  private static final int MAX_PENDING = 256;
  private static final long WAIT_NANOS = 1_000_000_000;

  /** The last so many fences. */
  private final List<Fence> pending = new ArrayList<>();

  private long count;

  /** Inserts a fence and returns its number. The flush is what makes sure that it will signal. */
  long insert(boolean finish) {
    Fence fence = Fence.insert();
    if (finish) {
      glFinish();
    } else {
      glFlush();
    }
    synchronized (this) {
      pending.add(fence);
      retire(MAX_PENDING);
      return ++count;
    }
  }

  synchronized boolean hasIssued(long number) {
    return number >= 1 && number <= count;
  }

  /** Makes the current context's later commands wait for a fence, unless it is gone or unknown. */
  synchronized void await(long number) {
    if (hasIssued(number) && count - number < pending.size()) {
      pending.get(pending.size() - 1 - (int) (count - number)).awaitOnGpu();
    }
  }

  synchronized void awaitLast() {
    await(count);
  }

  /** Deletes the fences that have signalled, and blocks until no more than so many are left. */
  synchronized void retire(int allowed) {
    while (!pending.isEmpty()) {
      long timeout = pending.size() > allowed ? WAIT_NANOS : 0;
      if (pending.get(0).await(timeout)) {
        pending.remove(0).close();
      } else if (timeout == 0) {
        return;
      }
    }
  }
}
