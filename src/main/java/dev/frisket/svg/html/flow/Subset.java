package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.html.style.Display;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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
  static List<Fault> faults(Element element, StyleScope scope, Display display) {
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
    addIgnored(scope, display, ignored);
    ignored.forEach(
        what -> faults.add(new Fault(what + " is not supported in HTML", "is ignored")));
    return faults;
  }

  private static void addIgnored(StyleScope scope, Display display, List<String> ignored) {
    for (Property<String> property : BoxProperty.UNSUPPORTED) {
      if (!scope.get(property).isEmpty()) {
        ignored.add(declaration(property, scope));
      }
    }
    boolean sizedColumn =
        display.kind() == Display.Kind.COLUMN
            && !Sizes.isAuto(scope.get(BoxProperty.WIDTH).value());
    if (display.kind() == Display.Kind.OTHER || sizedColumn) {
      ignored.add(declaration(Property.DISPLAY, scope));
    }
    if (scope.get(Property.WRITING_MODE).matches("vertical.*|tb.*")) {
      ignored.add(declaration(Property.WRITING_MODE, scope));
    }
    if (display.kind() == Display.Kind.LIST_ITEM
        && !ListMarker.isKnown(scope.get(BoxProperty.LIST_STYLE_TYPE))) {
      ignored.add(declaration(BoxProperty.LIST_STYLE_TYPE, scope));
    }
  }

  private static String declaration(Property<String> property, StyleScope scope) {
    return Printable.quote(property + ": " + scope.get(property));
  }

  private static boolean isStraySvg(Element element) {
    return element.name().indexOf(':') < 0 && !element.is("svg");
  }
}
