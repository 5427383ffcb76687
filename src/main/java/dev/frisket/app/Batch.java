package dev.frisket.app;

import dev.frisket.gl.GlContext;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Runs jobs as a pipeline: workers load the next documents and encode the last pictures while the
 * calling thread draws. Both queues are short, so memory does not grow with the batch.
 */
final class Batch implements AutoCloseable {
  private static final int WORKERS =
      Math.max(2, Math.min(Runtime.getRuntime().availableProcessors(), 4));
  private static final long MOST_WAITING_PIXELS = 1 << 24;

  private record Loaded(Svg svg, long nanos) {}

  private record Loading(Job job, CompletableFuture<Loaded> result) {}

  private record Writing(Job job, long pixels, CompletableFuture<Stats> result) {}

  private final ExecutorService workers = Executors.newFixedThreadPool(WORKERS, Batch::daemon);
  private final Deque<Loading> loading = new ArrayDeque<>();
  private final Deque<Writing> writing = new ArrayDeque<>();
  private final Iterator<Job> waiting;
  private final SvgOptions options;
  private final Log log;

  Batch(List<Job> jobs, SvgOptions options, Log log) {
    this.waiting = jobs.iterator();
    this.options = options;
    this.log = log;
  }

  /** Runs all the jobs. The first ones load while OpenGL starts. */
  void run(Painter.Look look) {
    startLoading();
    long start = System.nanoTime();
    try (GlContext context = GlContext.headless();
        var painter = new Painter(look)) {
      log.started(context.driver().renderer(), System.nanoTime() - start);
      while (!loading.isEmpty()) {
        draw(loading.remove(), painter);
        while (writing.size() > WORKERS || waitingPixels() > MOST_WAITING_PIXELS) {
          finish(writing.remove());
        }
      }
    }
    while (!writing.isEmpty()) {
      finish(writing.remove());
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private void startLoading() {
    while (loading.size() < WORKERS && waiting.hasNext()) {
      Job job = waiting.next();
      loading.add(new Loading(job, CompletableFuture.supplyAsync(() -> load(job), workers)));
    }
  }

  private Loaded load(Job job) {
    long start = System.nanoTime();
    Svg svg = job.load(options);
    return new Loaded(svg, System.nanoTime() - start);
  }

  private void draw(Loading next, Painter painter) {
    Job job = next.job();
    try {
      Loaded loaded = awaitThenLoadMore(next);
      log.warn(job, loaded.svg().warnings());
      Painter.Result result = painter.paint(loaded.svg());
      long loadNanos = loaded.nanos();
      writing.add(
          new Writing(
              job,
              (long) result.pixels().width() * result.pixels().height(),
              CompletableFuture.supplyAsync(() -> write(job, loadNanos, result), workers)));
    } catch (RuntimeException | OutOfMemoryError e) {
      log.failed(job, e);
    }
  }

  private Loaded awaitThenLoadMore(Loading next) {
    try {
      return next.result().join();
    } finally {
      startLoading();
    }
  }

  private static Stats write(Job job, long loadNanos, Painter.Result result) {
    long start = System.nanoTime();
    job.write(result.pixels());
    return Stats.of(loadNanos, result, System.nanoTime() - start);
  }

  private void finish(Writing next) {
    try {
      log.done(next.job(), next.result().join());
    } catch (CompletionException e) {
      log.failed(next.job(), e);
    }
  }

  private long waitingPixels() {
    return writing.stream().mapToLong(Writing::pixels).sum();
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "frisket-worker");
    thread.setDaemon(true);
    return thread;
  }
}
