package dev.frisket.svg.resolve;

import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out why a document paints nothing at all. */
public final class BlankPicture {
  private final Resolver resolver;

  /** The elements that hide something which would be painted. */
  private final List<Element> hiders = new ArrayList<>();

  private int shown;

  private BlankPicture(Resolver resolver) {
    this.resolver = resolver;
  }

  /** Warns of the reason. One that says little is left out if other warnings may tell it. */
  public static void explain(Root root) {
    Resolver resolver = root.scope().resolver();
    var blank = new BlankPicture(resolver);
    blank.visit(resolver.document().root(), null);
    blank.warn(root);
  }

  private void visit(Element element, @Nullable Element hider) {
    Style style = resolver.cascade().styleOf(element);
    boolean undisplayed = style.is(Property.DISPLAY, "none");
    if (undisplayed && !element.children().stream().allMatch(BlankPicture::isDefinition)) {
      hiders.add(element);
    } else if (Resolver.isContainer(element)) {
      for (Element child : element.children()) {
        if (Resolver.isGraphic(child)) {
          visit(
              child,
              style.is(Property.VISIBILITY, "visible") ? null : hider == null ? element : hider);
        }
      }
    } else if (undisplayed || !style.is(Property.VISIBILITY, "visible")) {
      hiders.add(hider == null ? element : hider);
    } else {
      shown++;
    }
  }

  private void warn(Root root) {
    Optional<Element> script = first("script");
    if (script.isPresent() && (shown == 0 || !hiders.isEmpty())) {
      warn(script.get(), "its content waits for a script, and scripts are not run; export a still");
    } else if (shown == 0 && !hiders.isEmpty()) {
      warn(hiders.get(0), hiders.get(0) + " is hidden by its display or visibility");
    } else if (shown == 0 && first("symbol").or(() -> first("defs")).isPresent()) {
      warn(
          resolver.document().root(),
          "it only defines elements, as a sprite sheet does; draw one with <use>");
    } else if (root.size().isEmpty()) {
      warn(resolver.document().root(), "its width or its height is zero");
    } else if (resolver.report().warnings().isEmpty()) {
      warn(
          resolver.document().root(),
          shown == 0
              ? "it has nothing to draw"
              : "all that it draws is transparent, clipped away or outside its view box");
    }
  }

  private void warn(Element where, String reason) {
    resolver.report().warn(where.line(), "the picture is blank: " + reason);
  }

  private Optional<Element> first(String name) {
    return resolver.document().elements().stream().filter(each -> each.is(name)).findFirst();
  }

  private static boolean isDefinition(Element element) {
    return !Resolver.isGraphic(element);
  }
}
