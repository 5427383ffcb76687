package dev.frisket.app.view;

import dev.frisket.app.input.Messages;
import dev.frisket.convert.Daemons;
import dev.frisket.convert.Documents;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Loads one source in the background, and again whenever it changes. It asks the file a few times a
 * second, as a WatchService misses network drives and takes seconds on macOS.
 */
final class Loader implements AutoCloseable {
  private static final long POLL_MILLIS = 200;

  /** Hears of each load, on the window's thread. */
  interface Listener {
    void loaded(Svg svg);

    void failed(String message);
  }

  private final ExecutorService workers;
  private final SvgOptions options;
  private final Executor windowThread;
  private final Listener listener;
  private @Nullable Future<?> watch;
  private int generation;

  Loader(SvgOptions options, Executor windowThread, Listener listener) {
    this.workers = Executors.newCachedThreadPool(Daemons.named("frisket-loader"));
    this.options = options;
    this.windowThread = windowThread;
    this.listener = listener;
  }

  /** Turns to a source. Nothing more is heard of the one before, however far its load has got. */
  void follow(Source source) {
    if (watch != null) {
      watch.cancel(true);
    }
    int mine = ++generation;
    watch = workers.submit(() -> watch(source, mine));
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private void watch(Source source, int mine) {
    Object loaded = null;
    try {
      while (true) {
        Object version = source.version();
        if (!version.equals(loaded)) {
          loaded = version;
          Runnable news = load(source);
          windowThread.execute(() -> tell(news, mine));
        }
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Runnable load(Source source) {
    try {
      Svg svg = Documents.requireSize(source.load(options), source.place());
      return () -> listener.loaded(svg);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return () -> listener.failed(Messages.failure(source.place(), e));
    }
  }

  private void tell(Runnable news, int mine) {
    if (mine == generation) {
      news.run();
    }
  }
}
