package dev.frisket.svg.html.flow;

import dev.frisket.geom.Rect;
import dev.frisket.svg.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The contents of a box, laid out from the top left corner of its content box.
 *
 * @param firstBaseline like the last, automatic if there is no line
 * @param margins those of the children that reach out of the box
 */
record Layout(
    List<Item> items, double height, double firstBaseline, double lastBaseline, Margins margins) {
  /** Something to paint. */
  sealed interface Item permits Child, OutOfFlow, Figure, LineBox {}

  /** A box in the flow, at the corner of its border. */
  record Child(Fragment fragment, double x, double y) implements Item {}

  /** An absolutely positioned box, and where the corner of its margin would have been. */
  record OutOfFlow(Box box, double x, double y) implements Item {}

  /** What is no box, such as an image or a bullet, drawn into a rectangle when it is needed. */
  record Figure(Rect rect, Function<Rect, Node> drawing, boolean isBackground) implements Item {}

  Layout(List<Item> items, double height, double firstBaseline, double lastBaseline) {
    this(items, height, firstBaseline, lastBaseline, Margins.NONE);
  }

  Layout with(Item item) {
    var all = new ArrayList<>(items);
    all.add(item);
    return new Layout(all, height, firstBaseline, lastBaseline, margins);
  }
}
