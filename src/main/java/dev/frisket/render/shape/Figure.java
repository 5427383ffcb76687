package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.Mesh;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * One use of a shape in a frame, with what the same use in the next frame may need again: its copy
 * of the mesh on the GPU and, once it has stood still for a frame, its coverage.
 */
public final class Figure {
  /** The side of a block, in tiles. */
  public static final int BLOCK = 4;

  /** The cost of a figure apart from its coverage. */
  private static final int OVERHEAD = 220;

  /** From its geometry to pixels; always affine. */
  public final Matrix3d matrix = new Matrix3d().zero();

  /** The rectangle that it is cut to. */
  public final Box clip = new Box();

  /** Which filling of the GPU's mesh buffer holds its copy of the mesh; 0 for none. */
  public long generation;

  /** Where that copy's indices start. */
  public int firstIndex;

  /** The entry in the slot table through which that copy finds its transform and paint. */
  public int slot;

  final Shape shape;

  /** The shape's next use. */
  @Nullable Figure next;

  boolean insideClip;

  /** Whether it is where it was when last drawn. */
  boolean still;

  /** Its coverage, while it is still. */
  @Nullable Coverage kept;

  /** Until then: which workshop measured it for this pass, and as which shape of its sheet. */
  int workshop;

  int section;

  Figure(Shape shape) {
    this.shape = shape;
  }

  /** Returns whether this has edge tiles. */
  public boolean isTiled() {
    return shape.tiled;
  }

  /** Returns whether this is drawn from a mesh that stays on the GPU. */
  public boolean isMesh() {
    return shape.isMesh();
  }

  /** Returns whether this has no tiles but is large, and so has its coverage in blocks. */
  public boolean hasBlocks() {
    return !shape.tiled && shape.outline.points() > 0;
  }

  /** Returns whether this is a stroke. */
  public boolean isStroke() {
    return shape.stroke != null;
  }

  /** Returns whether the prepared geometry is convex. */
  public boolean isConvex() {
    return shape.convex;
  }

  /** Returns the triangles of a prepared mesh. */
  public Mesh mesh() {
    return shape.mesh;
  }

  /** Sets a box to the bounds of a prepared figure that has no tiles, in pixels. */
  public Box bounds(Box out) {
    return out.set(shape.bounds).transform(matrix);
  }

  /** Returns what to stencil, unless this is a mesh. */
  public Polygon stencilOutline() {
    return shape.coarse;
  }

  /** Returns whether what is retained serves, so that there is nothing to prepare. */
  public boolean isReady() {
    return kept != null || (shape.isBuilt() && !hasCoverage());
  }

  boolean hasCoverage() {
    return shape.tiled || hasBlocks();
  }

  void moveTo(Placement at) {
    still = matrix.equals(at.matrix) && clip.hasEdgesOf(at.clip);
    if (!still) {
      matrix.set(at.matrix);
      clip.set(at.clip);
      insideClip = at.insideClip;
      if (kept != null) {
        shape.cached.add(-kept.bytes());
        kept = null;
      }
    }
  }

  void keep(Coverage coverage) {
    kept = coverage.copy();
    shape.cached.add(kept.bytes());
  }

  long bytes() {
    return OVERHEAD + (kept == null ? 0 : kept.bytes());
  }
}
