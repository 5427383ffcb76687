package dev.frisket.convert;

import dev.frisket.gl.ContextLostException;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A daemon thread that lends a renderer to one task at a time, and frees it when none come. */
public final class RenderThread {
  /** The thread that {@code Frisket.toPng} and the Swing panels share. */
  public static final RenderThread SHARED = new RenderThread(Duration.ofMinutes(1));

  /** Most documents are drawn once, so little is worth keeping. */
  private static final long CACHE_BUDGET = 64L << 20;

  private final ScheduledThreadPoolExecutor executor =
      new ScheduledThreadPoolExecutor(1, Daemons.named("frisket-render"));
  private final Map<Antialias, Integer> maxSizes = new ConcurrentHashMap<>();
  private final Duration patience;

  // Only the executor's thread touches these.
  private @Nullable GlContext context;
  private @Nullable Renderer renderer;
  private @Nullable Future<?> closing;

  /** Creates a thread that frees its renderer after so long with no task. */
  public RenderThread(Duration patience) {
    this.patience = patience;
    executor.setRemoveOnCancelPolicy(true);
  }

  /** Waits for a task's turn and its result, and throws what it throws. */
  public <T> T call(Function<Renderer, T> task) {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    Future<T> result = executor.submit(() -> run(task));
    try {
      return result.get();
    } catch (InterruptedException e) {
      result.cancel(true);
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }

  /** Returns the longest side that a surface can have. Only the first call waits for a turn. */
  public int maxSize(Antialias antialias) {
    Integer size = maxSizes.get(antialias);
    if (size == null) {
      size = call(renderer -> renderer.maxSize(antialias));
      maxSizes.put(antialias, size);
    }
    return size;
  }

  private <T> T run(Function<Renderer, T> task) {
    if (closing != null) {
      closing.cancel(false);
    }
    try {
      return task.apply(open());
    } catch (OutOfMemoryError | ContextLostException e) {
      close();
      throw e;
    } finally {
      closing = executor.schedule(this::close, patience.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  private Renderer open() {
    if (context == null) {
      context = GlContext.headless();
    }
    if (renderer == null) {
      renderer = Renderer.create();
      renderer.setCacheBudget(CACHE_BUDGET);
      renderer.setRestoresState(false);
    }
    return renderer;
  }

  private void close() {
    try {
      if (renderer != null) {
        renderer.close();
      }
    } finally {
      renderer = null;
      if (context != null) {
        context.close();
        context = null;
      }
    }
  }

  private static CancellationException interrupted() {
    return new CancellationException("the thread that waited for a picture was interrupted");
  }
}
