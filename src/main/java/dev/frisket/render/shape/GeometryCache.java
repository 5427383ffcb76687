package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Retains the shapes that recur, by their content, and drops the longest unused for a budget. */
public final class GeometryCache {
  /** A path that is not drawn again within this many frames was probably built for just one. */
  private static final int PROBATION = 2;

  private final GeometryTable table = new GeometryTable();
  private final CacheAdmission sightings = new CacheAdmission();
  private final LongAdder bytes = new LongAdder();
  private long frame = 1;

  /** Creates an empty cache. */
  public GeometryCache() {}

  /**
   * Returns a use of a path's retained shape, which may be yet to be built; or null if the path has
   * not come often enough to be worth retaining.
   *
   * @param lasting whether the path is likely to come again
   */
  public @Nullable PlacedShape place(
      VectorPath path, @Nullable Stroke stroke, Placement at, boolean lasting) {
    CachedGeometry shape = table.findExpected(path, stroke, at);
    if (shape == null && (lasting || looksFamiliar(path))) {
      shape = findOrAdmit(path, stroke, at);
    }
    if (shape == null) {
      return null;
    }
    shape.lasting |= (lasting && !at.posed) || shape.firstFrame != frame;
    PlacedShape placed = shape.use(frame);
    placed.moveTo(at);
    return placed;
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

  /** Most new paths have new bounds, and so are spared even the hashing of their segments. */
  private boolean looksFamiliar(VectorPath path) {
    int boundsHash = CachedGeometry.boundsHash(path);
    return table.mayHold(boundsHash) || sightings.recur(boundsHash);
  }

  private @Nullable CachedGeometry findOrAdmit(
      VectorPath path, @Nullable Stroke stroke, Placement at) {
    CachedGeometry shape = table.find(path, stroke, at);
    if (shape == null && sightings.recur(CachedGeometry.contentHash(path, stroke, at))) {
      shape = new CachedGeometry(path, stroke, at, frame, bytes);
      table.add(shape);
    }
    return shape;
  }

  private void endProbation(long firstFrame) {
    for (int place = table.end() - 1; place >= 0; place--) {
      CachedGeometry shape = table.get(place);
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

  private CachedGeometry shapeAt(int place) {
    return Objects.requireNonNull(table.get(place));
  }
}
