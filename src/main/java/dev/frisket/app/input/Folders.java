package dev.frisket.app.input;

import dev.frisket.svg.load.FileNames;
import dev.frisket.svg.load.Printable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the SVG files in folders. */
public final class Folders {
  /**
   * An SVG file, or a folder with a fault.
   *
   * @param path relative to the folder that was searched
   */
  public record Found(Path path, @Nullable String fault) {}

  private Folders() {}

  /**
   * Returns what is under a folder, in order; at least a fault. Links to folders below it are not
   * followed, as they may form a loop.
   */
  public static List<Found> search(Path folder) {
    var found = new ArrayList<Found>();
    Path top = Path.of("");
    search(folder, top, found);
    return found.isEmpty()
        ? List.of(new Found(top, "the folder holds no .svg or .svgz file"))
        : found;
  }

  /** Returns all that is directly in a folder, in order. */
  public static List<Path> list(Path folder) throws IOException {
    var entries = new ArrayList<Path>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
    entries.sort(null);
    return entries;
  }

  private static void search(Path top, Path below, List<Found> found) {
    try {
      for (Path entry : list(top.resolve(below))) {
        Path path = below.resolve(entry.getFileName());
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          search(top, path, found);
        } else if (FileNames.isSvgFile(entry)) {
          found.add(new Found(path, null));
        }
      }
    } catch (IOException e) {
      found.add(new Found(below, "cannot be read: " + Printable.reason(e)));
    }
  }
}
