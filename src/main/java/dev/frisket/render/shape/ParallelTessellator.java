package dev.frisket.render.shape;

import dev.frisket.gl.device.Throttle;
import dev.frisket.render.route.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;
import org.jspecify.annotations.Nullable;

/**
 * Tessellates the shapes of a {@link TessellationQueue} on the calling thread and the common
 * fork-join pool. It owns no threads, and the caller does all the work if the pool is busy.
 */
public final class ParallelTessellator {
  private static final int MAX_WORKERS = 16;

  private final int cores = Math.min(Runtime.getRuntime().availableProcessors(), MAX_WORKERS);
  private final List<Task> helpers = new ArrayList<>();
  final Router router;
  private final Task own;
  private volatile Thread caller = Thread.currentThread();

  /** Creates an idle tessellator. */
  public ParallelTessellator(Router router) {
    this.router = router;
    own = new Task();
  }

  /** Sets one more thread to work on a queue, if any is free. */
  void startOn(TessellationQueue queue) {
    caller = Thread.currentThread();
    for (int i = 0; i < cores - 1; i++) {
      if (i == helpers.size()) {
        helpers.add(new Task());
      }
      Task helper = helpers.get(i);
      if (helper.queue == null || (helper.isDone() && helper.failure == null)) {
        helper.reinitialize();
        helper.queue = queue;
        ForkJoinPool.commonPool().execute(helper);
        return;
      }
    }
  }

  /** Works on a queue until a shape is ready, or with none until all are. */
  void work(TessellationQueue queue, @Nullable PlacedShape awaited) {
    caller = Thread.currentThread();
    own.queue = queue;
    own.prepareUntil(awaited);
    if (awaited != null && !awaited.pending && own.failure == null) {
      own.queue = null;
      return;
    }
    Throwable failure = own.stop(abandon(queue));
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  /** Waits until no other thread is at work on a queue, and returns what any of them threw. */
  @Nullable Throwable abandon(TessellationQueue queue) {
    Throwable failure = null;
    for (int i = helpers.size() - 1; i >= 0; i--) {
      Task helper = helpers.get(i);
      if (helper.queue == queue) {
        // One that has not started may never get a thread.
        if (!helper.tryUnfork()) {
          helper.quietlyJoin();
        }
        failure = helper.stop(failure);
      }
    }
    return failure;
  }

  @SuppressWarnings("serial")
  private final class Task extends RecursiveAction {
    private TessellationWorker worker = newWorker();
    private @Nullable TessellationQueue queue;
    private @Nullable Throwable failure;

    @Override
    protected void compute() {
      prepareUntil(null);
    }

    void prepareUntil(@Nullable PlacedShape awaited) {
      try {
        while (queue != null
            && (awaited == null || awaited.pending)
            && queue.prepareSome(worker, cores)) {
          Throttle.checkInterrupt(caller);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }

    /** Leaves its queue, and returns what it threw, or else what another did. */
    @Nullable Throwable stop(@Nullable Throwable other) {
      Throwable thrown = failure;
      queue = null;
      failure = null;
      if (thrown == null) {
        return other;
      }
      // Its scratch space may be huge, or half written.
      worker = newWorker();
      return thrown;
    }

    private TessellationWorker newWorker() {
      return new TessellationWorker(router, () -> Throttle.checkInterrupt(caller));
    }
  }
}
