package dev.frisket.svg.html.flow;

import dev.frisket.geom.Rect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/**
 * The contents of a box, laid out from the top left corner of its content box.
 *
 * @param firstBaseline like the last, automatic if there is no line
 * @param margins those of the children that reach out of the box
 */
record Layout(
    List<Item> items, double height, double firstBaseline, double lastBaseline, Margins margins) {
  /** Something to paint. */
  sealed interface Item permits Child, OutOfFlow, Figure, TablePart, Transformed, LineBox {}

  /** A box in the flow, at the corner of its border. */
  record Child(Fragment fragment, double x, double y) implements Item {}

  /** An absolutely positioned box, and where the corner of its margin would have been. */
  record OutOfFlow(Box box, double x, double y) implements Item {}

  /** What is no box, such as an image or a bullet, drawn into a rectangle when it is needed. */
  record Figure(Rect rect, Function<Rect, Node> drawing, boolean isBackground) implements Item {}

  /** A row or a group of rows that is painted as a whole, because it is moved or has effects. */
  record TablePart(Element element, StyleScope scope, Rect rect, List<Item> items)
      implements Item {}

  /** Items that are laid out in a space of their own, as vertical lines are. */
  record Transformed(Matrix3x2dc matrix, List<Item> items) implements Item {
    /**
     * Returns the matrix for a content box at a point. Its offset is in whole pixels, as a line's
     * is.
     */
    Matrix3x2d at(double x, double y) {
      var placed = new Matrix3x2d(matrix);
      placed.m20 = Sizes.whole(x + placed.m20);
      placed.m21 = Sizes.whole(y + placed.m21);
      return placed;
    }
  }

  Layout(List<Item> items, double height, double firstBaseline, double lastBaseline) {
    this(items, height, firstBaseline, lastBaseline, Margins.NONE);
  }

  Layout with(Item item) {
    var all = new ArrayList<>(items);
    all.add(item);
    return new Layout(all, height, firstBaseline, lastBaseline, margins);
  }
}
