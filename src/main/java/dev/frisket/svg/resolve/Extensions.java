package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.Units.FontUnits;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of SVG that have packages of their own: text, HTML, filters and animation. They are
 * built on this package, which calls them through this interface so that imports run one way.
 */
public interface Extensions {
  /** Lays out the text of one document, and keeps its fonts. */
  interface TextResolver {
    /** Returns the content of a {@code text} element. */
    Node resolve(Element text, StyleScope scope);

    /** Returns the sizes of the units that depend on a style's font. */
    FontUnits fontUnits(Style style, Resolver resolver);
  }

  /** The animations of one document. Times are in seconds. */
  interface Playback {
    /** Returns whether no animation ever has an effect. */
    boolean isEmpty();

    /** Returns the time for a still. */
    double settled();

    /** Gives the document the values of a time. */
    void seek(double seconds, LiveDocument document);
  }

  /** Returns a resolver for the text of one more document. */
  TextResolver newTextResolver();

  /** Returns the content of a {@code foreignObject}. */
  Node foreignObject(Element element, StyleScope scope);

  /** Returns whether a {@code switch} should pass over a {@code foreignObject}. */
  boolean yieldsToFallback(Element foreignObject, StyleScope scope);

  /** Returns a document's content inside the CSS box of its root element. */
  Node rootBox(Node content, Element svg, StyleScope scope, Rect size);

  /** Returns the CSS images that mask an element, placed in its box and repeated over an extent. */
  Node maskImages(Element element, StyleScope scope, Rect box, Rect extent);

  /** Reads the animations of a document, given the scope of its root. */
  Playback animations(StyleScope root);

  /** Returns an element's filters as effects, or null if they leave nothing to draw. */
  @Nullable List<Effect> filters(Element element, StyleScope scope, Node content);
}
