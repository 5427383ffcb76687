package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.ContentValue;
import dev.frisket.svg.html.style.Display;
import dev.frisket.svg.html.style.WhiteSpace;
import dev.frisket.svg.html.style.WritingMode;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Content;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A child of an element that makes a box: another element with its style, or some text.
 *
 * @param element for a text, the element that holds it, whose style it has
 */
public record Child(Element element, StyleScope scope, Display display, @Nullable String text) {
  static final Display TEXT = new Display(Display.Kind.FLOW, true);

  /** One rule can give every element two boxes, each with the memory of about so many shapes. */
  private static final int GENERATED_BOX_COST = 30;

  /** Returns the children of an element that are displayed, and passes on their faults. */
  public static List<Child> of(
      Element parent, StyleScope scope, BiConsumer<Element, Subset.Fault> faults) {
    var children = new ArrayList<Child>();
    addGenerated(parent, "before", scope, children, faults);
    for (Content content : parent.content()) {
      if (content instanceof Element element) {
        add(element, scope.enter(element), scope, children, faults);
      } else {
        addText(parent, scope, ((Content.Text) content).text(), children, faults);
      }
    }
    if (!parent.pseudoKind().isEmpty()) {
      String text =
          ContentValue.text(
              scope.get(BoxProperty.CONTENT),
              name -> Objects.requireNonNullElse(parent.originating().attribute(name), ""));
      addText(parent, scope, Objects.requireNonNullElse(text, ""), children, faults);
    }
    addGenerated(parent, "after", scope, children, faults);
    return children;
  }

  private static void addText(
      Element parent,
      StyleScope scope,
      String text,
      List<Child> children,
      BiConsumer<Element, Subset.Fault> faults) {
    Subset.faults(text, scope).forEach(fault -> faults.accept(parent, fault));
    children.add(new Child(parent, scope, TEXT, text));
  }

  /** Adds {@code ::before} or {@code ::after}, which makes a box only if it has content. */
  private static void addGenerated(
      Element parent,
      String kind,
      StyleScope scope,
      List<Child> children,
      BiConsumer<Element, Subset.Fault> faults) {
    Element pseudo = scope.resolver().cascade().pseudoElement(parent, kind);
    if (pseudo != null) {
      StyleScope own = scope.enter(pseudo);
      if (!own.style().is(BoxProperty.CONTENT, "none")
          || own.style().undrawn().containsKey(BoxProperty.CONTENT)) {
        scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, GENERATED_BOX_COST, parent.line());
        add(pseudo, own, scope, children, faults);
      }
    }
  }

  private static void add(
      Element element,
      StyleScope scope,
      StyleScope parent,
      List<Child> children,
      BiConsumer<Element, Subset.Fault> faults) {
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
    Display display = Display.of(scope);
    if (display.kind() == Display.Kind.NONE) {
      return;
    }
    Subset.faults(element, scope, parent, display).forEach(fault -> faults.accept(element, fault));
    if (Subset.isLeftOut(element) || display.kind() == Display.Kind.COLUMN) {
      return;
    }
    if (display.kind() == Display.Kind.CONTENTS) {
      children.addAll(of(element, scope, faults));
    } else {
      // An inline element whose lines run another way than its parent's is an inline block.
      boolean turned =
          display.kind() == Display.Kind.FLOW && WritingMode.of(scope) != WritingMode.of(parent);
      Display inFlow = turned ? new Display(Display.Kind.FLOW_ROOT, display.inline()) : display;
      children.add(
          new Child(element, scope, Box.isOutOfFlow(scope) ? display.blockified() : inFlow, null));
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
