package dev.frisket.svg.text;

import dev.frisket.svg.resolve.Scope;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;

/** Lays out the text elements of one document. */
public final class Texts {
  /** Creates the layout state of one document. */
  public Texts() {}

  /**
   * Returns the glyphs of a text element in its own user space. The caller applies the element's
   * transform, opacity, clip, mask and filter.
   *
   * @param scope has the element's style
   */
  public Node resolve(Element text, Scope scope) {
    scope.warn(text, "<text> is not drawn; convert it to paths");
    return Group.EMPTY;
  }
}
