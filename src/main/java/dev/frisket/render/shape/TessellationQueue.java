package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.tess.Coverage;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The shapes that one list of draws waits for. Other threads start on them while the list is still
 * being planned. Each place in the queue has room for a coverage and for a shape that is drawn
 * once, and reuses both, so changing paths make no garbage.
 */
public final class TessellationQueue {
  /** Waking another thread costs about as much as this many pixels of outline. */
  private static final double WORTH_SHARING = 2000;

  /** What a shape costs apart from its outline, and what a segment costs, in the same terms. */
  private static final int SHAPE_EFFORT = 20;

  private static final int SEGMENT_EFFORT = 4;

  /** More scratch space than this is let go between frames. */
  private static final long MAX_SCRATCH_BYTES = 24 << 20;

  private final ParallelTessellator tessellator;
  private final AtomicInteger taken = new AtomicInteger();

  // Other threads read these, up to the offered place. A grown copy holds all that the old one did.
  private volatile @Nullable PlacedShape[] shapes = {};
  private volatile Coverage[] coverages = {};
  private volatile int offered;

  private @Nullable PlacedShape[] singleUse = {};
  private int size;
  private int used;
  private double effort;

  /** Creates an empty queue. */
  public TessellationQueue(ParallelTessellator tessellator) {
    this.tessellator = tessellator;
  }

  /** Returns a shape that is not retained. It is the caller's only if it is the next one added. */
  public PlacedShape singleUse(VectorPath path, @Nullable Stroke stroke, Placement at) {
    reserve();
    PlacedShape placed = singleUse[size];
    if (placed == null) {
      placed = new PlacedShape(new Shape());
      singleUse[size] = placed;
    }
    placed.shape.set(path, stroke, at);
    placed.moveTo(at);
    placed.generation = 0;
    return placed;
  }

  /**
   * Adds a shape, unless what is retained serves.
   *
   * @param extent its width plus its height on screen
   */
  public void add(PlacedShape placed, double extent) {
    if (placed.isReady()) {
      return;
    }
    reserve();
    placed.place = size;
    shapes[size++] = placed;
    effort += SHAPE_EFFORT + extent + SEGMENT_EFFORT * placed.shape.path.segmentCount();
    if (effort > WORTH_SHARING && size - taken.get() > 1) {
      effort = 0;
      offered = size;
      tessellator.startOn(this);
    }
  }

  /** Prepares all that is left, and returns when every shape is ready. */
  public void finish() {
    offered = size;
    tessellator.finish(this);
  }

  /** Returns the tiles or blocks of a shape that is ready. */
  public Coverage coverageOf(PlacedShape placed) {
    return placed.kept != null ? placed.kept : coverages[placed.place];
  }

  /** Empties the queue, once no other thread is at work on it. */
  public void clear() {
    offered = 0;
    tessellator.abandon(this);
    taken.set(0);
    used = Math.max(used, size);
    size = 0;
    effort = 0;
  }

  /** Empties the queue, and lets go of the paths that it has referred to. */
  public void release() {
    clear();
    long bytes = 0;
    for (int i = 0; i < Math.min(used + 1, singleUse.length); i++) {
      PlacedShape placed = singleUse[i];
      if (placed != null) {
        placed.shape.release();
        bytes += placed.shape.geometryBytes();
      }
      bytes += coverages[i].bytes();
    }
    Arrays.fill(shapes, 0, used, null);
    used = 0;
    if (bytes > MAX_SCRATCH_BYTES) {
      shapes = new PlacedShape[0];
      coverages = new Coverage[0];
      singleUse = new PlacedShape[0];
    }
  }

  /** Prepares a few of the offered shapes, and returns whether there were any. */
  boolean prepareSome(TessellationWorker worker, int workers) {
    int from = taken.get();
    int left = offered - from;
    int to = from + 1 + left / (16 * workers);
    if (left > 0 && taken.compareAndSet(from, to)) {
      for (int i = from; i < to; i++) {
        worker.prepare(Objects.requireNonNull(shapes[i]), coverages[i]);
      }
    }
    return left > 0;
  }

  private void reserve() {
    if (size == singleUse.length) {
      int capacity = size + size / 2 + 8;
      Coverage[] more = Arrays.copyOf(coverages, capacity);
      for (int i = size; i < capacity; i++) {
        more[i] = new Coverage();
      }
      coverages = more;
      shapes = Arrays.copyOf(shapes, capacity);
      singleUse = Arrays.copyOf(singleUse, capacity);
    }
  }
}
