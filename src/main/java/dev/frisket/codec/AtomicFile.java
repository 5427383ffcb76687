package dev.frisket.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;

/** Writes a file beside its place and renames it there, so that nobody ever sees half of it. */
public final class AtomicFile {
  /** Produces a file's bytes. */
  public interface Content {
    /** Writes all of them. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Creates or replaces a file. A link is followed, and a device or pipe is written directly. A
   * shutdown hook may call this.
   */
  public static void write(Path file, Content content) throws IOException {
    write(file, content, true);
  }

  /**
   * Like {@link #write(Path, Content)}, but starts no file once the JVM is stopping, since nothing
   * waits for a thread that is no shutdown hook.
   */
  public static void writeUnlessStopping(Path file, Content content) throws IOException {
    write(file, content, false);
  }

  private static void write(Path file, Content content, boolean whileStopping) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    try (var draft = new DraftFile(target)) {
      try (OutputStream out = create(draft, file, whileStopping)) {
        keepPermissions(target, draft.path());
        content.writeTo(out);
      }
      Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** A failure names the file that the caller knows, and not the draft. */
  private static OutputStream create(DraftFile draft, Path file, boolean whileStopping)
      throws IOException {
    try {
      return draft.create(whileStopping);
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
}
