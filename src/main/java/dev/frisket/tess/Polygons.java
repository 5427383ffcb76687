package dev.frisket.tess;

import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Convexity and convex hulls. */
public final class Polygons {
  private Polygons() {}

  /** Returns whether a polygon is one contour that turns one way, once round. */
  public static boolean isConvex(Polygon p) {
    if (p.contours() != 1) {
      return false;
    }
    int n = p.points();
    boolean turnsLeft = false;
    boolean turnsRight = false;
    int reversals = 0;
    double lastDx = 0;
    double lastDy = 0;
    double across = 0;
    // The first edges come again at the end, so that the corner between last and first counts.
    for (int i = 0, from = n - 1; i <= n; from = i++ % n) {
      double dx = p.x(i % n) - p.x(from);
      double dy = p.y(i % n) - p.y(from);
      if (dx == 0 && dy == 0) {
        continue;
      }
      double turn = lastDx * dy - lastDy * dx;
      boolean doublesBack = turn == 0 && lastDx * dx + lastDy * dy < 0;
      turnsLeft |= turn < 0 || doublesBack;
      turnsRight |= turn > 0 || doublesBack;
      reversals += across * dx < 0 ? 1 : 0;
      if ((turnsLeft && turnsRight) || reversals > 2) {
        return false;
      }
      across = dx == 0 ? across : dx;
      lastDx = dx;
      lastDy = dy;
    }
    return true;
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
