package dev.frisket.chromium.path;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Tessellator;
import org.jspecify.annotations.Nullable;

/** The area that a path's fill or its stroke marks. Its shape never changes. */
public abstract sealed class PathRegion permits FillRegion, StrokeRegion {
  /** The error, as a part of the region's size, of the points that a hull is made from. */
  static final double HULL_TOLERANCE = 1.0 / 4096;

  final VectorPath path;
  private volatile @Nullable Hull hull;
  private volatile boolean retired;

  PathRegion(VectorPath path) {
    this.path = path;
  }

  /** Returns a tight box round the region. */
  public abstract Rect box();

  /** Returns a box round the region that costs little to find. */
  public abstract Rect roughBox();

  /** Returns whether the triangles depend on the tolerance. */
  public abstract boolean isCurved();

  /** Adds the region's triangles to a mesh, or only those inside a window. */
  public abstract void tessellate(
      Tessellator tessellator, double tolerance, @Nullable Rect window, Mesh mesh);

  abstract Hull findHull();

  /** Returns a convex polygon close round the region. */
  public final Hull hull() {
    Hull known = hull;
    if (known == null) {
      known = findHull();
      hull = known;
    }
    return known;
  }

  /** Returns whether no path has this region any more, so that its triangles can go. */
  public final boolean isRetired() {
    return retired;
  }

  final void retire() {
    retired = true;
  }
}
