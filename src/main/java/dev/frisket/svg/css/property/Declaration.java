package dev.frisket.svg.css.property;

import org.jspecify.annotations.Nullable;

/**
 * One property set to one value.
 *
 * @param property null for a custom property, whose value is its text
 * @param value what the property's grammar returned, a {@link Wide} keyword or {@link Pending} text
 * @param text what the value was read from
 */
public record Declaration(
    String name, @Nullable Property<?> property, Object value, String text, boolean important) {
  /** The keywords that every property takes. */
  public enum Wide {
    INHERIT,
    INITIAL,
    UNSET
  }

  /** Text that holds {@code var()}, and so is parsed anew for each element. */
  public record Pending(String text) {}

  /** Returns what this comes to if its variables make it invalid. */
  public Declaration unset() {
    return new Declaration(name, property, Wide.UNSET, "unset", important);
  }
}
