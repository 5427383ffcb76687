package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.html.style.WritingMode;
import dev.frisket.svg.resolve.StyleScope;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/**
 * Contents whose lines are vertical. They are laid out as horizontal ones, in a box whose width and
 * height are swapped, and then turned by a quarter.
 */
record VerticalFlow(StyleScope scope, Contents turned) implements Contents {
  @Override
  public Widths widths() {
    return Widths.NONE.plus(width(BoxModel.of(scope, Sizes.AUTO, Sizes.AUTO)));
  }

  /** Returns the width that the lines take side by side. */
  double width(BoxModel model) {
    double length = lineLength(model, model.clampHeight(model.height(BoxProperty.HEIGHT)));
    return turnedLayout(model, length, Sizes.AUTO).height();
  }

  @Override
  public Layout layOut(BoxModel model, double width, double height) {
    double length = lineLength(model, height);
    Layout layout = turnedLayout(model, length, width);
    Matrix3x2dc turn =
        WritingMode.of(scope) == WritingMode.SIDEWAYS_LR
            ? new Matrix3x2d(0, -1, 1, 0, 0, length)
            : new Matrix3x2d(0, 1, -1, 0, width, 0);
    List<Layout.Item> items = inOrder(scope, layout, width).items();
    return new Layout(List.of(new Layout.Transformed(turn, items)), length, Sizes.AUTO, Sizes.AUTO);
  }

  /**
   * Returns a layout that is yet to be turned, with its lines and blocks in the order of a style.
   * The turn puts the first on the right, so under {@code vertical-lr} they start from the bottom.
   */
  static Layout inOrder(StyleScope scope, Layout layout, double height) {
    if (WritingMode.of(scope) != WritingMode.VERTICAL_LR) {
      return layout;
    }
    List<Layout.Item> items = layout.items().stream().map(item -> mirrored(item, height)).toList();
    return new Layout(
        items, layout.height(), layout.firstBaseline(), layout.lastBaseline(), layout.margins());
  }

  private static Layout.Item mirrored(Layout.Item item, double height) {
    if (item instanceof Layout.Child child) {
      return new Layout.Child(
          child.fragment(), child.x(), height - child.y() - child.fragment().height());
    }
    return item instanceof LineBox line
        ? new Layout.Transformed(
            new Matrix3x2d().translate(0, height - 2 * line.y - line.height()), List.of(line))
        : item;
  }

  /** Without a height, lines wrap at that of the containing block, or else of the viewport. */
  private double lineLength(BoxModel model, double height) {
    double room =
        Sizes.or(model.outerHeight(), scope.viewport().height()) - model.surround().vertical();
    return Sizes.isAuto(height) ? model.clampHeight(turned.widths().fit(room)) : height;
  }

  private Layout turnedLayout(BoxModel model, double length, double breadth) {
    // With an inset at each end, no margin collapses through the box's edges.
    Edges closed = Edges.of(side -> 1);
    return turned.layOut(model.with(Edges.NONE, closed, Edges.NONE), length, breadth);
  }
}
