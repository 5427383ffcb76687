package dev.frisket.svg.animation;

import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.UseCopy;
import dev.frisket.svg.xml.Element;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The copy that one {@code use} element makes, with the styles that it has before any animation.
 */
final class AnimatedCopy {
  final UseCopy name;
  final @Nullable AnimatedCopy outer;

  /** The element that is copied. */
  final Element top;

  /** The style that the top inherits from. */
  final Style inherited;

  private final Cascade cascade;
  private Map<Element, Style> styles = new HashMap<>();

  AnimatedCopy(@Nullable AnimatedCopy outer, Element use, Element top, Cascade cascade) {
    this.outer = outer;
    this.top = top;
    this.cascade = cascade;
    name = new UseCopy(outer == null ? null : outer.name, use);
    inherited = cascade.above(top, styleOf(use, outer, cascade));
  }

  /** Returns an element's style in a copy, or without one where it stands in the document. */
  static Style styleOf(Element element, @Nullable AnimatedCopy copy, Cascade cascade) {
    return copy == null ? cascade.styleOf(element) : copy.styleOf(element);
  }

  /** Returns whether this or a copy around it is made by a {@code use} element. */
  boolean comesFrom(Element use) {
    return name.use() == use || (outer != null && outer.comesFrom(use));
  }

  /**
   * Frees the styles, which are computed again if they are asked for. The tracks keep this alive.
   */
  void forgetStyles() {
    styles = new HashMap<>();
  }

  private Style styleOf(Element element) {
    Style style = styles.get(element);
    if (style == null) {
      Element parent = element == top ? null : element.parent();
      style = cascade.styleOf(element, parent == null ? inherited : styleOf(parent));
      styles.put(element, style);
    }
    return style;
  }
}
