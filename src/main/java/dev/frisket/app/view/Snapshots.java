package dev.frisket.app.view;

import dev.frisket.canvas.Pixels;
import dev.frisket.svg.load.FileNames;
import dev.frisket.svg.load.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Writes pictures into a folder in the background, one at a time and never over another file. */
final class Snapshots implements AutoCloseable {
  private final Path folder;
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

  Snapshots(Path folder) {
    this.folder = folder;
  }

  /** Saves a picture, and then says where or why not. */
  void save(ViewedFile source, Pixels pixels, Consumer<String> report) {
    last = last.thenRunAsync(() -> report.accept(write(freeName(source), pixels)));
  }

  /** Waits until all are written. */
  @Override
  public void close() {
    last.join();
  }

  private Path freeName(ViewedFile source) {
    String stem = FileNames.stem(source.name()) + "-view";
    Path file = folder.resolve(stem + ".png");
    for (int n = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); n++) {
      file = folder.resolve(stem + "-" + n + ".png");
    }
    return file;
  }

  private static String write(Path file, Pixels pixels) {
    try {
      pixels.writePng(file);
      return "Saved " + file;
    } catch (IOException e) {
      return "Cannot write " + file + ": " + Printable.reason(e);
    }
  }
}
