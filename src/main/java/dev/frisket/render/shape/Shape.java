package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.Mesh;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * A fill or stroke's geometry, and what a {@link Placement} said it is for. A unit of it is between
 * half a pixel and one on screen.
 */
final class Shape {
  static final Polygon NO_POLYGON = new Polygon();
  private static final Mesh NO_MESH = new Mesh();
  private static final Box NO_BOUNDS = new Box();

  /** The cost of a shape apart from its arrays and figures. */
  private static final int OVERHEAD = 250;

  final VectorPath path;
  final @Nullable Stroke stroke;

  /** The stroke's width, or more where it would be too thin for the samples to see. */
  final double width;

  /** The geometry is the path's times two to this power. */
  final int band;

  final boolean tiled;
  final boolean snapped;

  /** A transform that has gone into the geometry. */
  final @Nullable Matrix3d pose;

  /** A rectangle of pixels that the geometry has been cut to. */
  final @Nullable Box window;

  final int hash;
  final long firstFrame;

  /** The size of everything in the cache that this is in. */
  final LongAdder cached;

  long lastFrame;

  /** Whether it is known to be drawn again, because it has been or is part of a picture. */
  boolean lasting;

  /** For coverage, by pixel or by block: winds once round the inside. */
  Polygon outline = NO_POLYGON;

  /** For the stencil, where there is no mesh. */
  Polygon coarse = NO_POLYGON;

  /** For the stencil, when samples decide the edges and the geometry is whole. */
  Mesh mesh = NO_MESH;

  /** Around the geometry, when samples decide the edges. */
  Box bounds = NO_BOUNDS;

  boolean convex;

  private final Figure firstUse;
  private Figure lastUse;
  private volatile boolean built;

  Shape(VectorPath path, @Nullable Stroke stroke, Placement at, long frame, LongAdder cached) {
    this.path = path;
    this.stroke = stroke;
    this.cached = cached;
    width = at.width;
    band = at.band;
    tiled = at.tiled;
    snapped = at.snapped;
    pose = at.posed ? new Matrix3d(at.pose) : null;
    window = at.cut ? new Box().set(at.clip) : null;
    hash = hash(path, at);
    firstFrame = frame;
    firstUse = new Figure(this);
    lastUse = firstUse;
    cached.add(OVERHEAD + firstUse.bytes());
  }

  static int hash(VectorPath path, Placement at) {
    int hash = 31 * (31 * path.hashCode() + at.band) + Double.hashCode(at.width);
    if (at.posed) {
      hash = 31 * (31 * hash + at.pose.hashCode()) + (at.cut ? at.clip.edgeHash() : 0);
    }
    return hash * 0x9E3779B9;
  }

  boolean serves(VectorPath wanted, @Nullable Stroke pen, Placement at) {
    return band == at.band
        && tiled == at.tiled
        && snapped == at.snapped
        && width == at.width
        && (pose == null ? !at.posed : at.posed && pose.equals(at.pose))
        && (window == null ? !at.cut : at.cut && window.hasEdgesOf(at.clip))
        && Objects.equals(stroke, pen)
        && Objects.equals(path, wanted);
  }

  /** Returns a figure that this frame has not used. The nth use gets the same one each frame. */
  Figure use(long frame) {
    Figure use = frame == lastFrame ? lastUse.next : firstUse;
    if (use == null) {
      use = new Figure(this);
      lastUse.next = use;
      cached.add(use.bytes());
    }
    lastFrame = frame;
    if (lastUse != use) {
      lastUse = use;
    }
    return use;
  }

  boolean isMesh() {
    return !tiled && window == null;
  }

  boolean isBuilt() {
    return built;
  }

  /** Tessellates, unless another thread has done so for another use of this shape. */
  synchronized void build(ShapeBuilder builder) {
    if (!built) {
      builder.build(this);
      built = true;
      cached.add(geometryBytes());
    }
  }

  long bytes() {
    long bytes = OVERHEAD + geometryBytes();
    for (Figure use = firstUse; use != null; use = use.next) {
      bytes += use.bytes();
    }
    return bytes;
  }

  private long geometryBytes() {
    return built ? outline.bytes() + coarse.bytes() + mesh.bytes() : 0;
  }
}
