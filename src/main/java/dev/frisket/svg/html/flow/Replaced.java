package dev.frisket.svg.html.flow;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.Images;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.resolve.ViewBox;
import dev.frisket.svg.resolve.Viewports;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.List;
import java.util.function.Function;

/**
 * A picture in place of contents: an {@code img}, or an {@code svg} among the HTML.
 *
 * @param naturalWidth like the height and the ratio of the two, automatic if it has none
 * @param drawing fills a rectangle with it
 */
record Replaced(
    double naturalWidth, double naturalHeight, double ratio, Function<Rect, Node> drawing)
    implements Contents {
  private static final double DEFAULT_WIDTH = 300;
  private static final double DEFAULT_HEIGHT = 150;

  /** Returns an image. One that cannot be had takes only the room that its style gives it. */
  static Replaced image(Element element, StyleScope scope) {
    Images.Linked image =
        scope.resolver().images().linked(element.attribute("src", ""), element, scope);
    return image == null
        ? new Replaced(0, 0, Sizes.AUTO, rect -> Group.EMPTY)
        : new Replaced(
            image.width(),
            image.height(),
            image.width() / image.height(),
            rect -> fitted(image, scope, rect));
  }

  static Replaced svg(Element element, StyleScope scope) {
    Rect viewBox = ViewBox.of(element, scope);
    double width = side(element, scope, "width");
    double height = side(element, scope, "height");
    double ratio =
        viewBox == null || viewBox.isEmpty() ? Sizes.AUTO : viewBox.width() / viewBox.height();
    return new Replaced(width, height, ratio, rect -> Viewports.inBox(element, scope, rect));
  }

  @Override
  public Widths widths() {
    return Widths.NONE.plus(Sizes.or(naturalWidth, 0));
  }

  /** Returns the width where the style states none. */
  double width(BoxModel model, double room) {
    double stated = model.height(BoxProperty.HEIGHT);
    double byHeight = model.clampHeight(Sizes.or(stated, naturalHeight)) * ratio;
    double width = Sizes.or(byHeight, naturalWidth);
    boolean fills = !Sizes.isAuto(ratio) && !Sizes.isAuto(model.outerWidth());
    return Sizes.bounded(
        Sizes.or(
            Sizes.isAuto(stated) && !keepsRatio() ? Sizes.or(naturalWidth, width) : width,
            fills ? room : DEFAULT_WIDTH));
  }

  @Override
  public Layout layOut(BoxModel model, double width, double height) {
    double own = keepsRatio() ? width / ratio : Sizes.or(naturalHeight, width / ratio);
    double used = Sizes.or(height, model.clampHeight(Sizes.bounded(Sizes.or(own, DEFAULT_HEIGHT))));
    Layout.Item figure = new Layout.Figure(new Rect(0, 0, width, used), drawing, false);
    return new Layout(List.of(figure), used, Sizes.AUTO, Sizes.AUTO);
  }

  /** An {@code svg} may state sides that differ from its view box's ratio. */
  private boolean keepsRatio() {
    return naturalWidth / naturalHeight == ratio;
  }

  private static double side(Element svg, StyleScope scope, String name) {
    Length length = Length.parseSize(svg.attribute(name, ""));
    return length == null ? Sizes.AUTO : Sizes.pixels(scope, length, Sizes.AUTO);
  }

  private static Node fitted(Images.Linked image, StyleScope scope, Rect box) {
    double across = box.width() / image.width();
    double down = box.height() / image.height();
    double scale =
        switch (scope.get(BoxProperty.OBJECT_FIT)) {
          case "contain" -> Math.min(across, down);
          case "cover" -> Math.max(across, down);
          case "none" -> 1;
          case "scale-down" -> Math.min(1, Math.min(across, down));
          default -> Sizes.AUTO;
        };
    double width = Sizes.or(scale * image.width(), box.width());
    double height = Sizes.or(scale * image.height(), box.height());
    Position position = scope.get(BoxProperty.OBJECT_POSITION);
    Rect rect =
        new Rect(
            box.x() + Sizes.pixels(scope, position.x(), box.width() - width),
            box.y() + Sizes.pixels(scope, position.y(), box.height() - height),
            width,
            height);
    return Viewports.confined(image.stretched().apply(rect), box);
  }
}
