package dev.frisket.app.view;

import dev.frisket.app.input.Messages;
import dev.frisket.convert.Daemons;
import dev.frisket.convert.Documents;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Lists folders and loads one source in the background, the source again whenever it changes. It
 * asks the file a few times a second, as a WatchService misses network drives and takes seconds on
 * macOS.
 */
final class Loader implements AutoCloseable {
  private static final long POLL_MILLIS = 200;

  /** Hears of each load and listing, on the window's thread. */
  interface Listener {
    void loaded(Svg svg);

    void failed(String message);

    void listed(Playlist playlist);

    void notListed(String message);
  }

  private final ExecutorService workers;
  private final SvgOptions options;
  private final Executor windowThread;
  private final Listener listener;
  private @Nullable Future<?> watch;
  private int generation;
  private int listings;

  Loader(SvgOptions options, Executor windowThread, Listener listener) {
    this.workers = Executors.newCachedThreadPool(Daemons.named("frisket-loader"));
    this.options = options;
    this.windowThread = windowThread;
    this.listener = listener;
  }

  /** Turns to a source. Nothing more is heard of the one before, however far its load has got. */
  void follow(ViewedFile source) {
    if (watch != null) {
      watch.cancel(true);
    }
    int mine = ++generation;
    watch = workers.submit(() -> watch(source, mine));
  }

  /** Lists files and folders. Nothing more is heard of an earlier listing that is under way. */
  void list(List<String> paths) {
    int mine = ++listings;
    workers.execute(
        () -> {
          Runnable news = search(paths);
          windowThread.execute(() -> tell(news, mine == listings));
        });
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private void watch(ViewedFile source, int mine) {
    Object loaded = null;
    try {
      while (true) {
        Object version = source.version();
        if (!version.equals(loaded)) {
          loaded = version;
          Runnable news = load(source);
          windowThread.execute(() -> tell(news, mine == generation));
        }
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Runnable load(ViewedFile source) {
    try {
      Svg svg = Documents.requireSize(source.load(options), source.place());
      return () -> listener.loaded(svg);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return () -> listener.failed(Messages.failure(source.place(), e));
    }
  }

  private Runnable search(List<String> paths) {
    try {
      Playlist playlist =
          Playlist.of(paths.stream().map(Path::of).<ViewedFile>map(ViewedFile.File::new).toList());
      return () -> listener.listed(playlist);
    } catch (IOException | InvalidPathException e) {
      return () -> listener.notListed(String.valueOf(e.getMessage()));
    }
  }

  private static void tell(Runnable news, boolean isLatest) {
    if (isLatest) {
      news.run();
    }
  }
}
