package dev.frisket.app;

import dev.frisket.app.input.Messages;
import dev.frisket.canvas.Pixels;
import dev.frisket.convert.Daemons;
import dev.frisket.convert.Tiling;
import dev.frisket.gl.ContextLostException;
import dev.frisket.gl.GlContext;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.SvgWarning;
import dev.frisket.svg.load.Warning;
import dev.frisket.svg.resolve.Framing.Frame;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;

/**
 * Runs jobs as a pipeline: workers load the next documents and encode the last pictures while the
 * calling thread draws. Both queues are short, so memory does not grow with the batch.
 */
final class RenderPipeline implements AutoCloseable {
  private static final int WORKERS =
      Math.max(2, Math.min(Runtime.getRuntime().availableProcessors(), 4));
  private static final long MOST_WAITING_PIXELS = 1 << 24;

  /** One try at a job. */
  private record Attempt(Job job, Deadline deadline, Stats stats) {}

  private record Loading(Attempt attempt, CompletableFuture<Frame> result) {}

  private record Writing(Job job, long pixels, CompletableFuture<Stats> result) {}

  private final Deque<Job> waiting;
  private final Deque<Loading> loading = new ArrayDeque<>();
  private final Deque<Writing> writing = new ArrayDeque<>();

  /** Jobs that ran out of memory, which another file may have taken. Each gets a try alone. */
  private final Deque<Job> starved = new ArrayDeque<>();

  private final ExecutorService workers;
  private final SvgOptions options;
  private final Painter.Look look;
  private final double timeout;
  private final boolean strict;
  private final Log log;
  private boolean alone;

  /** Prepares jobs that each have a timeout in seconds, which may be infinite. */
  RenderPipeline(
      List<Job> jobs,
      SvgOptions options,
      Painter.Look look,
      double timeout,
      boolean strict,
      Log log) {
    this.strict = strict;
    this.waiting = new ArrayDeque<>(jobs);
    this.options = options;
    this.look = look;
    this.timeout = timeout;
    this.log = log;
    alone = jobs.size() == 1;
    ThreadFactory threads = Daemons.named("frisket-worker");
    // A worker that is left behind at its deadline must not hold up the files after it.
    workers =
        Double.isInfinite(timeout)
            ? Executors.newFixedThreadPool(WORKERS, threads)
            : Executors.newCachedThreadPool(threads);
  }

  /** Runs all the jobs. The first ones load while OpenGL starts. */
  void run(Supplier<GlContext> gpu) {
    startLoading();
    long start = System.nanoTime();
    try (var painter = new Painter(gpu, look)) {
      log.started(painter.context().driver().renderer(), System.nanoTime() - start);
      if (!loading.isEmpty()) {
        painter.warmUp(loading.element().result());
      }
      drain(painter);
      alone = true;
      while (!starved.isEmpty()) {
        waiting.add(starved.remove());
        startLoading();
        drain(painter);
      }
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private void drain(Painter painter) {
    while (!loading.isEmpty()) {
      draw(loading.remove(), painter);
      while (writing.size() > WORKERS || waitingPixels() > MOST_WAITING_PIXELS) {
        finish(writing.remove());
      }
    }
    while (!writing.isEmpty()) {
      finish(writing.remove());
    }
  }

  private void startLoading() {
    while (loading.size() < WORKERS && !waiting.isEmpty()) {
      var attempt = new Attempt(waiting.remove(), new Deadline(timeout), new Stats());
      loading.add(new Loading(attempt, attempt.deadline().start(() -> load(attempt), workers)));
    }
  }

  private Frame load(Attempt attempt) {
    long start = System.nanoTime();
    Svg svg = look.times().first(attempt.job().load(options));
    Frame frame = look.framing().frame(svg);
    attempt.stats().width = frame.width();
    attempt.stats().height = frame.height();
    attempt.stats().loadNanos = System.nanoTime() - start;
    return frame;
  }

  private void draw(Loading next, Painter painter) {
    Attempt attempt = next.attempt();
    try {
      Frame frame = awaitThenLoadMore(next);
      if (strict) {
        refuseWarnings(attempt.job(), frame.svg().warnings());
      }
      writing.add(drawAndWrite(attempt, frame, painter));
      log.warn(attempt.job(), frame.svg().warnings());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (Messages.cause(e) instanceof ContextLostException) {
        painter.close();
      }
      fail(attempt.job(), e);
    }
  }

  private Frame awaitThenLoadMore(Loading next) {
    try {
      return next.result().join();
    } finally {
      startLoading();
    }
  }

  private void refuseWarnings(Job job, List<SvgWarning> all) {
    List<SvgWarning> warnings = all.stream().filter(each -> !Warning.isNote(each)).toList();
    if (!warnings.isEmpty()) {
      log.list(job, warnings);
      String count = warnings.size() + (warnings.size() == 1 ? " warning" : " warnings");
      throw new SvgException(job.name(), 0, "has " + count + ", and --strict allows none");
    }
  }

  private Writing drawAndWrite(Attempt attempt, Frame frame, Painter painter) {
    if (look.times().isFilm()) {
      var film = new FrameWriter(attempt.job(), frame, options, painter, log, attempt.stats());
      return writeWhileDrawing(attempt, film::write);
    }
    Tiling tiling = painter.tiling(frame);
    if (tiling.isWhole()) {
      return drawWhole(attempt, tiling, painter);
    }
    Tiling.Tiles tiles = painter.tiles(tiling, attempt.stats());
    return writeWhileDrawing(
        attempt, () -> attempt.job().write(out -> look.encoding().write(tiling, tiles, out)));
  }

  private Writing drawWhole(Attempt attempt, Tiling whole, Painter painter) {
    Deadline deadline = attempt.deadline();
    Pixels pixels = deadline.run(() -> whole.join(painter.tiles(whole, attempt.stats())));
    Runnable encoding = () -> attempt.job().write(out -> look.encoding().write(pixels, out));
    return new Writing(
        attempt.job(),
        (long) pixels.width() * pixels.height(),
        deadline.start(() -> write(attempt, encoding), workers));
  }

  private static Writing writeWhileDrawing(Attempt attempt, Runnable writing) {
    Stats stats = attempt.deadline().run(() -> write(attempt, writing));
    return new Writing(attempt.job(), 0, CompletableFuture.completedFuture(stats));
  }

  /** Tiles that are drawn along the way do not count as writing. */
  private static Stats write(Attempt attempt, Runnable writing) {
    Stats stats = attempt.stats();
    long start = System.nanoTime() - stats.paintNanos;
    writing.run();
    stats.writeNanos = System.nanoTime() - stats.paintNanos - start;
    return stats;
  }

  private void finish(Writing next) {
    try {
      log.done(next.job(), next.result().join());
    } catch (CompletionException e) {
      fail(next.job(), e);
    }
  }

  private void fail(Job job, Throwable failure) {
    if (Messages.cause(failure) instanceof OutOfMemoryError && !alone) {
      starved.add(job);
    } else {
      log.failed(job, failure);
    }
  }

  private long waitingPixels() {
    return writing.stream().mapToLong(Writing::pixels).sum();
  }
}
