package dev.frisket.chromium.path;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.FillEncoder;
import dev.frisket.tess.patch.StrokeEncoder;
import dev.frisket.tess.patch.Viewing;
import org.jspecify.annotations.Nullable;

/** The area that a path's fill or its stroke marks. Its shape never changes. */
public abstract sealed class PathRegion permits FillRegion, StrokeRegion {
  /** The error, as a part of the region's size, of the points that a hull is made from. */
  static final double HULL_TOLERANCE = 1.0 / 4096;

  /** One context's scratch space. */
  public record Encoders(FillEncoder fills, StrokeEncoder strokes) {}

  final VectorPath path;
  private volatile @Nullable Hull hull;

  PathRegion(VectorPath path) {
    this.path = path;
  }

  /** Returns a tight box round the region. */
  public abstract Rect box();

  /** Returns a box round the region that costs little to find. */
  public abstract Rect roughBox();

  /** Encodes the region as patches. With a window, the viewing must have its scale too. */
  public abstract void encode(Viewing viewing, Encoders encoders, EncodedPath out);

  /** Returns the radius of its pen, or 0 for a fill. */
  public double radius() {
    return 0;
  }

  /** Returns by how much to multiply a scale, to flatten it as finely as its path asks for. */
  public double detail(double scale) {
    return 1;
  }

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
}
