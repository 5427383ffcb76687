package dev.frisket.tess;

import dev.frisket.geom.outline.Polygon;

/**
 * Thins a polygon in pixels down to what the stencil needs once edge tiles are drawn. The centre of
 * a pixel that no edge touches is half a pixel from the outline, so points within that of a chord
 * can go (Douglas and Peucker), and so can contours too narrow to hold a tile.
 */
public final class Coarsener {
  /** Half a pixel, less what a rasteriser with four bits of sub-pixel precision may add. */
  private static final double TOLERANCE = 0.45;

  /** Keeping one point in so many bounds the cost, which is quadratic at worst. */
  private static final int LONGEST_RUN = 256;

  private Coarsener() {}

  /** Replaces {@code out} with the thinned polygon. */
  public static Polygon coarsen(Polygon in, Polygon out) {
    out.clear();
    for (int contour = 0; contour < in.contours(); contour++) {
      int start = in.start(contour);
      int last = in.end(contour) - 1;
      if (canHoldTile(in, start, last)) {
        for (int from = start; from < last; from += LONGEST_RUN) {
          addRun(in, from, Math.min(from + LONGEST_RUN, last), out);
        }
        out.add(in.x(last), in.y(last));
        out.closeContour();
      }
    }
    return out;
  }

  /** Adds a run's first point and those that matter before its last. */
  private static void addRun(Polygon in, int from, int to, Polygon out) {
    double dx = in.x(to) - in.x(from);
    double dy = in.y(to) - in.y(from);
    double inverse = 1 / Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
    // The bits of a distance sort as it does, so one maximum finds the point with no branch.
    long worst = 0;
    for (int i = from + 1; i < to; i++) {
      double x = in.x(i) - in.x(from);
      double y = in.y(i) - in.y(from);
      double along = clamp((x * dx + y * dy) * inverse);
      double distance = (x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy);
      worst = Math.max(worst, (Double.doubleToRawLongBits(distance) & -LONGEST_RUN) | (i - from));
    }
    int farthest = from + (int) (worst & (LONGEST_RUN - 1));
    if (Double.longBitsToDouble(worst) <= TOLERANCE * TOLERANCE) {
      out.add(in.x(from), in.y(from));
    } else {
      addRun(in, from, farthest, out);
      addRun(in, farthest, to, out);
    }
  }

  /** Holds a number from 0 to 1, in fewer steps than a minimum and a maximum of doubles take. */
  private static double clamp(double share) {
    return (Math.abs(share) - Math.abs(share - 1) + 1) / 2;
  }

  /** What holds a tile is that wide in every direction, so rotation does not change the answer. */
  private static boolean canHoldTile(Polygon in, int start, int last) {
    double left = in.x(last);
    double top = in.y(last);
    double right = left;
    double bottom = top;
    for (int i = start; i < last; i++) {
      left = Math.min(left, in.x(i));
      top = Math.min(top, in.y(i));
      right = Math.max(right, in.x(i));
      bottom = Math.max(bottom, in.y(i));
      if (right - left >= Coverage.TILE - 1 && bottom - top >= Coverage.TILE - 1) {
        return true;
      }
    }
    return false;
  }
}
