package dev.frisket.geom.combine;

import dev.frisket.geom.combine.Grid.Point;
import dev.frisket.geom.outline.Segment;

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

  Overlaps.Box box() {
    return new Overlaps.Box(
        Math.min(from.x(), to.x()),
        Math.min(from.y(), to.y()),
        Math.max(from.x(), to.x()),
        Math.max(from.y(), to.y()));
  }

  private double parameterAt(Point point) {
    return point.equals(to) ? end : start + (end - start) * along(point) / along(to);
  }
}
