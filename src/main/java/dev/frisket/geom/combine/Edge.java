package dev.frisket.geom.combine;

import dev.frisket.geom.combine.Grid.Point;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Segment;
import org.joml.Vector2d;

/**
 * A straight edge on the grid, which stands for a segment between two of its parameters.
 *
 * @param step how the winding numbers change from the edge's left to its right, as seen on screen
 */
record Edge(Point from, Point to, Segment source, double start, double end, Winding step) {
  /** A winding number for each of the two paths. */
  record Winding(int first, int second) {
    static final Winding ZERO = new Winding(0, 0);

    Winding plus(Winding other) {
      return new Winding(first + other.first, second + other.second);
    }
  }

  /** Enough to place a point to within a unit of the grid. */
  private static final int BISECTIONS = 32;

  long dx() {
    return (long) to.x() - from.x();
  }

  long dy() {
    return (long) to.y() - from.y();
  }

  /** Returns twice the area of the triangle with a point: positive if that is on the right. */
  long side(Point point) {
    return dx() * (point.y() - from.y()) - dy() * (point.x() - from.x());
  }

  Edge reversed() {
    return new Edge(to, from, source, end, start, new Winding(-step.first, -step.second));
  }

  /** Returns this running from its lesser point to its greater. */
  Edge ascending() {
    return from.compareTo(to) < 0 ? this : reversed();
  }

  /** Returns this and an edge between the same points as one. */
  Edge merged(Edge other) {
    return new Edge(from, to, source, start, end, step.plus(other.step));
  }

  /** Returns the part of this between two points that lie near it. */
  Edge between(Point first, Point second) {
    return new Edge(first, second, source, parameterAt(first), parameterAt(second), step);
  }

  /** Returns how far along this a point lies, times the length. */
  long along(Point point) {
    return dx() * (point.x() - from.x()) + dy() * (point.y() - from.y());
  }

  Box box() {
    return new Box().include(from.x(), from.y()).include(to.x(), to.y());
  }

  /** A curve's speed can vary greatly even along a straight stretch, so this bisects. */
  private double parameterAt(Point point) {
    if (point.equals(from) || point.equals(to)) {
      return point.equals(to) ? end : start;
    }
    double share = (double) along(point) / along(to);
    if (source.isLine()) {
      return start + (end - start) * share;
    }
    Vector2d origin = source.point(start);
    Vector2d chord = source.point(end).sub(origin);
    double before = start;
    double after = end;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (before + after) / 2;
      if (source.point(middle).sub(origin).dot(chord) < share * chord.lengthSquared()) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return (before + after) / 2;
  }
}
