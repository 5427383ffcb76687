package dev.frisket.geom.combine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree of items that each have some coordinates: two for a point, and four for the ends of an
 * edge. Each node is split in the middle of its longest side.
 */
final class KdTree<T> {
  /** Says whether some bounds may hold an item that is wanted. */
  interface BoundsTest {
    /** Takes the least and the greatest value of each coordinate. */
    boolean passes(double[] low, double[] high);
  }

  /** The items from a start up to an end, with their bounds. */
  private static final class Node {
    final int start;
    final int end;
    final double[] low;
    final double[] high;
    @Nullable Node lower;
    @Nullable Node upper;

    Node(int start, int end, double[] low, double[] high) {
      this.start = start;
      this.end = end;
      this.low = low;
      this.high = high;
    }
  }

  private static final int LEAF_SIZE = 8;

  private final List<T> items;
  private final int dimensions;

  /** The coordinates of each item in turn. */
  private final double[] coordinates;

  private final @Nullable Node root;

  KdTree(Collection<T> items, int dimensions, Function<T, double[]> coordinatesOf) {
    this.items = new ArrayList<>(items);
    this.dimensions = dimensions;
    coordinates = new double[dimensions * items.size()];
    for (int i = 0; i < items.size(); i++) {
      System.arraycopy(
          coordinatesOf.apply(this.items.get(i)), 0, coordinates, dimensions * i, dimensions);
    }
    root = items.isEmpty() ? null : build(0, items.size());
  }

  /** Passes on the items of each leaf whose bounds pass a test. Not all of them are wanted. */
  void search(BoundsTest test, Consumer<T> action) {
    Cancellation.check();
    search(root, test, action);
  }

  private void search(@Nullable Node node, BoundsTest test, Consumer<T> action) {
    if (node == null || !test.passes(node.low, node.high)) {
      return;
    }
    for (int i = node.start; node.lower == null && i < node.end; i++) {
      action.accept(items.get(i));
    }
    search(node.lower, test, action);
    search(node.upper, test, action);
  }

  private Node build(int start, int end) {
    Cancellation.check();
    Node node = bounded(start, end);
    int longest = 0;
    for (int axis = 1; axis < dimensions; axis++) {
      if (node.high[axis] - node.low[axis] > node.high[longest] - node.low[longest]) {
        longest = axis;
      }
    }
    double middle = (node.low[longest] + node.high[longest]) / 2;
    if (end - start > LEAF_SIZE && middle < node.high[longest]) {
      int split = partition(start, end, longest, middle);
      node.lower = build(start, split);
      node.upper = build(split, end);
    }
    return node;
  }

  private Node bounded(int start, int end) {
    double[] low = Arrays.copyOfRange(coordinates, dimensions * start, dimensions * (start + 1));
    double[] high = low.clone();
    for (int i = start + 1; i < end; i++) {
      for (int axis = 0; axis < dimensions; axis++) {
        double value = coordinates[dimensions * i + axis];
        if (value < low[axis]) {
          low[axis] = value;
        } else if (value > high[axis]) {
          high[axis] = value;
        }
      }
    }
    return new Node(start, end, low, high);
  }

  /** Moves the items up to a value on one axis to the front, and returns where the others start. */
  private int partition(int start, int end, int axis, double value) {
    int split = start;
    for (int i = start; i < end; i++) {
      if (coordinates[dimensions * i + axis] <= value) {
        swap(i, split++);
      }
    }
    return split;
  }

  private void swap(int one, int other) {
    Collections.swap(items, one, other);
    for (int axis = 0; axis < dimensions; axis++) {
      double kept = coordinates[dimensions * one + axis];
      coordinates[dimensions * one + axis] = coordinates[dimensions * other + axis];
      coordinates[dimensions * other + axis] = kept;
    }
  }
}
