package dev.frisket.geom;

import dev.frisket.geom.outline.Segments;

/**
 * Finds points and parts by their distance along a path. The subpaths follow each other, and the
 * gaps between them count for nothing. A measure is immutable; keep it for as long as the path.
 */
public final class PathMeasure {
  /** A point on a path, and the angle in radians at which the path goes on from there. */
  public record Position(double x, double y, double angle) {}

  private final Segments segments;
  private final FillRule fillRule;

  private PathMeasure(VectorPath path) {
    segments = Segments.of(path);
    fillRule = path.fillRule();
  }

  /** Measures a path. */
  public static PathMeasure of(VectorPath path) {
    return new PathMeasure(path);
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
    return segments.at(requireNumber(distance));
  }

  /**
   * Returns the part between two distances, each cut to the path's ends. Curves stay curves, and a
   * closed subpath that is wholly in it stays closed. It is empty unless {@code from} is the
   * lesser.
   *
   * @throws IllegalArgumentException if a distance is NaN
   */
  public VectorPath part(double from, double to) {
    return segments.part(requireNumber(from), requireNumber(to)).withFillRule(fillRule);
  }

  private static double requireNumber(double distance) {
    if (Double.isNaN(distance)) {
      throw new IllegalArgumentException("a distance along a path must be a number, not NaN");
    }
    return distance;
  }
}
