package dev.frisket.svg.css.value;

import org.jspecify.annotations.Nullable;

/** Reads one kind of CSS value. */
public interface Grammar<T> {
  /** Returns the value that a text spells, or null if the text is invalid. */
  @Nullable T parse(String text);
}
