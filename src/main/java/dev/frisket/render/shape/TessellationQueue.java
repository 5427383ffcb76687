package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.tess.Coverage;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The shapes that one list of draws waits for. Other threads start on them while the list is still
 * being planned, and go on from its end while it is culled from there. Each place in the queue has
 * room for a coverage and for a shape that is drawn once, and reuses both, so changing paths make
 * no garbage.
 */
public final class TessellationQueue {

  /** What a shape costs apart from its outline, and what a segment costs, in pixels of outline. */
  private static final int SHAPE_EFFORT = 20;

  private static final int SEGMENT_EFFORT = 4;

  /** More scratch space than this is let go between frames. */
  private static final long MAX_SCRATCH_BYTES = 24 << 20;

  private final ParallelTessellator tessellator;

  /**
   * How many shapes workers have claimed: from the end in the upper 32 bits, and from the start in
   * the lower.
   */
  private final AtomicLong taken = new AtomicLong();

  // Workers read these below the index "offered". Growing an array copies it, so either copy
  // serves.
  private volatile @Nullable PlacedShape[] shapes = {};
  private volatile Coverage[] coverages = {};
  private volatile int offered;
  private volatile boolean fromEnd;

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
      placed = new PlacedShape(new Geometry());
      singleUse[size] = placed;
    }
    placed.shape.set(path, stroke, at);
    placed.moveTo(at);

    return placed;
  }

  /**
   * Adds a shape, unless what is retained serves, and returns whether it did.
   *
   * @param extent its width plus its height on screen
   */
  public boolean add(PlacedShape placed, double extent) {
    placed.setPending(!placed.isReady());
    if (!placed.pending) {
      return false;
    }
    reserve();
    placed.place = size;
    shapes[size++] = placed;
    effort += SHAPE_EFFORT + extent + SEGMENT_EFFORT * placed.shape.path.segmentCount();
    if (effort > tessellator.router.costs().minOutlineToShare() && size - (int) taken.get() > 1) {
      effort = 0;
      offered = size;
      tessellator.startOn(this);
    }
    return true;
  }

  /**
   * Says that all shapes have been added.
   *
   * @param lastFirst whether those that are left will be awaited from the last to the first
   */
  public void complete(boolean lastFirst) {
    offered = size;
    fromEnd = lastFirst;
  }

  /** Prepares shapes until one is ready. */
  public void await(PlacedShape placed) {
    if (placed.pending) {
      tessellator.work(this, placed);
    }
  }

  /** Prepares all that is left, and returns when no other thread is at work on this. */
  public void finish() {
    tessellator.work(this, null);
  }

  /** Returns the tiles of a shape that is ready. */
  public Coverage coverageOf(PlacedShape placed) {
    return placed.retainedCoverage != null ? placed.retainedCoverage : coverages[placed.place];
  }

  /** Empties the queue, once no other thread is at work on it. */
  public void clear() {
    offered = 0;
    tessellator.abandon(this);
    taken.set(0);
    fromEnd = false;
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
    boolean backwards = fromEnd;
    long before = taken.get();
    int start = (int) before;
    int end = offered - (int) (before >> 32);
    int left = end - start;
    int count = 1 + left / (16 * workers);
    if (left > 0 && taken.compareAndSet(before, before + ((long) count << (backwards ? 32 : 0)))) {
      for (int i = 0; i < count; i++) {
        int place = backwards ? end - 1 - i : start + i;
        PlacedShape placed = Objects.requireNonNull(shapes[place]);
        worker.prepare(placed, coverages[place]);
        placed.setPending(false);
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
