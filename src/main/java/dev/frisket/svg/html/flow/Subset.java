package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.ClipValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.UndrawnProperty;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Display;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.html.style.WritingMode;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.text.VerticalOrientation;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells the HTML and CSS that is laid out here from what is not. */
public final class Subset {
  /** Elements that a browser fills with something other than their children. */
  private static final Set<String> WIDGETS =
      Set.copyOf(
          Syntax.words(
              "audio video canvas iframe embed object input select textarea progress meter"));

  /**
   * Elements that have more to them than their style, and whose children are drawn all the same.
   */
  private static final Set<String> SIMPLIFIED =
      Set.copyOf(Syntax.words("button details dialog fieldset marquee ruby q"));

  /** Children that SVG lets any element have, and never draws. */
  private static final Set<String> DESCRIPTIVE =
      Set.copyOf(
          Syntax.words(
              "title desc metadata style script defs set animate animateTransform animateMotion"));

  /** Something outside the subset, and what is drawn in its place. */
  public record Fault(String cause, String outcome) {}

  private Subset() {}

  /** Returns whether nothing of an element is drawn, not even its text. */
  static boolean isLeftOut(Element element) {
    return element.isHtml() ? WIDGETS.contains(element.localName()) : isStraySvg(element);
  }

  /** Returns each thing about a displayed element that is outside the subset. */
  static List<Fault> faults(Element element, StyleScope scope, StyleScope parent, Display display) {
    var faults = new ArrayList<Fault>();
    if (isLeftOut(element)) {
      if (!DESCRIPTIVE.contains(element.name())) {
        faults.add(
            element.isHtml()
                ? new Fault("HTML's " + element + " is not supported", "is not drawn")
                : new Fault(
                    element
                        + " has neither xmlns=\"http://www.w3.org/1999/xhtml\" nor an <svg> around it",
                    "is not drawn"));
      }
      return faults;
    }
    if (element.isHtml()
        ? SIMPLIFIED.contains(element.localName())
        : element.name().endsWith(":math")) {
      faults.add(new Fault(element + " is not supported", "only its text is drawn"));
    }
    var ignored = new ArrayList<String>();
    UndrawnProperty.declarations(element, scope.style()).forEach(ignored::add);

    // The items of a flex box are blocks, whatever they declare.
    boolean blockified =
        element.is("html:img")
            || element.is("svg")
            || Display.of(parent).kind() == Display.Kind.FLEX
            || Box.isOutOfFlow(scope);
    addIgnored(scope, blockified ? display.blockified() : display, ignored);
    if (WritingMode.of(parent).isVertical()) {
      addIgnoredInVertical(element, scope, parent, ignored);
    }
    ignored.forEach(
        what -> faults.add(new Fault(what + " is not supported in HTML", "is ignored")));
    return faults;
  }

  private static void addIgnored(StyleScope scope, Display display, List<String> ignored) {

    if (!(scope.get(Property.OFFSET_PATH) instanceof ClipValue.None)) {
      ignored.add("offset-path");
    }
    boolean inline = display.inline() && display.kind() == Display.Kind.FLOW;
    if (inline && FragmentPainter.hasEffectsBesidesOpacity(scope)) {
      ignored.add("a filter, clip, mask, outline or blend mode on an inline element");
    }
    boolean sizedColumn =
        display.kind() == Display.Kind.COLUMN
            && !Sizes.isAuto(scope.get(BoxProperty.WIDTH).value());
    if (display.kind() == Display.Kind.OTHER || sizedColumn) {
      ignored.add(declaration(Property.DISPLAY, scope));
    }

    if (display.kind() == Display.Kind.LIST_ITEM
        && !ListMarker.isKnown(scope.get(BoxProperty.LIST_STYLE_TYPE))) {
      ignored.add(declaration(BoxProperty.LIST_STYLE_TYPE, scope));
    }
  }

  /** Returns what is outside the subset about some text: vertical lines turn all their letters. */
  static List<Fault> faults(String text, StyleScope scope) {
    boolean upright =
        WritingMode.of(scope).isVertical()
            && !scope.get(Property.WRITING_MODE).startsWith("sideways")
            && switch (scope.get(Property.TEXT_ORIENTATION)) {
              case "upright" -> !text.isBlank();
              case "sideways" -> false;
              default -> text.codePoints().anyMatch(VerticalOrientation::isWide);
            };
    return upright
        ? List.of(
            new Fault(
                "upright text in a vertical line is not supported in HTML", "is drawn sideways"))
        : List.of();
  }

  /**
   * What lies in a vertical box is turned with it, which is right only if no side is told apart.
   */
  private static void addIgnoredInVertical(
      Element element, StyleScope scope, StyleScope parent, List<String> ignored) {
    BoxModel model = BoxModel.of(scope, 1, 1);
    boolean sided =
        Stream.of(model.margin(), model.border(), model.padding())
            .anyMatch(edges -> !edges.equals(Edges.of(side -> edges.top())));
    boolean sized =
        !Sizes.isAuto(model.width(BoxProperty.WIDTH))
            || !Sizes.isAuto(model.height(BoxProperty.HEIGHT));
    if (WritingMode.of(scope) != WritingMode.of(parent)) {
      ignored.add(declaration(Property.WRITING_MODE, scope) + " inside vertical text");
    } else if (sided || sized || element.is("html:img") || element.is("svg")) {
      ignored.add("keeping the sides of " + element + " upright inside vertical text");
    }
  }

  private static String declaration(Property<String> property, StyleScope scope) {
    return Printable.quote(property + ": " + scope.get(property));
  }

  private static boolean isStraySvg(Element element) {
    return element.name().indexOf(':') < 0 && !element.is("svg");
  }
}
