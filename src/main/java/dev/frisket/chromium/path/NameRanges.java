package dev.frisket.chromium.path;

import java.util.Map;
import java.util.TreeMap;

/** A set of unsigned 32-bit names, kept as runs so that a range of any length costs the same. */
final class NameRanges {
  static final long LAST_NAME = 0xFFFF_FFFFL;

  /** From each run's first name to the one after its last. No two runs touch. */
  private final TreeMap<Long, Long> runs = new TreeMap<>();

  /** Adds the lowest free run of a length, and returns its first name, or 0 if there is no room. */
  long reserve(int length) {
    long first = 1;
    for (Map.Entry<Long, Long> run : runs.entrySet()) {
      if (run.getKey() - first >= length) {
        break;
      }
      first = run.getValue();
    }
    long end = first + length;
    if (length == 0 || end - 1 > LAST_NAME) {
      return 0;
    }
    add(first, end);
    return first;
  }

  /** Adds the names from {@code first} up to but not including {@code end}. */
  void add(long first, long end) {
    if (first < end) {
      free(first, end);
      Map.Entry<Long, Long> before = runs.lowerEntry(first);
      Long nextEnd = runs.remove(end);
      runs.put(
          before != null && before.getValue() == first ? before.getKey() : first,
          nextEnd == null ? end : nextEnd);
    }
  }

  boolean isEmpty() {
    return runs.isEmpty();
  }

  /** Removes the names from {@code first} up to but not including {@code end}. */
  void free(long first, long end) {
    if (first < end) {
      splitAt(first);
      splitAt(end);
      runs.subMap(first, end).clear();
    }
  }

  boolean contains(long name) {
    Map.Entry<Long, Long> run = runs.floorEntry(name);
    return run != null && name < run.getValue();
  }

  private void splitAt(long name) {
    Map.Entry<Long, Long> run = runs.lowerEntry(name);
    if (run != null && name < run.getValue()) {
      runs.put(name, run.getValue());
      runs.put(run.getKey(), name);
    }
  }
}
