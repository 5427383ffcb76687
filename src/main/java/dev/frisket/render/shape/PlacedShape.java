package dev.frisket.render.shape;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.outline.Box;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.FixedPolygon;
import dev.frisket.tess.PixelSnap;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * One use of a shape in a frame, with what the same use in the next frame may need again: its
 * coverage, once it has stood still for a frame.
 */
public final class PlacedShape {

  /** The cost of a use apart from its coverage. */
  private static final int OVERHEAD = 220;

  /** From its geometry to pixels; always affine. */
  public final Matrix3d matrix = new Matrix3d().zero();

  /** The rectangle that it is cut to. */
  public final Box clip = new Box();

  final Geometry shape;

  /** The shape's next use. */
  @Nullable PlacedShape next;

  /** Whether it is where it was when last drawn. */
  boolean still;

  /** Its coverage, while it is still. */
  @Nullable Coverage retainedCoverage;

  /** Until then, its place in the queue that holds its coverage. */
  int place;

  /** Whether it waits in a queue, or a thread is at work on it. */
  volatile boolean pending;

  PlacedShape(Geometry shape) {
    this.shape = shape;
  }

  /** Returns whether its shape is in the cache, rather than made for this one draw. */
  public boolean isRetained() {
    return shape instanceof CachedGeometry;
  }

  /** Returns whether this is a fill by the even-odd rule. */
  public boolean isEvenOdd() {
    return shape.rule == FillRule.EVEN_ODD;
  }

  /** Sets a polygon to what to stencil, unless this is mostly edge. */
  public FixedPolygon stencilOutline(PixelSnap snap, FixedPolygon out) {
    out.set(shape.coarse, matrix);
    return shape.isSnapped() ? snap.snap(out, clip) : out;
  }

  /** Returns whether what is retained serves, so that there is nothing to prepare. */
  boolean isReady() {
    return retainedCoverage != null;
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
