package dev.frisket.render.curve;

import dev.frisket.cache.CacheAdmission;
import dev.frisket.cache.EvictionPolicy;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.shape.PathHashes;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Patches;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Retains the patches of paths that recur, and finds them by their content. They serve every view.
 */
public final class CurveCache implements EvictionPolicy.Cache<CurveCache.Entry> {
  /** A path that is not drawn again within this many frames was probably built for just one. */
  private static final int PROBATION = 2;

  /** The cost of an entry apart from its patches. */
  private static final int OVERHEAD = 300;

  private static final VectorPath NO_PATH = VectorPath.builder().build();

  /** A fill or a stroke with its patches. It is its own key. */
  public static final class Entry implements EvictionPolicy.Entry {
    private VectorPath path = NO_PATH;
    private @Nullable Stroke stroke;
    private final EncodedPath encoded = new EncodedPath(new Patches(true));
    private int hash;
    private long lastFrame;

    private Entry() {}

    @Override
    public long lastFrame() {
      return lastFrame;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry entry
          && path.equals(entry.path)
          && Objects.equals(stroke, entry.stroke);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    private Entry set(VectorPath newPath, @Nullable Stroke pen) {
      path = newPath;
      stroke = pen;
      long mixed = PathHashes.mix(path.hashCode(), pen == null ? 0 : pen.width());
      // Marching dashes differ from frame to frame.
      hash = (int) (PathHashes.mix(mixed, pen == null ? 0 : pen.dash().offset()) >>> 32);
      return this;
    }

    /** The path is counted too, since nothing else may hold it any more. */
    private long bytes() {
      return OVERHEAD + 2 * encoded.patches.bytes();
    }
  }

  private final Map<Entry, Entry> entries = new HashMap<>();
  private final CacheAdmission admission = new CacheAdmission();
  private final EvictionPolicy<Entry> policy = new EvictionPolicy<>(this, PROBATION);
  private final PathEncoder encoder = new PathEncoder();
  private final Entry probe = new Entry();

  private long bytes;

  /** Creates an empty cache. */
  public CurveCache() {}

  /**
   * Returns a path's retained patches, or null if it has not come often enough to be worth that.
   *
   * @param lasting whether the path is likely to come again
   */
  @Nullable EncodedPath find(VectorPath path, @Nullable Stroke stroke, boolean lasting) {
    // Most new paths have new bounds, and so are spared even the hashing of their segments.
    if (!lasting && !admission.recur(PathHashes.ofBounds(path))) {
      return null;
    }
    Entry entry = entries.get(probe.set(path, stroke));
    if (entry == null && (lasting || admission.recur(probe.hash))) {
      entry = add(path, stroke);
    }
    if (entry == null) {
      return null;
    }
    entry.lastFrame = policy.frame();
    return entry.encoded;
  }

  /** Returns the patches of a picture's path. */
  public EncodedPath get(VectorPath path, @Nullable Stroke stroke) {
    return Objects.requireNonNull(find(path, stroke, true));
  }

  /** Evicts what was built for one frame, and then down to a budget. */
  public void endFrame(long budget) {
    probe.set(NO_PATH, null);
    policy.endFrame(budget);
  }

  @Override
  public Collection<Entry> entries() {
    return entries.values();
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public void evict(Entry entry) {
    entries.remove(entry);
    bytes -= entry.bytes();
  }

  private Entry add(VectorPath path, @Nullable Stroke stroke) {
    Entry entry = new Entry().set(path, stroke);
    encoder.encode(path, stroke, entry.encoded);
    entry.encoded.patches.trim();
    entries.put(entry, entry);
    policy.admit(entry);
    bytes += entry.bytes();
    return entry;
  }
}
