package dev.frisket.testing;

import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.OS;

/** Makes symbolic links where the system allows it. */
public final class SymbolicLinks {
  private SymbolicLinks() {}

  /** Makes a link, or skips the test on a Windows that has none. */
  public static void create(Path link, Path target) throws IOException {
    try {
      Files.createSymbolicLink(link, target);
    } catch (FileSystemException e) {
      if (!OS.WINDOWS.isCurrentOs()) {
        throw e;
      }
      abort("Windows allows symbolic links only to administrators and in developer mode");
    }
    assumeTrue(Files.isSymbolicLink(link), "Wine reports success, but makes no symbolic link");
  }
}
