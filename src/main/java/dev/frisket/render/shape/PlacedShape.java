package dev.frisket.render.shape;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.route.EdgeMode;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.FixedPolygon;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.PixelSnap;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * One use of a shape in a frame, with what the same use in the next frame may need again: its copy
 * of the mesh on the GPU and, once it has stood still for a frame, its coverage.
 */
public final class PlacedShape {
  /**
   * The side in tiles of a block, which is the coarser unit in which large sampled fills are
   * culled.
   */
  public static final int BLOCK = 4;

  /** The cost of a use apart from its coverage. */
  private static final int OVERHEAD = 220;

  /** From its geometry to pixels; always affine. */
  public final Matrix3d matrix = new Matrix3d().zero();

  /** The rectangle that it is cut to. */
  public final Box clip = new Box();

  /** The generation of the mesh buffer that holds its copy of the mesh, or 0 for none. */
  public long generation;

  /** Where that copy's indices start. */
  public int firstIndex;

  /** The entry in the slot table through which that copy finds its transform and paint. */
  public int slot;

  final Geometry shape;

  /** The shape's next use. */
  @Nullable PlacedShape next;

  /** Whether it is where it was when last drawn. */
  boolean still;

  /** Its coverage, while it is still. */
  @Nullable Coverage retainedCoverage;

  /** Until then, its place in the queue that holds its coverage. */
  int place;

  /** Whether it has no tiles but is large, and so has its coverage in blocks. */
  boolean blocks;

  /** Whether it waits in a queue, or a thread is at work on it. */
  volatile boolean pending;

  PlacedShape(Geometry shape) {
    this.shape = shape;
  }

  /** Returns whether its shape is in the cache, rather than made for this one draw. */
  public boolean isRetained() {
    return shape instanceof CachedGeometry;
  }

  /** Returns whether this will have edge tiles whatever its geometry is. */
  public boolean wantsTiles() {
    return shape.edges != EdgeMode.SAMPLED;
  }

  /** Returns whether this, once prepared, has edge tiles. */
  public boolean isTiled() {
    return shape.tiled;
  }

  /** Returns whether this is drawn from a mesh on the GPU. */
  public boolean isMesh() {
    return shape.isMesh();
  }

  /** Returns whether this has no tiles but is large, and so has its coverage in blocks. */
  public boolean hasBlocks() {
    return blocks;
  }

  /** Returns whether this is a stroke. */
  public boolean isStroke() {
    return shape.stroke != null;
  }

  /** Returns whether this is a fill by the even-odd rule. */
  public boolean isEvenOdd() {
    return shape.rule == FillRule.EVEN_ODD;
  }

  /** Returns whether this is a stroke that is drawn wider and fainter than it is. */
  public boolean isWidened() {
    return shape.widened;
  }

  /** Returns whether the prepared geometry is convex. */
  public boolean isConvex() {
    return shape.convex;
  }

  /** Returns the triangles of a prepared mesh. */
  public Mesh mesh() {
    return shape.mesh;
  }

  /** Sets a box to the bounds of a prepared shape that has no tiles, in pixels. */
  public Box bounds(Box out) {
    return out.set(shape.bounds).transform(matrix);
  }

  /** Sets a polygon to what to stencil, unless this is a mesh or is mostly edge. */
  public FixedPolygon stencilOutline(PixelSnap snap, FixedPolygon out) {
    out.set(shape.coarse, matrix);
    return shape.isSnapped() ? snap.snap(out, clip) : out;
  }

  /** Returns whether what is retained serves, so that there is nothing to prepare. */
  boolean isReady() {
    return retainedCoverage != null
        || (shape instanceof CachedGeometry retained
            && retained.isBuilt()
            && shape.isMesh()
            && shape.outline.points() == 0);
  }

  void setPending(boolean waits) {
    if (pending != waits) {
      pending = waits;
    }
  }

  FixedPolygon cut(FixedPolygon pixels) {
    return pixels.cut(clip.left, clip.top, clip.right, clip.bottom);
  }

  void moveTo(Placement at) {
    still = isRetained() && matrix.equals(at.matrix) && clip.hasEdgesOf(at.clip);
    if (!still) {
      matrix.set(at.matrix);
      clip.set(at.clip);
      retain(null);
    }
  }

  void retain(@Nullable Coverage coverage) {
    if (coverage != retainedCoverage && shape instanceof CachedGeometry retained) {
      long before = bytes();
      retainedCoverage = coverage;
      retained.cached.add(bytes() - before);
    }
  }

  long bytes() {
    return OVERHEAD + (retainedCoverage == null ? 0 : retainedCoverage.bytes());
  }
}
