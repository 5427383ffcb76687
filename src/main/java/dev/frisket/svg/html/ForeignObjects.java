package dev.frisket.svg.html;

import dev.frisket.geom.Rect;
import dev.frisket.svg.html.flow.Box;
import dev.frisket.svg.html.flow.BoxBuilder;
import dev.frisket.svg.html.flow.Child;
import dev.frisket.svg.html.flow.FragmentPainter;
import dev.frisket.svg.html.flow.TextDecorations;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Display;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws {@code foreignObject} elements. */
public final class ForeignObjects {
  private ForeignObjects() {}

  /** Returns an element's HTML, laid out in its rectangle. The caller applies its effects. */
  public static Node resolve(Element element, StyleScope scope) {
    var rect =
        new Rect(
            scope.length(element, "x", Axis.X, 0),
            scope.length(element, "y", Axis.Y, 0),
            Sizes.bounded(scope.size(element, "width", Axis.X, 0)),
            Sizes.bounded(scope.size(element, "height", Axis.Y, 0)));
    if (scope.isGeometryOnly() || (rect.isEmpty() && Box.clipsOverflow(scope))) {
      return Group.of(List.of(), rect);
    }
    var root = new Child(element, scope, new Display(Display.Kind.FLOW_ROOT, false), null);
    Box box = new BoxBuilder().box(root, TextDecorations.around(element, scope));
    BoxModel model = box.model(rect.width(), rect.height());
    Rect content = model.insets().inside(rect);
    return FragmentPainter.whole(box.layOut(model, content.width(), content.height()), rect, null);
  }

  /**
   * Returns whether a {@code switch} should pass over an element, whose HTML is outside the subset,
   * and then warns of that.
   */
  public static boolean yieldsToFallback(Element element, StyleScope scope) {
    var faults = new LinkedHashMap<Element, String>();
    findFaults(element, scope, faults);
    faults.entrySet().stream()
        .findFirst()
        .ifPresent(
            fault ->
                scope.warn(
                    fault.getKey(), fault.getValue() + ", so the <switch> takes its fallback"));
    return !faults.isEmpty();
  }

  private static void findFaults(Element element, StyleScope scope, Map<Element, String> faults) {
    for (Child child :
        Child.of(element, scope, (at, fault) -> faults.putIfAbsent(at, fault.cause()))) {
      if (faults.isEmpty() && child.text() == null && !child.isReplaced()) {
        findFaults(child.element(), child.scope(), faults);
      }
    }
  }
}
