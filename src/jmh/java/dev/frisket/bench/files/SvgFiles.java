package dev.frisket.bench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the inputs of a benchmark. */
public final class SvgFiles {
  private SvgFiles() {}

  /** Returns a file, or the SVG files in and below a folder in order of name. */
  public static List<Path> under(Path place) throws IOException {
    if (!Files.exists(place)) {
      throw new IllegalArgumentException(place + " is not a file, a folder, a scene or a flag");
    }
    try (Stream<Path> all = Files.walk(place)) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".svg")).sorted().toList();
      if (files.isEmpty()) {
        throw new IllegalArgumentException(place + " holds no .svg file");
      }
      return files;
    }
  }
}
