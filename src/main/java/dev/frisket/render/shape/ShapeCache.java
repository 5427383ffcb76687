package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Retains shapes by their content, and drops the longest unused to stay in a budget. */
public final class ShapeCache {
  /** A path that is not drawn again within this many frames was probably built for just one. */
  private static final int PROBATION = 2;

  private final ShapeTable table = new ShapeTable();
  private final LongAdder bytes = new LongAdder();
  private long frame = 1;

  /** Creates an empty cache. */
  public ShapeCache() {}

  /**
   * Returns a figure of a path at a placement. Its shape may be yet to be built.
   *
   * @param lasting whether the path is likely to come again
   */
  public Figure figure(VectorPath path, @Nullable Stroke stroke, Placement at, boolean lasting) {
    Shape shape = table.find(path, stroke, at);
    if (shape == null) {
      shape = new Shape(path, stroke, at, frame, bytes);
      table.add(shape);
    }
    shape.lasting |= (lasting && !at.posed) || shape.firstFrame != frame;
    Figure figure = shape.use(frame);
    figure.moveTo(at);
    return figure;
  }

  /** Evicts what was built for one frame, and then down to a budget. */
  public void endFrame(long budget) {
    endProbation(frame - PROBATION);
    if (bytes.sum() > budget) {
      // Going well below the budget makes the sort a rare event.
      evictDownTo(budget - budget / 4);
    }
    frame++;
  }

  private void endProbation(long firstFrame) {
    for (int place = table.end() - 1; place >= 0; place--) {
      Shape shape = table.get(place);
      if (shape != null && shape.firstFrame < firstFrame) {
        return;
      }
      if (shape != null && shape.firstFrame == firstFrame && !shape.lasting) {
        evict(place);
      }
    }
  }

  private void evictDownTo(long budget) {
    long[] byLastUse =
        IntStream.range(0, table.end())
            .filter(place -> table.get(place) != null)
            .mapToLong(
                place ->
                    -Math.min(frame - shapeAt(place).lastFrame, Integer.MAX_VALUE) << 32 | place)
            .sorted()
            .toArray();
    for (int i = 0; i < byLastUse.length && bytes.sum() > budget; i++) {
      evict((int) byLastUse[i]);
    }
  }

  private void evict(int place) {
    bytes.add(-shapeAt(place).bytes());
    table.remove(place);
  }

  private Shape shapeAt(int place) {
    return Objects.requireNonNull(table.get(place));
  }
}
