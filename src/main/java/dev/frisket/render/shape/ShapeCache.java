package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Retains shapes by their content, and drops the longest unused to stay in a budget. */
public final class ShapeCache {
  /** A path that is not drawn again within this many frames was probably built for just one. */
  private static final int PROBATION = 2;

  private final ArrayDeque<Shape> onProbation = new ArrayDeque<>();
  private final LongAdder bytes = new LongAdder();

  /** Chains of shapes, by the top bits of their hashes. */
  private @Nullable Shape[] buckets = new Shape[256];

  private int count;
  private long frame = 1;

  /** Creates an empty cache. */
  public ShapeCache() {}

  /**
   * Returns a figure of a path at a placement. Its shape may be yet to be built.
   *
   * @param lasting whether the path is likely to come again
   */
  public Figure figure(VectorPath path, @Nullable Stroke stroke, Placement at, boolean lasting) {
    int hash = Shape.hash(path, at);
    Shape shape = buckets[bucket(hash)];
    while (shape != null && !(shape.hash == hash && shape.serves(path, stroke, at))) {
      shape = shape.chained;
    }
    boolean likely = lasting && !at.posed;
    if (shape == null) {
      shape = add(new Shape(path, stroke, at, frame, bytes));
      if (!likely) {
        onProbation.add(shape);
      }
    }
    shape.lasting |= likely || shape.firstFrame != frame;
    Figure figure = shape.use(frame);
    figure.moveTo(at);
    return figure;
  }

  /** Evicts what was built for one frame, and then down to a budget. */
  public void endFrame(long budget) {
    while (!onProbation.isEmpty() && onProbation.element().firstFrame + PROBATION <= frame) {
      Shape shape = onProbation.remove();
      if (!shape.lasting) {
        remove(shape);
      }
    }
    if (bytes.sum() > budget) {
      // Going well below the budget makes the sort a rare event.
      List<Shape> all = takeAll(buckets.length);
      all.sort(Comparator.comparingLong(shape -> -shape.lastFrame));
      onProbation.clear();
      bytes.reset();
      for (int i = 0; i < all.size() && bytes.sum() + all.get(i).bytes() <= budget * 0.75; i++) {
        bytes.add(all.get(i).bytes());
        link(all.get(i));
      }
    }
    frame++;
  }

  private Shape add(Shape shape) {
    if (count > buckets.length / 2) {
      takeAll(2 * buckets.length).forEach(this::link);
    }

    link(shape);
    return shape;
  }

  private void link(Shape shape) {
    shape.chained = buckets[bucket(shape.hash)];
    buckets[bucket(shape.hash)] = shape;
    count++;
  }

  private void remove(Shape shape) {
    Shape before = buckets[bucket(shape.hash)];
    if (before == shape) {
      buckets[bucket(shape.hash)] = shape.chained;
    }
    for (; before != null; before = before.chained) {
      if (before.chained == shape) {
        before.chained = shape.chained;
      }
    }
    count--;
    bytes.add(-shape.bytes());
  }

  /** Empties the table, gives it a new size, and returns what it held. */
  private List<Shape> takeAll(int newSize) {
    var all = new ArrayList<Shape>(count);
    for (Shape first : buckets) {
      for (Shape shape = first; shape != null; shape = shape.chained) {
        all.add(shape);
      }
    }
    buckets = new Shape[newSize];
    count = 0;
    return all;
  }

  private int bucket(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(buckets.length) + 1);
  }
}
