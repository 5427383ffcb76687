package dev.frisket.codec;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A temporary file that is deleted when it is closed, or when the JVM is told to stop. A stopping
 * JVM runs no finally block, and lets its other threads go on until its shutdown hooks have ended.
 */
final class DraftFile implements Closeable {
  private final Path path;
  private final Thread sweeper = new Thread(this::sweep, "frisket-sweeper");
  private boolean swept;

  /** Chooses a hidden name beside a file. */
  DraftFile(Path beside) {
    long random = ThreadLocalRandom.current().nextLong();
    path = beside.resolveSibling(".frisket-" + Long.toHexString(random) + ".tmp");
  }

  Path path() {
    return path;
  }

  /**
   * Creates the file. It holds the lock, so that the sweep comes wholly before or after.
   *
   * @param whileStopping whether to go on if the JVM is already stopping
   */
  synchronized OutputStream create(boolean whileStopping) throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(sweeper);
    } catch (IllegalStateException alreadyStopping) {
      swept = !whileStopping || !deleteAfterHooks();
    }
    if (swept) {
      throw new IOException("the program is stopping");
    }
    return Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(path);
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(sweeper);
      } catch (IllegalStateException alreadyStopping) {
        // The sweeper then finds nothing to delete.
      }
    }
  }

  /** Returns false if the hooks have ended too, and the JVM is about to halt. */
  private boolean deleteAfterHooks() {
    try {
      path.toFile().deleteOnExit();
      return true;
    } catch (IllegalStateException | LinkageError tooLate) {
      // The JDK's list of such files fails to initialise if this is its first use.
      return false;
    }
  }

  private synchronized void sweep() {
    swept = true;
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // Nobody is left to tell.
    }
  }
}
