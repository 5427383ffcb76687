package dev.frisket.svg.html;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.decoration.BackgroundPainter;
import dev.frisket.svg.html.decoration.BorderPainter;
import dev.frisket.svg.html.decoration.BoxPainter;
import dev.frisket.svg.html.style.Border;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.RoundedRect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import org.joml.Matrix3x2d;

/**
 * The CSS box of the outermost {@code svg} element, as a browser draws it in an image. The
 * background fills the picture. The content keeps the picture's size, so margins, borders and
 * padding move it down and to the right, and what they push out is cut off.
 */
public final class RootBox {
  private RootBox() {}

  /** Returns the root's content, which fills a rectangle at the origin, in its box. */
  public static Node around(Node content, Element svg, StyleScope scope, Rect size) {
    Edges insets = BoxModel.of(scope, size.width(), Sizes.AUTO).insets();
    double left = margin(scope, 3, size);
    double top = margin(scope, 0, size);
    RoundedRect border =
        RoundedRect.of(
            scope,
            new Rect(
                left, top, size.width() + insets.horizontal(), size.height() + insets.vertical()));
    var nodes = new ArrayList<Node>();
    RoundedRect page = RoundedRect.of(scope, size).cut(true, true);
    new BackgroundPainter(svg, scope, BoxProperty.BACKGROUND, page, page, Edges.NONE, Edges.NONE)
        .addTo(nodes, () -> Group.EMPTY);
    new BorderPainter(border, Border.of(scope)).addTo(nodes);
    Node moved =
        Group.transformed(
            new Matrix3x2d().translation(left + insets.left(), top + insets.top()), content);
    nodes.add(BoxPainter.clipped(moved, border.inset(insets)));
    return Group.of(nodes);
  }

  /** The root fills its page, so an automatic margin has no room to take. */
  private static double margin(StyleScope scope, int side, Rect size) {
    return Sizes.or(Sizes.pixels(scope, scope.get(BoxProperty.MARGIN.get(side)), size.width()), 0);
  }
}
