package dev.frisket.text.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where each operating system keeps its fonts, the user's own first. */
final class SystemFolders {
  private SystemFolders() {}

  static List<Path> existing() {
    String system = System.getProperty("os.name", "");
    return existing(of(system, System.getProperty("user.home", ""), System.getenv()));
  }

  /** Returns the folders that some names stand for. A name may end in a {@code *}. */
  static List<Path> existing(List<String> names) {
    return names.stream()
        .flatMap(SystemFolders::expand)
        .filter(folder -> folder.isAbsolute() && Files.isDirectory(folder))
        .distinct()
        .toList();
  }

  static List<String> of(String system, String home, Map<String, String> environment) {
    if (system.startsWith("Windows")) {
      return List.of(
          environment.getOrDefault("LOCALAPPDATA", home + "\\AppData\\Local")
              + "\\Microsoft\\Windows\\Fonts",
          environment.getOrDefault("SystemRoot", "C:\\Windows") + "\\Fonts");
    }
    if (system.startsWith("Mac")) {
      // PingFang and the fonts that Font Book downloads are assets, whose folder is numbered anew
      // in each release of macOS.
      return List.of(
          home + "/Library/Fonts",
          "/Library/Fonts",
          "/System/Library/Fonts",
          "/System/Library/AssetsV2/com_apple_MobileAsset_Font*",
          "/System/Library/Assets/com_apple_MobileAsset_Font*");
    }
    var folders = new ArrayList<String>();
    folders.add(environment.getOrDefault("XDG_DATA_HOME", home + "/.local/share") + "/fonts");
    folders.add(home + "/.fonts");
    for (String data : environment.getOrDefault("XDG_DATA_DIRS", "").split(":", -1)) {
      if (!data.isEmpty()) {
        folders.add(data + "/fonts");
      }
    }
    folders.addAll(List.of("/usr/local/share/fonts", "/usr/share/fonts"));
    return folders;
  }

  private static Stream<Path> expand(String name) {
    try {
      return name.endsWith("*")
          ? startingWith(Path.of(name.substring(0, name.length() - 1)))
          : Stream.of(Path.of(name));
    } catch (IOException | UncheckedIOException | InvalidPathException absent) {
      // A home folder whose name the locale cannot hold is as good as absent too.
      return Stream.empty();
    }
  }

  private static Stream<Path> startingWith(Path prefix) throws IOException {
    try (Stream<Path> siblings = Files.list(prefix.resolveSibling(""))) {
      return siblings
          .filter(sibling -> sibling.toString().startsWith(prefix.toString()))
          .sorted()
          .toList()
          .stream();
    }
  }
}
