package dev.frisket.svg.filter;

import dev.frisket.svg.resolve.Scope;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the filter property for the elements of one document. */
public final class Filters {
  /** Creates the filter state of one document. */
  public Filters() {}

  /**
   * Returns the effects of an element whose filter is not {@code none}, the outermost first, or
   * null if the element must not be drawn.
   *
   * @param scope has the element's style
   * @param content what the element draws, in its own user space; it may be empty
   */
  public @Nullable List<Effect> resolve(Element element, Scope scope, Node content) {
    scope.warn(element, "the filter of " + element + " is not drawn");
    return List.of();
  }
}
