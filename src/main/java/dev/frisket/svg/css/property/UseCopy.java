package dev.frisket.svg.css.property;

import dev.frisket.svg.xml.Element;
import org.jspecify.annotations.Nullable;

/**
 * Names one copy that a {@code use} element makes, for the animations that differ from copy to
 * copy.
 *
 * @param outer the copy in which the {@code use} itself lies, if any
 */
public record UseCopy(@Nullable UseCopy outer, Element use) {
  /** Returns the {@code use} element that stands in the document. */
  public Element outermostUse() {
    return outer == null ? use : outer.outermostUse();
  }
}
