package dev.frisket.text.catalog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Where each operating system keeps its fonts, the user's own first. */
final class SystemFolders {
  private SystemFolders() {}

  static List<Path> existing() {
    return of(
            System.getProperty("os.name", ""), System.getProperty("user.home", ""), System.getenv())
        .stream()
        .map(Path::of)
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
      return List.of(home + "/Library/Fonts", "/Library/Fonts", "/System/Library/Fonts");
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
}
