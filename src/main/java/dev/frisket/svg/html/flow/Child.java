package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.html.style.Display;
import dev.frisket.svg.html.style.WhiteSpace;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Content;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A child of an element that makes a box: another element with its style, or some text.
 *
 * @param element for a text, the element that holds it, whose style it has
 */
public record Child(Element element, StyleScope scope, Display display, @Nullable String text) {
  static final Display TEXT = new Display(Display.Kind.FLOW, true);

  /** Returns the children of an element that are displayed, and passes on their faults. */
  public static List<Child> of(
      Element parent, StyleScope scope, BiConsumer<Element, Subset.Fault> faults) {
    var children = new ArrayList<Child>();
    for (Content content : parent.content()) {
      if (content instanceof Element element) {
        add(element, scope.enter(element), children, faults);
      } else {
        children.add(new Child(parent, scope, TEXT, ((Content.Text) content).text()));
      }
    }
    return children;
  }

  private static void add(
      Element element,
      StyleScope scope,
      List<Child> children,
      BiConsumer<Element, Subset.Fault> faults) {
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
    Display display = Display.of(scope);
    if (display.kind() == Display.Kind.NONE) {
      return;
    }
    Subset.faults(element, scope, display).forEach(fault -> faults.accept(element, fault));
    if (Subset.isLeftOut(element) || display.kind() == Display.Kind.COLUMN) {
      return;
    }
    if (display.kind() == Display.Kind.CONTENTS) {
      children.addAll(of(element, scope, faults));
    } else {
      children.add(
          new Child(element, scope, Box.isOutOfFlow(scope) ? display.blockified() : display, null));
    }
  }

  public boolean isReplaced() {
    return text == null && (element.is("html:img") || element.is("svg"));
  }

  /** Returns whether this is white space, which between rows or flex items counts for nothing. */
  boolean isBlank() {
    return text != null && text.chars().allMatch(WhiteSpace::isSpace);
  }

  boolean is(Display.Kind kind) {
    return display.kind() == kind && !isReplaced();
  }

  Child blockified() {
    return new Child(element, scope, display.blockified(), text);
  }
}
