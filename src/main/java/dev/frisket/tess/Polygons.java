package dev.frisket.tess;

import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Convexity and convex hulls. */
public final class Polygons {
  /** A turn of less than this many radians is rounding. */
  private static final double STRAIGHT = 1e-9;

  private Polygons() {}

  /** Returns whether a polygon is one contour that turns one way, once round. */
  public static boolean isConvex(Polygon p) {
    return p.contours() == 1 && convexTurn(p, 0) != 0;
  }

  /** Returns whether a polygon is two convex contours that turn opposite ways. */
  public static boolean isRing(Polygon p) {
    return p.contours() == 2 && convexTurn(p, 0) * convexTurn(p, 1) < 0;
  }

  /** Returns 1 or -1 for the way that a convex contour turns, and 0 for any other contour. */
  private static int convexTurn(Polygon p, int contour) {
    int start = p.start(contour);
    int end = p.end(contour);
    int way = 0;
    int reversals = 0;
    double lastDx = 0;
    double lastDy = 0;
    double across = 0;
    // The first edge comes again at the end, so that the corner between last and first counts.
    for (int i = start, from = end - 1; i <= end; from = i++) {
      double dx = p.x(i == end ? start : i) - p.x(from);
      double dy = p.y(i == end ? start : i) - p.y(from);
      if (dx == 0 && dy == 0) {
        if (i == start) {
          return 0;
        }
        continue;
      }
      double turn = lastDx * dy - lastDy * dx;
      double ahead = lastDx * dx + lastDy * dy;
      if (Math.abs(turn) > STRAIGHT * ahead) {
        int sign = (int) Math.signum(turn);
        if (sign == 0 || sign == -way) {
          return 0;
        }
        way = sign;
      }
      reversals += across * dx < 0 ? 1 : 0;
      across = dx == 0 ? across : dx;
      lastDx = dx;
      lastDy = dy;
    }
    return reversals <= 2 ? way : 0;
  }

  /**
   * Returns the convex hull of all of a polygon's points, turning from the x axis towards the y
   * axis, by Andrew's monotone chain. It is empty if the points lie on a line.
   */
  public static Polygon convexHull(Polygon p) {
    Integer[] sorted = IntStream.range(0, p.points()).boxed().toArray(Integer[]::new);
    Arrays.sort(sorted, Comparator.<Integer>comparingDouble(p::x).thenComparingDouble(p::y));
    var hull = new Polygon();
    int[] kept = new int[sorted.length];
    for (boolean forwards : new boolean[] {true, false}) {
      int size = 0;
      for (int i = 0; i < sorted.length; i++) {
        int point = sorted[forwards ? i : sorted.length - 1 - i];
        while (size >= 2 && turn(p, kept[size - 2], kept[size - 1], point) <= 0) {
          size--;
        }
        kept[size++] = point;
      }
      for (int i = 0; i < size - 1; i++) {
        hull.add(p.x(kept[i]), p.y(kept[i]));
      }
    }
    hull.closeContour();
    return hull;
  }

  private static double turn(Polygon p, int a, int b, int c) {
    return (p.x(b) - p.x(a)) * (p.y(c) - p.y(a)) - (p.y(b) - p.y(a)) * (p.x(c) - p.x(a));
  }
}
