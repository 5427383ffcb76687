package dev.frisket.text.layout;

import dev.frisket.text.glyph.ShapedGlyph;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lets equal letters share one {@link Cluster}. With its glyph, a cluster takes over 100 bytes, and
 * a long text keeps two for each letter: one in its paragraph, and one in its line.
 */
final class SharedClusters {
  /** A power of two. A cluster has one slot, and pushes out another that has the same. */
  private static final int SLOTS = 4096;

  /** The references are weak, so that no font is kept alive. */
  private static final AtomicReferenceArray<@Nullable WeakReference<Cluster>> RECENT =
      new AtomicReferenceArray<>(SLOTS);

  private SharedClusters() {}

  /** Returns a cluster that draws the same, and that no longer says where in its text it starts. */
  static Cluster of(Cluster cluster) {
    if (cluster.glyphs().size() != 1) {
      return cluster;
    }
    ShapedGlyph glyph = cluster.glyphs().get(0);
    int hash = (31 * glyph.id() + Double.hashCode(cluster.advance())) * 0x9E3779B9;
    int slot = (hash >>> 16) & (SLOTS - 1);
    WeakReference<Cluster> reference = RECENT.get(slot);
    Cluster known = reference == null ? null : reference.get();
    if (known != null && drawsAlike(known, cluster)) {
      return known;
    }
    var placeless = new ShapedGlyph(glyph.id(), 0, glyph.advance(), glyph.x(), glyph.y());
    var shared =
        new Cluster(
            0,
            cluster.width(),
            cluster.spacing(),
            cluster.typeface(),
            cluster.size(),
            List.of(placeless));
    RECENT.lazySet(slot, new WeakReference<>(shared));
    return shared;
  }

  private static boolean drawsAlike(Cluster one, Cluster other) {
    ShapedGlyph glyph = one.glyphs().get(0);
    ShapedGlyph otherGlyph = other.glyphs().get(0);
    return one.typeface() == other.typeface()
        && one.size() == other.size()
        && one.width() == other.width()
        && one.spacing() == other.spacing()
        && glyph.id() == otherGlyph.id()
        && glyph.x() == otherGlyph.x()
        && glyph.y() == otherGlyph.y();
  }
}
