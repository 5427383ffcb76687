package dev.frisket.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the files that numbered frames might replace. Each folder is listed once. */
final class ExistingFrames {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.*)-\\d{4,}(\\.\\w+)");

  /** For each folder, the names that have a number, by what they are without it. */
  private final Map<Path, Map<String, List<String>>> folders = new HashMap<>();

  /** Returns the files that are named as an output is, but for a number before the ending. */
  List<Path> of(Path output) {
    return folders
        .computeIfAbsent(Jobs.identity(LinkedSources.folderOf(output)), ExistingFrames::list)
        .getOrDefault(folded(String.valueOf(output.getFileName())), List.of())
        .stream()
        .map(output::resolveSibling)
        .toList();
  }

  private static Map<String, List<String>> list(Path folder) {
    var names = new HashMap<String, List<String>>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher frame = NUMBERED.matcher(name);
      if (frame.matches()) {
        names
            .computeIfAbsent(folded(frame.group(1) + frame.group(2)), key -> new ArrayList<>())
            .add(name);
      }
    }
    return names;
  }

  /** Many file systems take names that differ only in letter case for the same. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
