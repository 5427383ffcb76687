package dev.frisket.geom;

import dev.frisket.geom.outline.Segments;

/**
 * Finds points by their distance along a path. The subpaths follow each other, and the gaps between
 * them count for nothing. A measure is immutable; keep it for as long as the path.
 */
public final class PathMeasure {
  /** A point on a path, and the angle in radians at which the path goes on from there. */
  public record Position(double x, double y, double angle) {}

  private final Segments segments;

  private PathMeasure(Segments segments) {
    this.segments = segments;
  }

  /** Measures a path. */
  public static PathMeasure of(VectorPath path) {
    return new PathMeasure(Segments.of(path));
  }

  /** Returns the length of all subpaths. */
  public double length() {
    return segments.length();
  }

  /**
   * Returns the position at a distance from the start, or the nearer end if the distance is off the
   * path. A path with no length has one position: its first point, or else the origin.
   *
   * @throws IllegalArgumentException if the distance is NaN
   */
  public Position at(double distance) {
    if (Double.isNaN(distance)) {
      throw new IllegalArgumentException("a distance along a path must be a number, not NaN");
    }
    return segments.at(distance);
  }
}
