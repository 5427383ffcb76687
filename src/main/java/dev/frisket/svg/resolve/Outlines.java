package dev.frisket.svg.resolve;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import java.util.ArrayList;
import java.util.List;

/** Draws the outline property: a frame round all that an element paints, which takes no room. */
public final class Outlines {
  private Outlines() {}

  /** Returns an element's content under its outline. */
  public static Node around(Node content, StyleScope scope) {
    String style = scope.get(BoxProperty.OUTLINE_STYLE);
    Rect box = style.equals("none") ? null : content.box();
    double width = scope.get(BoxProperty.OUTLINE_WIDTH).value();
    if (box == null || width == 0 || scope.isGeometryOnly() || !scope.isVisible()) {
      return content;
    }
    Rect painted = content.paintedBox();
    Rect inner =
        grown(
            painted == null ? box : box.union(painted),
            scope.get(BoxProperty.OUTLINE_OFFSET).value());
    Paint paint = Paint.color(scope.style().color(scope.get(BoxProperty.OUTLINE_COLOR)));
    var nodes = new ArrayList<>(List.of(content));
    if (style.equals("double")) {
      nodes.add(frame(grown(inner, width / 6), Stroke.of(width / 3), paint));
      nodes.add(frame(grown(inner, 5 * width / 6), Stroke.of(width / 3), paint));
    } else {
      nodes.add(frame(grown(inner, width / 2), stroke(style, width), paint));
    }
    return Group.of(nodes, box);
  }

  private static Stroke stroke(String style, double width) {
    return switch (style) {
      case "dashed" -> Stroke.of(width).withDash(Dash.of(2 * width, width));
      case "dotted" -> Stroke.of(width).withDash(Dash.of(0, 2 * width)).withCap(Cap.ROUND);
      default -> Stroke.of(width);
    };
  }

  private static Shape frame(Rect middle, Stroke stroke, Paint paint) {
    return new Shape(VectorPath.rect(middle), null, new Shape.Pen(stroke, paint), true);
  }

  private static Rect grown(Rect box, double by) {
    double across = Math.max(by, -box.width() / 2);
    double down = Math.max(by, -box.height() / 2);
    return new Rect(
        box.x() - across, box.y() - down, box.width() + 2 * across, box.height() + 2 * down);
  }
}
