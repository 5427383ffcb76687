package dev.frisket.render.shape;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;

/** Hashes by which caches tell the paths that recur from those that are new. */
public final class PathHashes {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private PathHashes() {}

  /** Returns a hash that equal paths share, and that takes no look at their segments. */
  public static int ofBounds(VectorPath path) {
    Rect bounds = path.bounds();
    long hash = mix(mix(path.segmentCount(), bounds.x()), bounds.y());
    return (int) (mix(mix(hash, bounds.width()), bounds.height()) >>> 32);
  }

  /** Stirs a number into a hash, whose upper half is then well mixed. */
  public static long mix(long hash, double value) {
    return Long.rotateLeft(hash ^ Double.doubleToRawLongBits(value), 29) * GOLDEN;
  }
}
