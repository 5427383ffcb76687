package dev.frisket.svg.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets a file's elements share the names and the short values that they repeat. */
final class RecentStrings {
  /** A longer string is seldom repeated, and is not worth hashing. */
  static final int LONGEST = 512;

  /** A power of two. A string has one slot, and pushes out another that has the same. */
  private static final int SLOTS = 4096;

  private final @Nullable String[] slots = new String[SLOTS];

  /** Returns an equal string that came before, or else notes this one and returns null. */
  @Nullable String earlier(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    int slot = text.hashCode() & (SLOTS - 1);
    if (text.equals(slots[slot])) {
      return slots[slot];
    }
    slots[slot] = text;
    return null;
  }

  /** Returns an equal string that came before, or else this one. */
  String shared(String text) {
    return Objects.requireNonNullElse(earlier(text), text);
  }
}
