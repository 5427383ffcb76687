package dev.frisket.svg.resolve;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Matrix3x2dc;

/** An element followed by those that it takes missing attributes and content from, by href. */
public record Template(List<Element> chain) {
  /** Follows an element's links for as long as they lead to one of some kinds of element. */
  public static Template of(Element first, StyleScope scope, String... names) {
    References references = scope.resolver().references();
    var chain = new ArrayList<Element>();
    for (Element at = first; at != null; ) {
      chain.add(at);
      scope.resolver().report().check(SvgLimit.DEPTH, chain.size(), first.line());
      String link = at.href();
      Element next = link == null ? null : references.find(at, link, names);
      if (next != null && chain.contains(next)) {
        references.warnOfCycle(at, next);
        break;
      }
      at = next;
    }
    return new Template(chain);
  }

  /** Returns the first element that passes a test, or else the first of all. */
  public Element first(Predicate<Element> test) {
    for (Element element : chain) {
      if (test.test(element)) {
        return element;
      }
    }
    return chain.get(0);
  }

  /** Returns the element from which to read an attribute. */
  public Element with(String attribute) {
    return first(element -> element.attribute(attribute) != null);
  }

  /** Returns whether an attribute asks for bounding box units. */
  public boolean inBoxUnits(StyleScope scope, String attribute, boolean byDefault) {
    return Regions.inBoxUnits(with(attribute), scope, attribute, byDefault);
  }

  /** Returns a length from the first element of the same kind that has it. */
  public double length(StyleScope scope, String attribute, Axis axis, double fallback) {
    Element owner =
        first(each -> each.is(chain.get(0).name()) && each.attribute(attribute) != null);
    return scope.length(owner, attribute, axis, fallback);
  }

  /** Returns the gradient's or pattern's transform. */
  Matrix3x2dc transform(StyleScope scope) {
    Element owner =
        first(
            each ->
                each.attribute(Cascade.transformAttribute(each)) != null
                    || !scope.at(each).get(Property.TRANSFORM).steps().isEmpty());
    return Transforms.of(scope.at(owner));
  }
}
