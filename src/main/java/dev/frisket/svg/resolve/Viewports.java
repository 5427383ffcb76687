package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import org.joml.Matrix3x2d;

/** Resolves nested {@code svg} elements and symbols. */
public final class Viewports {
  /** The size that a use element asks for. A side that it leaves open is NaN. */
  record Size(double width, double height, boolean fromUse) {
    static final Size AUTO = new Size(Double.NaN, Double.NaN, false);
  }

  private Viewports() {}

  static Node resolve(Element element, StyleScope scope, Size size) {
    var viewport =
        new Rect(
            scope.length(element, "x", Axis.X, 0),
            scope.length(element, "y", Axis.Y, 0),
            side(element, scope, "width", Axis.X, size.width()),
            side(element, scope, "height", Axis.Y, size.height()));
    return fill(element, scope, viewport);
  }

  /** Returns an {@code svg} among HTML, in the box that the layout gives it. */
  public static Node inBox(Element element, StyleScope scope, Rect box) {
    return fill(element, scope.withPurpose(StyleScope.Purpose.REFERENCED), box);
  }

  private static Node fill(Element element, StyleScope scope, Rect viewport) {
    Rect viewBox = ViewBox.of(element, scope);
    if (viewport.isEmpty() || (viewBox != null && viewBox.isEmpty())) {
      return Group.EMPTY;
    }
    Matrix3x2d fit =
        viewBox == null
            ? new Matrix3x2d().translate(viewport.x(), viewport.y())
            : ViewBox.fit(element, scope, viewBox, viewport);
    StyleScope inside = scope.transformed(fit).withViewport(viewBox == null ? viewport : viewBox);
    Node content = Group.transformed(fit, scope.resolver().children(element, inside));
    return scope.clipsOverflow() ? confined(content, viewport) : content;
  }

  /** Cuts content to a viewport. Most content lies inside, and then is spared the clip. */
  public static Node confined(Node content, Rect viewport) {
    return content.liesWithin(viewport) ? content : Group.clipped(viewport, content);
  }

  private static double side(
      Element element, StyleScope scope, String name, Axis axis, double given) {
    return Double.isNaN(given) ? scope.size(element, name, axis, scope.percent(100, axis)) : given;
  }
}
