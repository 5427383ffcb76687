package dev.frisket.svg.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The folders that links may reach. A path is followed one name at a time, and the file system is
 * asked only about names inside those folders. The outcome therefore tells nothing of what exists
 * outside them.
 */
final class AllowedFolders {
  /** Linux gives up on a path after as many. */
  private static final int MAX_SYMBOLIC_LINKS = 40;

  private final List<Path> realFolders = new ArrayList<>();

  /** The real path of each folder, by the name that the user has given it. */
  private final Map<Path, Path> aliases = new HashMap<>();

  AllowedFolders(List<Path> folders) {
    for (Path folder : folders) {
      Path real = realPathOf(folder);
      realFolders.add(real);
      Path named = folder.toAbsolutePath().normalize();
      if (realPathOf(named).equals(real)) {
        aliases.put(named, real);
      }
    }
  }

  /** Returns a folder's path without symbolic links, or as it is named if it cannot be reached. */
  static Path realPathOf(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException unreachable) {
      return folder.toAbsolutePath().normalize();
    }
  }

  /** Returns the real path of the file at an absolute path, or throws why it may not be read. */
  Path find(Path file) throws IOException {
    var names = new ArrayDeque<Path>();
    Path at = push(file, file, names);
    int symbolicLinks = 0;
    while (!names.isEmpty()) {
      Path next = at.resolve(names.pop()).normalize();
      next = aliases.getOrDefault(next, next);
      if (!contains(next)) {
        at = next;
      } else if (!Files.isSymbolicLink(next)) {
        at = existing(next);
      } else if (++symbolicLinks <= MAX_SYMBOLIC_LINKS) {
        at = push(Files.readSymbolicLink(next), at, names);
      } else {
        throw new IOException("leads through too many symbolic links");
      }
    }
    if (!contains(at)) {
      throw new IOException("is outside the input's folder; allow it with --resources-root");
    }
    return at;
  }

  private boolean contains(Path path) {
    for (Path folder : realFolders) {
      if (path.startsWith(folder)) {
        return true;
      }
    }
    return false;
  }

  /** Puts a path's names before those still to follow, and returns where they start from. */
  private static Path push(Path path, Path folder, Deque<Path> names) {
    for (int i = path.getNameCount() - 1; i >= 0; i--) {
      names.push(path.getName(i));
    }
    Path root = path.getRoot();
    return root == null ? folder : folder.resolve(root);
  }

  /** A junction of Windows counts as no symbolic link, and shows only in the real path. */
  private static Path existing(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new IOException("does not exist");
    }
    return path.toRealPath();
  }
}
