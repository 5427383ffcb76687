package dev.frisket.svg.html.decoration;

import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BackgroundValues.Shadow;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.html.style.Border;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.RoundedRect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.resolve.Viewports;
import dev.frisket.svg.tree.Drawing;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Draws what a box has of its own: its shadows, backgrounds and borders. */
public final class BoxPainter {
  /** A blur reaches three deviations, which is this many times its radius in CSS. */
  private static final double BLUR_REACH = 1.5;

  private BoxPainter() {}

  /** Returns whether a style has anything to draw here. Most have not. */
  public static boolean paints(StyleScope scope) {
    return scope.isVisible()
        && (scope.style().color(scope.get(Property.BACKGROUND_COLOR)) >>> 24 != 0
            || BoxProperty.BACKGROUND.hasImage(scope.style())
            || !scope.get(BoxProperty.BOX_SHADOW).items().isEmpty()
            || BoxProperty.BORDER_STYLE.stream().anyMatch(side -> !scope.style().is(side, "none")));
  }

  public static Node background(Element element, StyleScope scope, Rect rect) {
    return paint(
        element, scope, RoundedRect.of(scope, rect), Border.NONE, Edges.NONE, () -> Group.EMPTY);
  }

  /**
   * Returns the images of a style's mask, placed in an element's box and repeated over an extent.
   */
  public static Node maskImages(Element element, StyleScope scope, Rect rect, Rect extent) {
    BoxModel model = BoxModel.of(scope, rect.width(), rect.height());
    var nodes = new ArrayList<Node>();
    new BackgroundPainter(
            element,
            scope,
            BoxProperty.MASK,
            RoundedRect.of(scope, rect).cut(true, true),
            RoundedRect.of(scope, extent).cut(true, true),
            model.border(),
            model.padding())
        .addTo(nodes, () -> Group.EMPTY);
    return Group.of(nodes);
  }

  /**
   * Returns a box's shadows, backgrounds and borders.
   *
   * @param text gives the box's letters, opaque, for a background that is clipped to them
   */
  public static Node paint(
      Element element,
      StyleScope scope,
      RoundedRect outline,
      List<Border> borders,
      Edges padding,
      Supplier<Node> text) {
    if (!paints(scope) || outline.rect().isEmpty()) {
      return Group.EMPTY;
    }
    var nodes = new ArrayList<Node>();
    Edges border = Border.widths(borders);
    addShadows(element, scope, outline, false, nodes);
    new BackgroundPainter(element, scope, BoxProperty.BACKGROUND, outline, outline, border, padding)
        .addTo(nodes, text);
    addShadows(element, scope, outline.inset(border), true, nodes);
    new BorderPainter(outline, borders).addTo(nodes);
    return Group.of(nodes);
  }

  public static Node clipped(Node node, RoundedRect outline) {
    return outline.isSharp()
        ? Viewports.confined(node, outline.rect())
        : clipped(node, outline.path());
  }

  public static Node clipped(Node node, VectorPath path) {
    return Group.wrap(Group.IDENTITY, List.of(new Effect.Clip(path, true)), node);
  }

  private static void addShadows(
      Element element, StyleScope scope, RoundedRect box, boolean inset, List<Node> nodes) {
    List<Shadow> shadows = scope.get(BoxProperty.BOX_SHADOW).items();
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, shadows.size(), element.line());
    for (int i = shadows.size() - 1; i >= 0; i--) {
      if (shadows.get(i).inset() == inset) {
        nodes.add(shadow(shadows.get(i), scope, box));
      }
    }
  }

  /** A shadow shows only on its own side of the box's edge, even through a clear background. */
  private static Node shadow(Shadow shadow, StyleScope scope, RoundedRect box) {
    double spread = Sizes.pixels(scope, shadow.spread(), 0);
    double blur = Math.max(0, Sizes.pixels(scope, shadow.blur(), 0));
    double x = Sizes.pixels(scope, shadow.x(), 0);
    double y = Sizes.pixels(scope, shadow.y(), 0);
    int color = scope.style().color(shadow.color());
    RoundedRect cast = box.spread(shadow.inset() ? -spread : spread).moved(x, y);
    Rect region = Edges.of(side -> -BLUR_REACH * blur - 1).inside(cast.rect().union(box.rect()));
    RoundedRect beyond = new RoundedRect(region, box.radii()).cut(true, true);
    if (box.hasEqualCircularCorners()) {
      BoxShadow style =
          (shadow.inset()
                  ? BoxShadow.inner(x, y, blur / 2, color)
                  : BoxShadow.outer(x, y, blur / 2, color))
              .withSpread(spread);
      double radius = box.radii().get(0).x();
      Node drawn =
          new Drawing(
              Picture.record(canvas -> canvas.drawShadow(box.rect(), radius, style)), box.rect());
      return shadow.inset() ? drawn : clipped(drawn, beyond.around(box));
    }
    // The canvas has shadows only for boxes with one radius. Any other is blurred by a filter.
    Node shape =
        new Shape(
            shadow.inset() ? beyond.around(cast) : cast.path(), Paint.color(color), null, true);
    List<Effect> blurring =
        blur > 0
            ? List.of(new Effect.Filtered(Layer.filtered(Filter.blur(blur / 2)), region))
            : List.of();
    return clipped(
        Group.wrap(Group.IDENTITY, blurring, shape),
        shadow.inset() ? box.path() : beyond.around(box));
  }
}
