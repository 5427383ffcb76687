package dev.frisket.app.view;

import dev.frisket.svg.load.FileNames;
import dev.frisket.svg.load.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The documents to step through, at least one, and which of them shows. */
record Playlist(List<Source> sources, int index) {

  /**
   * Lists inputs, with a folder standing for the SVG files under it. A file by itself brings its
   * neighbours, as in other picture viewers.
   *
   * @throws IOException if a folder cannot be read or holds no such file
   */
  static Playlist of(List<Source> inputs) throws IOException {
    var sources = new ArrayList<Source>();
    for (Source input : inputs) {
      if (input instanceof Source.File file && Files.isDirectory(file.path())) {
        sources.addAll(allUnder(file.path()));
      } else if (input instanceof Source.File file && inputs.size() == 1) {
        return withNeighbours(file);
      } else {
        sources.add(input);
      }
    }
    return new Playlist(sources, 0);
  }

  Source current() {
    return sources.get(index);
  }

  /** Returns this a number of documents further on, going round at the ends. */
  Playlist stepped(int steps) {
    return new Playlist(sources, Math.floorMod(index + steps, sources.size()));
  }

  private static Playlist withNeighbours(Source.File file) {
    Path path = file.path().getParent() == null ? Path.of(".").resolve(file.path()) : file.path();
    try {
      List<Source> neighbours = list(path.resolveSibling(""), 1);
      int index = neighbours.indexOf(new Source.File(path));
      return index < 0 ? new Playlist(List.of(file), 0) : new Playlist(neighbours, index);
    } catch (IOException e) {
      return new Playlist(List.of(file), 0);
    }
  }

  private static List<Source> allUnder(Path folder) throws IOException {
    List<Source> found;
    try {
      found = list(folder, Integer.MAX_VALUE);
    } catch (IOException e) {
      throw new IOException(folder + ": cannot be read: " + Printable.reason(e), e);
    }
    if (found.isEmpty()) {
      throw new IOException(folder + ": the folder holds no .svg or .svgz file");
    }
    return found;
  }

  /** The dot makes the walk enter a folder that is itself a link; it follows no other. */
  private static List<Source> list(Path folder, int depth) throws IOException {
    Path start = folder.resolve(".");
    try (var entries = Files.walk(start, depth)) {
      return entries
          .filter(FileNames::isSvgFile)
          .sorted()
          .<Source>map(path -> new Source.File(folder.resolve(start.relativize(path))))
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
