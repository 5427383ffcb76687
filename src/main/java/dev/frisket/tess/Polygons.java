package dev.frisket.tess;

import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Convexity, convex hulls, and how thin or dense a polygon is. */
public final class Polygons {
  /** A turn of less than this many radians is rounding. */
  private static final double STRAIGHT = 1e-9;

  /** The least ratio of a rule's longest edge to its width. */
  private static final double MIN_RULE_ASPECT = 32;

  private static final int ROWS = 1024;

  private Polygons() {}

  /** Returns whether a polygon is one contour that turns one way, once round. */
  public static boolean isConvex(Polygon p) {
    return p.contours() == 1 && convexTurn(p) != 0;
  }

  /** Returns the sum of the areas of a polygon's contours, whichever way each runs. */
  public static double area(Polygon p) {
    double twice = 0;
    for (int contour = 0; contour < p.contours(); contour++) {
      double signed = 0;
      for (int start = p.start(contour), i = start + 2; i < p.end(contour); i++) {
        signed += turn(p, start, i - 1, i);
      }
      twice += Math.abs(signed);
    }
    return twice / 2;
  }

  /**
   * Returns the mean width of a polygon, or of a quadrilateral in it, that is a rule: slender, and
   * made mostly of level and upright edges. A thin one can run between samples for all of its
   * length. Without any, it returns infinity.
   */
  public static double ruleWidth(Polygon p) {
    double least = Double.POSITIVE_INFINITY;
    double area = 0;
    double length = 0;
    double ruled = 0;
    double longest = 0;
    for (int contour = 0; contour < p.contours(); contour++) {
      int start = p.start(contour);
      double twiceArea = 0;
      double perimeter = 0;
      double straight = 0;
      double longestHere = 0;
      for (int i = start, from = p.end(contour) - 1; i < p.end(contour); from = i++) {
        double dx = p.x(i) - p.x(from);
        double dy = p.y(i) - p.y(from);
        double edge = Math.abs(dx) + Math.abs(dy);
        twiceArea += (p.x(from) - p.x(start)) * dy - (p.y(from) - p.y(start)) * dx;
        perimeter += edge;
        if (dx * dy == 0) {
          straight += edge;
          longestHere = Math.max(longestHere, edge);
        }
      }
      if (p.end(contour) - start == 4) {
        least = Math.min(least, ruleWidth(twiceArea, perimeter, straight, longestHere));
      }
      area += twiceArea;
      length += perimeter;
      ruled += straight;
      longest = longestHere > longest ? longestHere : longest;
    }
    return Math.min(least, ruleWidth(area, length, ruled, longest));
  }

  private static double ruleWidth(
      double twiceArea, double perimeter, double straight, double longest) {
    double width = Math.abs(twiceArea) / perimeter;
    boolean isRule = straight > 0.8 * perimeter && width > 0 && longest >= MIN_RULE_ASPECT * width;
    return isRule ? width : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns whether a polygon might wind more than so many times round a point. It cannot if no
   * level line meets more of its descents.
   */
  public static boolean mayWindOver(Polygon p, int limit) {
    if (p.points() <= 2 * limit) {
      return false;
    }
    int descents = 0;
    for (int i = 2; i < p.points(); i++) {
      descents += p.y(i - 1) < p.y(i) && p.y(i - 2) >= p.y(i - 1) ? 1 : 0;
    }
    return descents + 2 * p.contours() > limit && mostDescentsInRow(p) > limit;
  }

  private static int mostDescentsInRow(Polygon p) {
    double top = p.y(0);
    double bottom = top;
    for (int i = 0; i < p.points(); i++) {
      top = Math.min(top, p.y(i));
      bottom = Math.max(bottom, p.y(i));
    }
    double scale = bottom > top ? ROWS / (bottom - top) : 0;
    int[] changes = new int[(int) ((bottom - top) * scale) + 2];
    for (int contour = 0; contour < p.contours(); contour++) {
      boolean descending = false;
      for (int i = p.start(contour), from = p.end(contour) - 1; i < p.end(contour); from = i++) {
        if (p.y(from) < p.y(i)) {
          // An edge that goes on with a descent starts in a row that is counted already.
          changes[(int) ((p.y(from) - top) * scale) + (descending ? 1 : 0)]++;
          changes[(int) ((p.y(i) - top) * scale) + 1]--;
        }
        descending = p.y(from) < p.y(i) || (descending && p.y(from) == p.y(i));
      }
    }
    int most = 0;
    for (int row = 0, count = 0; row < changes.length; row++) {
      count += changes[row];
      most = Math.max(most, count);
    }
    return most;
  }

  /** Returns 1 or -1 for the way that a convex contour turns, and 0 for any other contour. */
  private static int convexTurn(Polygon p) {
    int start = 0;
    int end = p.end(0);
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

  /**
   * Returns twice the area of the triangle of three points, positive if it turns from x towards y.
   */
  public static double turn(Polygon p, int a, int b, int c) {
    return (p.x(b) - p.x(a)) * (p.y(c) - p.y(a)) - (p.y(b) - p.y(a)) * (p.x(c) - p.x(a));
  }
}
