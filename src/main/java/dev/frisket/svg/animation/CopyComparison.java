package dev.frisket.svg.animation;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.AnimationGrammar;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.Resolver;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the copies whose CSS animations differ from those of the elements that they are made of.
 */
final class CopyComparison {
  private static final String NAME = Property.ANIMATION_NAME.toString();

  /** What decides the styles in a copy. */
  private record Inheritance(Element top, Style style) {}

  private final Resolver resolver;
  private final Cascade cascade;
  private final Report report;
  private final KeyframesRules rules;

  /** What each animated element plays where it stands, to compare its copies with. */
  private final Map<Element, List<Object>> originals = new HashMap<>();

  private final Map<Inheritance, Boolean> differing = new HashMap<>();
  private final Map<Element, Boolean> animatedTops = new HashMap<>();

  /** The indices of the elements that are displayed where they stand. */
  private final BitSet displayed = new BitSet();

  CopyComparison(Resolver resolver, KeyframesRules rules) {
    this.resolver = resolver;
    this.rules = rules;
    cascade = resolver.cascade();
    report = resolver.report();
  }

  /** Notes that an element is displayed where it stands, and so plays its animations there. */
  void addOriginal(Element element) {
    displayed.set(element.index());
  }

  /** Returns the copy that a {@code use} makes, or null if it plays just what the original does. */
  @Nullable AnimatedCopy separateCopy(Element use, @Nullable AnimatedCopy outer) {
    AnimatedCopy copy = copy(use, outer);
    return copy != null && mayAnimate(copy) && differs(copy) ? copy : null;
  }

  /** Returns an element's children and its pseudo-elements. */
  List<Element> inside(Element element) {
    if (!element.isHtml()) {
      return element.children();
    }
    var all = new ArrayList<>(element.children());
    for (String kind : List.of("before", "after")) {
      Element pseudo = cascade.pseudoElement(element, kind);
      if (pseudo != null) {
        all.add(pseudo);
      }
    }
    return all;
  }

  private @Nullable AnimatedCopy copy(Element use, @Nullable AnimatedCopy outer) {
    String link = use.href();
    Element top = link == null ? null : resolver.references().find(link);
    return top == null || use.isWithin(top) || (outer != null && outer.comesFrom(use))
        ? null
        : new AnimatedCopy(outer, use, top, cascade);
  }

  /**
   * Returns whether any rule names an animation for a part of a copy. All copies of one element
   * agree.
   */
  private boolean mayAnimate(AnimatedCopy copy) {
    Boolean known = animatedTops.get(copy.top);
    if (known == null) {
      known = mayAnimate(copy.top, copy);
      animatedTops.put(copy.top, known);
    }
    return known;
  }

  private boolean mayAnimate(Element element, AnimatedCopy copy) {
    report.spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
    report.spend(SvgLimit.DEPTH, 1, element.line());
    AnimatedCopy inner = element.is("use") ? copy(element, copy) : null;
    boolean named =
        cascade.declared(element, AnimatedCopy.styleOf(element, copy, cascade), NAME) != null
            || !cascade.styleOf(element).is(Property.ANIMATION_NAME, "none")
            || (inner != null && mayAnimate(inner));
    for (Element child : inside(element)) {
      named = named || mayAnimate(child, copy);
    }
    report.refund(SvgLimit.DEPTH);
    return named;
  }

  private boolean differs(AnimatedCopy copy) {
    var key = new Inheritance(copy.top, copy.inherited);
    Boolean known = differing.get(key);
    if (known == null) {
      known = differs(copy.top, copy);
      differing.put(key, known);
    }
    return known;
  }

  /**
   * Returns whether an element, or anything in it, plays something else in a copy than in place.
   */
  private boolean differs(Element element, AnimatedCopy copy) {
    Style style = AnimatedCopy.styleOf(element, copy, cascade);
    if (element.isAnimation() || style.is(Property.DISPLAY, "none")) {
      return false;
    }
    report.spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
    report.spend(SvgLimit.DEPTH, 1, element.line());
    List<Object> original =
        displayed.get(element.index())
            ? originals.computeIfAbsent(element, key -> played(key, cascade.styleOf(key)))
            : List.of();
    AnimatedCopy inner = element.is("use") ? copy(element, copy) : null;
    boolean differs =
        !played(element, style).equals(original)
            || (inner != null && mayAnimate(inner) && differs(inner));
    for (Element child : inside(element)) {
      differs = differs || differs(child, copy);
    }
    report.refund(SvgLimit.DEPTH);
    return differs;
  }

  /**
   * Returns all that decides the CSS animations of a style: their timing, key frames and base
   * values.
   */
  private List<Object> played(Element element, Style style) {
    var facts = new ArrayList<Object>();
    for (String name : Syntax.split(style.get(Property.ANIMATION_NAME), ',')) {
      KeyframesRule rule = rules.named(name);
      if (rule == null) {
        continue;
      }
      AnimationGrammar.longhands().forEach(property -> facts.add(style.get(property)));
      for (KeyframesRule.Block block : rules.blocks(rule)) {
        Map<String, String> values = cascade.longhands(block.declarations(), style, rule.line());
        report.spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
        facts.add(values);
        values.forEach(
            (animated, text) -> {
              Property<?> property = Property.named(animated);
              facts.add(property != null && property.inherits() ? style.get(property) : "");
              facts.add(
                  Syntax.lower(text).contains("currentcolor") ? style.get(Property.COLOR) : "");
            });
      }
    }
    return facts;
  }
}
