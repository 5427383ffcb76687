package dev.frisket.svg.html.flow;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.Sizes;

/** Sizes and places a box that is out of the flow, by its offsets from its containing block. */
final class AbsoluteLayout {
  private AbsoluteLayout() {}

  /** Places a box, given where it would have been, which holds where it has no offsets. */
  static Layout.Child place(Box box, double x, double y, Rect container) {
    BoxModel model = box.model(container.width(), container.height());
    Edges offsets = model.offsets();
    double room = container.width() - offsets.horizontal();
    double rest =
        container.width() - Sizes.or(offsets.left(), Sizes.or(offsets.right(), x - container.x()));
    double width =
        Sizes.isAuto(room) ? box.fittedWidth(model, rest) : box.fillingWidth(model, room);
    double between =
        box.contents instanceof Replaced
            ? Sizes.AUTO
            : container.height() - offsets.plus(model.surround()).vertical();
    Fragment fragment =
        box.layOut(
            model, width, model.clampHeight(Sizes.or(model.height(BoxProperty.HEIGHT), between)));
    double left = offset(model, 3, container.width() - fragment.outerWidth());
    double top = offset(model, 0, container.height() - fragment.outerHeight());
    return new Layout.Child(
        fragment,
        Sizes.or(container.x() + left, x) + model.margin().left(),
        Sizes.or(container.y() + top, y) + model.margin().top());
  }

  /** Returns the margin's distance from the left or the top, if an offset decides it. */
  private static double offset(BoxModel model, int side, double spare) {
    double near = model.offsets().side(side);
    double far = spare - model.offsets().side(side ^ 2);
    if (model.hasAutoMargin(side) && !Sizes.isAuto(near + far)) {
      return model.hasAutoMargin(side ^ 2) ? (near + far) / 2 : far;
    }
    return Sizes.or(near, far);
  }
}
