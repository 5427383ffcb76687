package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.css.value.Transform;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** What the root shows: its own view box, or the one that the fragment of a link to it chooses. */
final class View {
  private static final List<String> ATTRIBUTES = List.of("viewBox", "preserveAspectRatio");

  private final Element root;
  private final Map<String, String> settings = new HashMap<>();

  View(Resolver resolver) {
    root = resolver.document().root();
    take(root);
    String fragment = resolver.options().view();
    Syntax.Call call = Syntax.call(fragment);
    Element named = resolver.document().ids().get(fragment);
    if (call != null && call.name().equals("svgview")) {
      take(call.arguments());
    } else if (named != null && named.is("view")) {
      take(named);
    } else if (named == null && !fragment.isEmpty()) {
      resolver
          .report()
          .warn(0, "the view " + Printable.quote(fragment) + " does not exist, so all is shown");
    }
  }

  @Nullable Rect box(StyleScope scope) {
    return ViewBox.parse(settings.get("viewbox"), root, scope);
  }

  /** Returns the transform that fits the view's box, if it has one, into the document's size. */
  Matrix3x2d fit(StyleScope scope, @Nullable Rect box, Rect size) {
    Matrix3x2d fit =
        box == null || box.isEmpty() || size.isEmpty()
            ? new Matrix3x2d()
            : ViewBox.fit(
                settings.getOrDefault("preserveaspectratio", "xMidYMid"), root, scope, box, size);
    Transform more = Transform.parse(settings.getOrDefault("transform", "none"));
    return more == null
        ? fit
        : fit.mul(more.matrix(x -> scope.pixels(x, 0), y -> scope.pixels(y, 0)));
  }

  private void take(Element element) {
    for (String name : ATTRIBUTES) {
      String value = element.attribute(name);
      if (value != null) {
        settings.put(Syntax.lower(name), value.strip());
      }
    }
  }

  private void take(String specification) {
    for (String part : Syntax.split(specification, ';')) {
      Syntax.Call setting = Syntax.call(part);
      if (setting != null) {
        settings.put(setting.name(), setting.arguments());
      }
    }
  }
}
