package dev.frisket.svg.tree;

import dev.frisket.svg.xml.Element;
import org.jspecify.annotations.Nullable;

/** What an element with an id draws where it stands in its document. */
public record Named(Element element, Node content) implements Wrapper {
  @Override
  public @Nullable Node faded(double opacity) {
    Node faded = content.faded(opacity);
    return faded == null ? null : new Named(element, faded);
  }
}
