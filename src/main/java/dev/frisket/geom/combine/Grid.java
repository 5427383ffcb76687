package dev.frisket.geom.combine;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import org.joml.Vector2dc;

/** The integer grid that two paths are rounded to. Its unit is a power of two. */
record Grid(double originX, double originY, double unit) {
  /** With this many bits across, twice a cross product fits in a long. */
  private static final int BITS = 29;

  /** Points no further apart than this many units differ only by rounding. */
  private static final int NOISE = 4;

  /** A point of the grid. Points are ordered by x, and then by y. */
  record Point(int x, int y) implements Comparable<Point> {
    @Override
    public int compareTo(Point other) {
      return x != other.x ? Integer.compare(x, other.x) : Integer.compare(y, other.y);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Point point && x == point.x && y == point.y;
    }

    /** Round coordinates end in many zero bits, which a record's own hash would keep. */
    @Override
    public int hashCode() {
      return Long.hashCode((((long) x << 32) + y) * 0x9E3779B97F4A7C15L);
    }

    boolean isNear(Point other) {
      return Math.abs(x - other.x) <= NOISE && Math.abs(y - other.y) <= NOISE;
    }
  }

  static Grid around(VectorPath first, VectorPath second) {
    Rect a = first.bounds();
    Rect b = second.bounds();
    Rect both = first.isEmpty() ? b : second.isEmpty() ? a : a.union(b);
    double size = Math.max(both.width(), both.height());
    double distance = Math.max(Math.abs(both.x()), Math.abs(both.y())) + size;
    if (!(distance < 1e100)) {
      throw new IllegalArgumentException(
          "a path is too large to combine; keep its coordinates under 1e100");
    }
    // Far from the origin, doubles themselves are coarser than the size would allow.
    double unit = Math.max(Math.scalb(2.0, Math.getExponent(size) - BITS), 16 * Math.ulp(distance));
    return new Grid(both.x(), both.y(), unit);
  }

  Point round(Vector2dc point) {
    return new Point(
        (int) Math.round((point.x() - originX) / unit),
        (int) Math.round((point.y() - originY) / unit));
  }

  /** Returns the distance, in the paths' units, that rounding can account for. */
  double noise() {
    return NOISE * unit;
  }
}
