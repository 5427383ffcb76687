package dev.frisket.render.shape;

import dev.frisket.cache.CacheAdmission;
import dev.frisket.cache.EvictionPolicy;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Retains the geometry of paths that recur, and finds it by their content. */
public final class GeometryCache implements EvictionPolicy.Cache<CachedGeometry> {
  /** A path that is not drawn again within this many frames was probably built for just one. */
  private static final int PROBATION = 2;

  private final GeometryTable table = new GeometryTable();
  private final CacheAdmission admission = new CacheAdmission();
  private final LongAdder bytes = new LongAdder();
  private final EvictionPolicy<CachedGeometry> policy = new EvictionPolicy<>(this, PROBATION);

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
    shape.lasting |= lasting && !at.baked;
    PlacedShape placed = shape.use(policy.frame());
    placed.moveTo(at);
    return placed;
  }

  /** Evicts what was built for one frame, and then down to a budget. */
  public void endFrame(long budget) {
    policy.endFrame(budget);
  }

  @Override
  public List<CachedGeometry> entries() {
    return table.all();
  }

  @Override
  public long bytes() {
    return bytes.sum();
  }

  @Override
  public void evict(CachedGeometry geometry) {
    bytes.add(-geometry.bytes());
    table.remove(geometry);
  }

  /** Most new paths have new bounds, and so are spared even the hashing of their segments. */
  private boolean looksFamiliar(VectorPath path) {
    int boundsHash = PathHashes.ofBounds(path);
    return table.mayHold(boundsHash) || admission.recur(boundsHash);
  }

  private @Nullable CachedGeometry findOrAdmit(
      VectorPath path, @Nullable Stroke stroke, Placement at) {
    CachedGeometry shape = table.find(path, stroke, at);
    if (shape == null && admission.recur(CachedGeometry.contentHash(path, stroke, at))) {
      shape = new CachedGeometry(path, stroke, at, bytes);
      table.add(shape);
      policy.admit(shape);
    }
    return shape;
  }
}
