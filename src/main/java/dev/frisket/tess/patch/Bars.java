package dev.frisket.tess.patch;

import dev.frisket.geom.outline.Polygon;
import dev.frisket.tess.Polygons;

/**
 * Fills that are made of slender quadrilaterals, as the rules of a table often are. Left to the
 * samples, a thin one could run between them for all of its length.
 */
final class Bars {
  /** The least ratio of a long side to a short one. */
  private static final double MIN_ASPECT = 8;

  private Bars() {}

  /** Returns whether a polygon fills just the union of its contours, and each of those is a bar. */
  static boolean test(Polygon p, boolean evenOdd) {
    if (p.contours() == 0 || p.points() != 4 * p.contours() || (evenOdd && p.contours() > 1)) {
      return false;
    }
    double way = Math.signum(Polygons.turn(p, 0, 1, 2));
    for (int contour = 0; contour < p.contours(); contour++) {
      int first = 4 * contour;
      if (p.end(contour) != first + 4 || shortSide(p, first) < 0) {
        return false;
      }
      for (int i = 0; i < 4; i++) {
        if (!(way * Polygons.turn(p, first + i, corner(first, i + 1), corner(first, i + 2)) > 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Writes a polygon that has passed the test, and returns the width of its narrowest bar. */
  static double write(Polygon p, PatchWriter out) {
    double narrowest = Double.POSITIVE_INFINITY;
    for (int first = 0; first < p.points(); first += 4) {
      int side = shortSide(p, first);
      int a = corner(first, side);
      int b = corner(first, side + 1);
      int c = corner(first, side + 2);
      int d = corner(first, side + 3);
      int patch = out.add(Patch.QUAD, 0, p.x(a), p.y(a));
      out.setPoint(patch, 1, p.x(b), p.y(b));
      out.setPoint(patch, 2, p.x(d), p.y(d));
      out.setPoint(patch, 3, p.x(c), p.y(c));
      double twiceArea =
          Math.min(Math.abs(Polygons.turn(p, a, b, c)), Math.abs(Polygons.turn(p, b, c, d)));
      narrowest = Math.min(narrowest, twiceArea / Math.sqrt(squaredSide(p, first, side + 1)));
    }
    return narrowest;
  }

  /** Returns the first of two opposite sides that are far shorter than the others, or else -1. */
  private static int shortSide(Polygon p, int first) {
    for (int side = 0; side < 2; side++) {
      double shorter = Math.max(squaredSide(p, first, side), squaredSide(p, first, side + 2));
      double longer = Math.min(squaredSide(p, first, side + 1), squaredSide(p, first, side + 3));
      if (longer >= MIN_ASPECT * MIN_ASPECT * shorter) {
        return side;
      }
    }
    return -1;
  }

  private static double squaredSide(Polygon p, int first, int side) {
    double dx = p.x(corner(first, side + 1)) - p.x(corner(first, side));
    double dy = p.y(corner(first, side + 1)) - p.y(corner(first, side));
    return dx * dx + dy * dy;
  }

  private static int corner(int first, int index) {
    return first + (index & 3);
  }
}
