package dev.frisket.geom.combine;

import dev.frisket.geom.outline.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the items whose bounds meet a box, in a tree of bounds that is split at medians. */
final class Overlaps<T> {
  /** Bounds that include their edges. */
  private record Node<T>(Box box, @Nullable T item, List<Node<T>> children) {}

  private static final int LEAVES = 8;

  private final List<Node<T>> roots;

  Overlaps(Iterable<T> items, Function<T, Box> bounds) {
    var leaves = new ArrayList<Node<T>>();
    items.forEach(item -> leaves.add(new Node<>(bounds.apply(item), item, List.of())));
    roots = leaves.isEmpty() ? List.of() : List.of(group(leaves));
  }

  void forEachMeeting(Box box, Consumer<T> action) {
    visit(roots, box, action);
  }

  private void visit(List<Node<T>> nodes, Box box, Consumer<T> action) {
    for (Node<T> node : nodes) {
      if (!node.box.meets(box)) {
        continue;
      }
      if (node.item != null) {
        action.accept(node.item);
      } else {
        visit(node.children, box, action);
      }
    }
  }

  private Node<T> group(List<Node<T>> leaves) {
    var all = new Box();
    for (Node<T> leaf : leaves) {
      all.include(leaf.box);
    }
    if (leaves.size() <= LEAVES) {
      return new Node<>(all, null, List.copyOf(leaves));
    }
    boolean wide = all.right - all.left > all.bottom - all.top;
    leaves.sort(
        Comparator.comparingDouble(
            n -> wide ? n.box.left + n.box.right : n.box.top + n.box.bottom));
    int half = leaves.size() / 2;
    Node<T> low = group(leaves.subList(0, half));
    return new Node<>(all, null, List.of(low, group(leaves.subList(half, leaves.size()))));
  }
}
