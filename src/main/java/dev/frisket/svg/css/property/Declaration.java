package dev.frisket.svg.css.property;

import org.jspecify.annotations.Nullable;

/**
 * One property set to one value.
 *
 * @param property null for a custom property, whose value is its text
 * @param value what the property's grammar returned, a {@link Wide} keyword, {@link Pending} text
 *     or an {@link Undrawn} value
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

  /**
   * A value that a browser draws and Frisket does not. It takes part in the cascade, so that only
   * an element on which it wins warns of it.
   *
   * @param fallback the value that it has overridden, which is drawn in its place
   */
  public record Undrawn(String text, Object fallback) {}

  /** Returns whether a browser would draw this and Frisket does not. */
  public boolean isUndrawn() {
    return value instanceof Undrawn;
  }

  /** Returns this as it overrides a weaker declaration of the same property, if there is one. */
  public Declaration over(@Nullable Declaration weaker) {
    if (weaker == null || !(value instanceof Undrawn undrawn) || weaker.value instanceof Pending) {
      return this;
    }
    Object fallback = weaker.value instanceof Undrawn earlier ? earlier.fallback : weaker.value;
    return new Declaration(name, property, new Undrawn(undrawn.text, fallback), text, important);
  }

  /** Returns what this comes to if its variables make it invalid. */
  public Declaration unset() {
    return new Declaration(name, property, Wide.UNSET, "unset", important);
  }
}
