package dev.frisket.render.shape;

import dev.frisket.gl.device.Throttle;
import dev.frisket.tess.Coverage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Prepares figures on the calling thread and the common fork-join pool. It owns no threads, and the
 * caller does all the work if the pool is busy.
 */
public final class Crew {
  /** Waking another thread costs about as much as this many pixels of outline. */
  private static final double WORTH_SHARING = 4000;

  private static final int MAX_WORKERS = 16;

  private final List<Worker> workers = new ArrayList<>();
  private final AtomicInteger taken = new AtomicInteger();
  private final int cores = Math.min(Runtime.getRuntime().availableProcessors(), MAX_WORKERS);
  private Thread caller = Thread.currentThread();
  private List<Figure> queue = List.of();

  /** Creates an idle crew. */
  public Crew() {}

  /**
   * Prepares figures, and returns when all are ready.
   *
   * @param effort the sum of their widths and heights
   */
  public void run(List<Figure> figures, double effort) {
    queue = figures;
    caller = Thread.currentThread();
    int count = (int) Math.max(1, Math.min(effort / WORTH_SHARING, Math.min(cores, queue.size())));
    while (workers.size() < count) {
      workers.add(new Worker(workers.size()));
    }
    taken.set(0);
    for (int i = 1; i < count; i++) {
      workers.get(i).reinitialize();
      ForkJoinPool.commonPool().execute(workers.get(i));
    }
    workers.get(0).compute();
    for (int i = count - 1; i > 0; i--) {
      if (!workers.get(i).tryUnfork()) {
        workers.get(i).quietlyJoin();
      }
    }

    rethrow(count);
  }

  /** Returns the tiles or blocks of a figure that is ready, valid until the next call. */
  public Coverage coverageOf(Figure figure) {
    return figure.kept != null
        ? figure.kept
        : workers.get(figure.workshop).shop.sheet.select(figure.section);
  }

  private void rethrow(int count) {
    for (int i = 0; i < count; i++) {
      Throwable failure = workers.get(i).failure;
      if (failure != null) {
        // Their scratch space may be huge, or half written.
        workers.clear();
        if (failure instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) failure;
      }
    }
  }

  @SuppressWarnings("serial")
  private final class Worker extends RecursiveAction {
    private final Workshop shop;
    private @Nullable Throwable failure;

    Worker(int number) {
      shop = new Workshop(number);
    }

    @Override
    protected void compute() {
      shop.sheet.clear();
      int size = queue.size();
      int share = 1 + size / (64 * cores);
      try {
        for (int from = taken.getAndAdd(share); from < size; from = taken.getAndAdd(share)) {
          for (int i = from; i < Math.min(from + share, size); i++) {
            Throttle.checkInterrupt(caller);
            shop.prepare(queue.get(i));
          }
        }
      } catch (RuntimeException | Error e) {
        failure = e;
        taken.set(size);
      }
    }
  }
}
