package dev.frisket.svg.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells SVG files by their names, plain or zipped and in either case. */
public final class FileNames {
  private static final Pattern ENDING = Pattern.compile("(?i)\\.(svgz?|svg\\.gz)$");

  private FileNames() {}

  /** Returns whether a path is a file with an SVG ending. */
  public static boolean isSvgFile(Path path) {
    return ENDING.matcher(path.toString()).find() && Files.isRegularFile(path);
  }

  /** Returns a name without its SVG ending, if it has one. */
  public static String stem(String name) {
    return ENDING.matcher(name).replaceFirst("");
  }
}
