package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.Overrides;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.UseCopy;
import dev.frisket.svg.xml.Element;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A document whose attributes and styles change. Resolving it again redoes only what the changes
 * reach, and gives the tree that resolving it afresh would. It serves one thread at a time.
 */
public final class LiveDocument {
  /** The properties that act on an element's content from outside, and leave that as it is. */
  private static final Set<String> OUTER =
      Set.of(
          "transform",
          "transform-origin",
          "translate",
          "rotate",
          "scale",
          "offset-distance",
          "offset-rotate",
          Property.MOTION.toString(),
          "opacity",
          "display",
          "clip-path",
          "mask",
          "filter");

  private final Resolver resolver;
  private final Cascade cascade;
  private final NodeCache nodes;
  private Root root;
  private boolean rootChanged;
  private boolean classChanged;

  /** Takes over the document of a root. */
  public LiveDocument(Root root) {
    this.root = root;
    resolver = root.scope().resolver();
    cascade = resolver.cascade();
    nodes = resolver.keepNodes();
  }

  /** Sets the animated value of an attribute, or with null restores the written one. */
  public void setAttribute(Element element, String name, @Nullable String text) {
    element.animate(name, text);
    resolver.shapes().forget(element);
    if (name.equals("class")) {
      classChanged = true;
    } else if (element.is("svg") || element.is("symbol")) {
      outdateTree(element);
    } else {
      nodes.outdate(element, true);
    }
  }

  /**
   * Sets the animated value of a property, or with null removes it.
   *
   * @param copy the one in which it is set, or null for the original
   */
  public void setProperty(
      Element element, @Nullable UseCopy copy, String name, @Nullable String text) {
    cascade.overrides().animate(element, copy, name, text);
    if (copy != null) {
      resolver.shapes().forget(element);
      nodes.outdate(copy.outermostUse(), true);
      return;
    }
    if (OUTER.contains(name) && !cascade.isAskedFor(name)) {
      outdate(element, false);
      return;
    }
    if (Property.geometry(name) != null) {
      resolver.shapes().forget(element);
    }
    outdateTree(element);
  }

  /** Sets an element's restyling, or with null removes it. */
  public void setRestyling(Element element, Overrides.@Nullable Restyling restyling) {
    cascade.overrides().restyle(element, restyling);
    outdateTree(element);
  }

  /** Sets the time of the animated images that the document shows. */
  public void seekImages(double seconds) {
    resolver.images().seek(seconds, element -> nodes.outdate(element, true));
  }

  /** Gives the sides that the document leaves open another room to fill. */
  void resize(Rect room) {
    outdateTree(resolver.document().root());
    root = new Root(resolver, room);
  }

  /** Returns the root to resolve from, once the changes are made. */
  public Root root() {
    if (classChanged) {
      // A selector may reach from a class to any element, so this is done once for all changes.
      cascade.forgetMatches();
      outdateTree(resolver.document().root());
      classChanged = false;
    }
    nodes.flush(resolver);
    resolver.trim();
    if (rootChanged) {
      root = root.reread();
      rootChanged = false;
    }
    return root;
  }

  private void outdateTree(Element top) {
    for (Element element : resolver.document().elements().subList(top.index(), top.end())) {
      outdate(element, true);
    }
  }

  private void outdate(Element element, boolean content) {
    cascade.forgetStyle(element);
    nodes.outdate(element, content);
    rootChanged |= element.parent() == null;
  }
}
