package dev.frisket.chromium.path;

import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Polygon;

/** Cuts polygons along lines, after Sutherland and Hodgman. What stays keeps its winding number. */
public final class Clipping {
  private Clipping() {}

  /** Returns the part of a polygon where {@code ax + by + c} is not negative. */
  public static Polygon toHalfPlane(Polygon p, double a, double b, double c) {
    var kept = new Polygon();
    for (int contour = 0; contour < p.contours(); contour++) {
      int end = p.end(contour);
      for (int i = p.start(contour), before = end - 1; i < end; before = i++) {
        double from = a * p.x(before) + b * p.y(before) + c;
        double to = a * p.x(i) + b * p.y(i) + c;
        // Going from the inner end gives an edge one crossing, whichever way it is walked.
        if (from >= 0 && to < 0) {
          addBetween(p, before, i, from / (from - to), kept);
        } else if (from < 0 && to >= 0) {
          addBetween(p, i, before, to / (to - from), kept);
        }
        if (to >= 0) {
          kept.addDistinct(p.x(i), p.y(i));
        }
      }
      kept.closeContour();
    }
    return kept;
  }

  static Polygon toBox(Polygon p, Rect box) {
    Polygon across = toHalfPlane(toHalfPlane(p, 1, 0, -box.x()), -1, 0, box.right());
    return toHalfPlane(toHalfPlane(across, 0, 1, -box.y()), 0, -1, box.bottom());
  }

  private static void addBetween(Polygon p, int from, int to, double t, Polygon out) {
    out.addDistinct(p.x(from) + t * (p.x(to) - p.x(from)), p.y(from) + t * (p.y(to) - p.y(from)));
  }
}
