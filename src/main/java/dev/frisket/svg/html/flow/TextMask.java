package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the letters in a box and in the boxes of its flow, for {@code background-clip: text}.
 */
final class TextMask {
  private final List<Node> letters = new ArrayList<>();

  private TextMask() {}

  /** Returns the letters in an opaque colour, given the corner of the box's border. */
  static Node of(Fragment fragment, double x, double y) {
    var mask = new TextMask();
    mask.add(fragment, x, y);
    return Group.of(mask.letters);
  }

  private void add(Fragment fragment, double x, double y) {
    Box box = fragment.box();
    box.scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, 1, box.element.line());
    Edges insets = fragment.model().insets();
    for (Layout.Item item : fragment.content().items()) {
      add(item, x + insets.left(), y + insets.top() + fragment.drop());
    }
  }

  private void add(Layout.Item item, double x, double y) {
    if (item instanceof Layout.Child child) {
      Edges shift = child.fragment().model().shift();
      add(child.fragment(), x + child.x() + shift.left(), y + child.y() + shift.top());
    } else if (item instanceof LineBox line) {
      letters.add(new LinePainter(line, x, y).letters(0, Integer.MAX_VALUE));
      for (InlineBox inline : line.boxes()) {
        if (inline.atom != null) {
          add(line.place(inline, inline.atom), x, y);
        }
      }
    } else if (item instanceof Layout.TablePart part) {
      part.items().forEach(each -> add(each, x, y));
    } else if (item instanceof Layout.Transformed transformed) {
      var inside = new TextMask();
      transformed.items().forEach(each -> inside.add(each, 0, 0));
      letters.add(Group.transformed(transformed.at(x, y), Group.of(inside.letters)));
    }
  }
}
