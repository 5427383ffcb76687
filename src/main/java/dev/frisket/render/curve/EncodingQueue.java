package dev.frisket.render.curve;

import dev.frisket.tess.patch.Patches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The paths that one list of draws waits to have encoded. The common fork-join pool starts on them
 * while the caller records and plans more, and the caller does all that is left at the end.
 */
public final class EncodingQueue {
  private static final int MAX_HELPERS =
      Math.min(Runtime.getRuntime().availableProcessors() - 1, 3);

  /** So many segments take about as long to encode as another thread to wake. */
  private static final int MIN_SEGMENTS_TO_SHARE = 256;

  private static final int DRAWS_PER_CLAIM = 8;

  /** More scratch space than this is let go between frames. */
  private static final long MAX_SCRATCH_BYTES = 48 << 20;

  /** The patches of the paths that the caller's thread encodes, and that are not retained. */
  public final Patches patches = new Patches(false);

  private final List<Worker> helpers = new ArrayList<>();
  private final AtomicInteger taken = new AtomicInteger();
  private @Nullable Worker own;

  // Workers read these below the index "offered". Growing the array copies it, so either copy
  // serves.
  private volatile @Nullable CurveDraw[] draws = {};
  private volatile int offered;

  private int size;
  private int segments;

  /** Creates an empty queue. */
  public EncodingQueue() {}

  /** Adds a draw that {@linkplain CurveDraw#waits waits} for its patches. */
  public void add(CurveDraw draw) {
    if (size == draws.length) {
      draws = Arrays.copyOf(draws, 2 * size + 16);
    }
    draws[size++] = draw;
    segments += draw.waitingSegments();
    if (segments >= MIN_SEGMENTS_TO_SHARE) {
      segments = 0;
      offered = size;
      startHelper();
    }
  }

  /** Encodes all that is left, and returns when no other thread is at work on this. */
  public void finish() {
    offered = size;
    if (taken.get() < size) {
      own = own == null ? new Worker(patches) : own;
      own.compute();
    }
    Throwable failure = stopHelpers();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  /** Empties the queue and its patches. A failure in what is abandoned no longer matters. */
  public void clear() {
    offered = 0;
    stopHelpers();
    taken.set(0);
    size = 0;
    segments = 0;
    empty(patches);
    for (int i = 0; i < helpers.size(); i++) {
      empty(helpers.get(i).out);
    }
  }

  private static void empty(Patches block) {
    block.truncate(0);
    if (block.bytes() > MAX_SCRATCH_BYTES) {
      block.trim();
    }
  }

  private void startHelper() {
    for (int i = 0; i < MAX_HELPERS; i++) {
      if (i == helpers.size()) {
        helpers.add(new Worker(new Patches(false)));
      }
      Worker helper = helpers.get(i);
      if (!helper.started || helper.isCompletedNormally()) {
        helper.reinitialize();
        helper.started = true;
        ForkJoinPool.commonPool().execute(helper);
        return;
      }
    }
  }

  private @Nullable Throwable stopHelpers() {
    Throwable failure = null;
    for (int i = helpers.size() - 1; i >= 0; i--) {
      Worker helper = helpers.get(i);
      // One that has not started may never get a thread.
      if (helper.started && !helper.tryUnfork()) {
        helper.quietlyJoin();
        failure = helper.isCompletedAbnormally() ? helper.getException() : failure;
      }
      helper.started = false;
    }
    return failure;
  }

  @SuppressWarnings("serial")
  private final class Worker extends RecursiveAction {
    private final PathEncoder encoder = new PathEncoder();
    private final Patches out;
    private boolean started;

    Worker(Patches out) {
      this.out = out;
    }

    @Override
    protected void compute() {
      for (int first = taken.get(); first < offered; first = taken.get()) {
        int end = Math.min(first + DRAWS_PER_CLAIM, offered);
        if (end > first && taken.compareAndSet(first, end)) {
          for (int i = first; i < end; i++) {
            Objects.requireNonNull(draws[i]).encode(encoder, out);
          }
        }
      }
    }
  }
}
