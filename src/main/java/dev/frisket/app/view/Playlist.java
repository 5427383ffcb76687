package dev.frisket.app.view;

import dev.frisket.app.input.Folders;
import dev.frisket.svg.load.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The documents to step through, at least one, and which of them shows. */
record Playlist(List<ViewedFile> sources, int index) {

  /**
   * Lists inputs, with a folder standing for the SVG files under it. A file by itself brings its
   * neighbours, as in other picture viewers.
   *
   * @throws IOException if a folder has no such file to be found
   */
  static Playlist of(List<ViewedFile> inputs) throws IOException {
    var sources = new ArrayList<ViewedFile>();
    for (ViewedFile input : inputs) {
      if (input instanceof ViewedFile.File file && Files.isDirectory(file.path())) {
        sources.addAll(allUnder(file.path()));
      } else if (input instanceof ViewedFile.File file && inputs.size() == 1) {
        return withNeighbours(file);
      } else {
        sources.add(input);
      }
    }
    return new Playlist(sources, 0);
  }

  ViewedFile current() {
    return sources.get(index);
  }

  /** Returns this a number of documents further on, going round at the ends. */
  Playlist stepped(int steps) {
    return new Playlist(sources, Math.floorMod(index + steps, sources.size()));
  }

  private static Playlist withNeighbours(ViewedFile.File file) {
    try {
      List<ViewedFile> neighbours =
          Folders.list(file.path().resolveSibling("")).stream()
              .filter(FileNames::isSvgFile)
              .<ViewedFile>map(ViewedFile.File::new)
              .toList();
      int index = neighbours.indexOf(file);
      return index < 0 ? new Playlist(List.of(file), 0) : new Playlist(neighbours, index);
    } catch (IOException e) {
      return new Playlist(List.of(file), 0);
    }
  }

  /** A folder below that cannot be read does not keep the rest from showing. */
  private static List<ViewedFile> allUnder(Path folder) throws IOException {
    List<Folders.Found> all = Folders.search(folder);
    List<ViewedFile> files =
        all.stream()
            .filter(found -> found.fault() == null)
            .<ViewedFile>map(found -> new ViewedFile.File(folder.resolve(found.path())))
            .toList();
    if (files.isEmpty()) {
      throw new IOException(folder.resolve(all.get(0).path()) + ": " + all.get(0).fault());
    }
    return files;
  }
}
