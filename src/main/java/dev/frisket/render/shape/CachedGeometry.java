package dev.frisket.render.shape;

import static dev.frisket.render.shape.PathHashes.mix;

import dev.frisket.cache.EvictionPolicy;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * A shape in the cache. It is built once, by whichever thread first needs it, and has many uses.
 */
final class CachedGeometry extends Geometry implements EvictionPolicy.Entry {
  /** The cost of a shape apart from its arrays and uses. */
  private static final int OVERHEAD = 250;

  final int hash;

  /** The size of everything in the cache that this is in. */
  final LongAdder cached;

  /** Its index in the {@link GeometryTable}. */
  int place;

  private long lastFrame;

  /** Whether it is known to be drawn again, as part of a picture is. */
  boolean lasting;

  private final PlacedShape firstUse = new PlacedShape(this);
  private PlacedShape lastUse = firstUse;
  private long geometryBytes;
  private volatile boolean built;
  private volatile boolean coarsened;

  CachedGeometry(VectorPath path, @Nullable Stroke stroke, Placement at, LongAdder cached) {
    set(path, stroke, at);
    this.cached = cached;
    hash = hash(path, at);

    cached.add(OVERHEAD + firstUse.bytes());
  }

  /** Returns a hash of what is drawn, at whatever scale. */
  static int contentHash(VectorPath path, @Nullable Stroke stroke, Placement at) {
    long hash = mix(path.hashCode(), stroke == null ? 0 : stroke.width());
    if (stroke != null) {
      // Marching dashes and thin lines made wide enough to see differ from frame to frame.
      hash = mix(mix(hash, stroke.dash().offset()), at.width);
    }
    return (int) (mix(hash, bakedHash(at)) >>> 32);
  }

  static int hash(VectorPath path, Placement at) {
    return (int)
        (mix(mix(31L * path.hashCode() + at.scaleExponent, at.width), bakedHash(at)) >>> 32);
  }

  boolean serves(VectorPath wanted, @Nullable Stroke pen, Placement at) {
    return scaleExponent == at.scaleExponent
        && edges == at.edges
        && samples == at.samples
        && width == at.width
        && (bakedTransform == null
            ? !at.baked
            : at.baked && bakedTransform.equals(at.bakedTransform))
        && (window == null ? !at.cut : at.cut && window.hasEdgesOf(at.clip))
        && Objects.equals(stroke, pen)
        && Objects.equals(path, wanted);
  }

  /** Returns a use that this frame has not had. The nth gets the same one in each frame. */
  PlacedShape use(long frame) {
    PlacedShape use = frame == lastFrame ? lastUse.next : firstUse;
    if (use == null) {
      use = new PlacedShape(this);
      lastUse.next = use;
      cached.add(use.bytes());
    }
    lastFrame = frame;
    if (lastUse != use) {
      lastUse = use;
    }
    return use;
  }

  @Override
  public long lastFrame() {
    return lastFrame;
  }

  @Override
  public boolean isLasting() {
    return lasting;
  }

  @Override
  void build(GeometryBuilder builder) {
    if (!built) {
      buildOnce(builder);
    }
  }

  @Override
  void coarsen(GeometryBuilder builder) {
    if (!coarsened) {
      coarsenOnce(builder);
    }
  }

  long bytes() {
    long bytes = OVERHEAD + geometryBytes;
    for (PlacedShape use = firstUse; use != null; use = use.next) {
      bytes += use.bytes();
    }
    return bytes;
  }

  private synchronized void buildOnce(GeometryBuilder builder) {
    if (!built) {
      builder.build(this);
      outline = outline.points() == 0 ? NO_POLYGON : outline.copy();

      account();
      built = true;
    }
  }

  private synchronized void coarsenOnce(GeometryBuilder builder) {
    if (!coarsened) {
      coarse = builder.coarsen(this, builder.spare).copy();
      account();
      coarsened = true;
    }
  }

  private void account() {
    cached.add(geometryBytes() - geometryBytes);
    geometryBytes = geometryBytes();
  }

  private static int bakedHash(Placement at) {
    return at.baked ? 31 * at.bakedTransform.hashCode() + (at.cut ? at.clip.edgeHash() : 0) : 0;
  }
}
