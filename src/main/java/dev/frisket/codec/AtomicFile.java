package dev.frisket.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file beside its place and renames it there, so that nobody ever sees half of it. */
public final class AtomicFile {
  /** Produces a file's bytes. */
  public interface Content {
    /** Writes all of them. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Creates or replaces a file. A link is followed, and a device or pipe is written directly. */
  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    String name = ".frisket-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    Path draft = target.resolveSibling(name);
    // A JVM that is told to stop runs no finally block.
    var sweeper = new Thread(() -> draft.toFile().delete(), "frisket-sweeper");
    unlessStopping(() -> Runtime.getRuntime().addShutdownHook(sweeper));
    try {
      try (OutputStream out = create(draft, file)) {
        keepPermissions(target, draft);
        content.writeTo(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(sweeper));
      Files.deleteIfExists(draft);
    }
  }

  /** A failure names the file that the caller knows, and not the draft. */
  private static OutputStream create(Path draft, Path file) throws IOException {
    try {
      return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString(), null, "its folder may not be written");
    }
  }

  /** A private picture stays private when it is replaced. */
  private static void keepPermissions(Path target, Path draft) throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(target);
      // File systems that have no permissions show the same for all files, and refuse to set them.
      if (!wanted.equals(Files.getPosixFilePermissions(draft))) {
        Files.setPosixFilePermissions(draft, wanted);
      }
    }
  }

  private static void unlessStopping(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException alreadyStopping) {
      // The caller may be a shutdown hook itself, and that runs to its end.
    }
  }
}
