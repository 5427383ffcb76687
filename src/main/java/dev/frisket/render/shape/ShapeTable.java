package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shapes in the order in which they came, found by their content. A frame's time goes mostly to
 * cache misses, and frames tend to ask in that same order. So the shape after the last one found is
 * tried first; and as the hash chains hold only numbers, the collector keeps the order in memory.
 */
final class ShapeTable {
  private static final int NONE = -1;
  private static final int MIN_CAPACITY = 256;

  private @Nullable Shape[] shapes = new Shape[0];

  /** By the top bits of a hash, the first place of a chain; and by place, the next in its chain. */
  private int[] firsts = {};

  private int[] nexts = {};
  private int end;
  private int count;
  private int expected;

  ShapeTable() {
    rebuild(MIN_CAPACITY);
  }

  /** Returns the place after the newest shape's. */
  int end() {
    return end;
  }

  /** Returns the shape at a place, or null if it has been removed. */
  @Nullable Shape get(int place) {
    return shapes[place];
  }

  @Nullable Shape find(VectorPath path, @Nullable Stroke stroke, Placement at) {
    int hash = Shape.hash(path, at);
    if (expected < end && serves(expected, hash, path, stroke, at)) {
      return shapes[expected++];
    }
    for (int place = firsts[bucket(hash)]; place != NONE; place = nexts[place]) {
      if (serves(place, hash, path, stroke, at)) {
        expected = place + 1;
        return shapes[place];
      }
    }
    return null;
  }

  /** Adds a shape, which may move the others to earlier places. */
  void add(Shape shape) {
    if (end == shapes.length) {
      rebuild(Math.max(MIN_CAPACITY, Integer.highestOneBit(count + count / 2) * 2));
    }
    append(shape);
    count++;
  }

  void remove(int place) {
    shapes[place] = null;
    count--;
  }

  private boolean serves(
      int place, int hash, VectorPath path, @Nullable Stroke stroke, Placement at) {
    Shape shape = shapes[place];
    return shape != null && shape.hash == hash && shape.serves(path, stroke, at);
  }

  /** Closes the gaps that removals have left. */
  private void rebuild(int capacity) {
    @Nullable Shape[] old = shapes;
    if (capacity != old.length) {
      shapes = new Shape[capacity];
      firsts = new int[capacity];
      nexts = new int[capacity];
    }
    Arrays.fill(firsts, NONE);
    end = 0;
    for (Shape shape : old) {
      if (shape != null) {
        append(shape);
      }
    }
    Arrays.fill(shapes, end, capacity, null);
  }

  private void append(Shape shape) {
    shapes[end] = shape;
    nexts[end] = firsts[bucket(shape.hash)];
    firsts[bucket(shape.hash)] = end++;
  }

  private int bucket(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(firsts.length) + 1);
  }
}
