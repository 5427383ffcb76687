package dev.frisket.geom.combine;

import dev.frisket.geom.combine.Grid.Point;
import dev.frisket.geom.combine.KdTree.BoundsTest;
import dev.frisket.geom.outline.Box;

/**
 * The tests by which a {@link KdTree} is searched along a line. They heed its direction, since the
 * bounding box of a long slanted line holds nearly everything.
 */
final class BoundsTests {
  private BoundsTests() {}

  /** Returns the test for points that lie within a margin, on each axis, of a line's points. */
  static BoundsTest near(double x0, double y0, double x1, double y1, double margin) {
    Box reach = new Box().include(x0, y0).include(x1, y1).pad(margin);
    double dx = x1 - x0;
    double dy = y1 - y0;
    double slack = margin * (Math.abs(dx) + Math.abs(dy));
    return (low, high) ->
        meets(reach, low, high)
            && dx * ((dx > 0 ? high : low)[1] - y0) - dy * ((dy > 0 ? low : high)[0] - x0) >= -slack
            && dx * ((dx > 0 ? low : high)[1] - y0) - dy * ((dy > 0 ? high : low)[0] - x0) <= slack;
  }

  /** Returns whether a point lies in a box or on its edge. */
  static boolean holds(Box box, double x, double y) {
    return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
  }

  /** Returns whether bounds of points meet a box. */
  static boolean meets(Box box, double[] low, double[] high) {
    return low[0] <= box.right && high[0] >= box.left && low[1] <= box.bottom && high[1] >= box.top;
  }

  /** Returns the coordinates of an edge for {@link #crossing}: its lesser end, then its greater. */
  static double[] ends(Edge edge) {
    Edge ascending = edge.ascending();
    return new double[] {
      ascending.from().x(), ascending.from().y(), ascending.to().x(), ascending.to().y()
    };
  }

  /**
   * Returns the test for edges that cross one, and whose lesser end lies no further left than its
   * own. Two edges cross if each has its ends on opposite sides of the other.
   */
  static BoundsTest crossing(Edge ascending) {
    Point from = ascending.from();
    Point to = ascending.to();
    int top = Math.min(from.y(), to.y());
    int bottom = Math.max(from.y(), to.y());
    return (low, high) ->
        high[0] >= from.x()
            && low[0] <= to.x()
            && Math.min(low[1], low[3]) <= bottom
            && Math.max(high[1], high[3]) >= top
            && (mayPart(ascending, low, high, 0, 2) || mayPart(ascending, low, high, 2, 0))
            && ((mayTurn(from, low, high, 0, 2) && mayTurn(to, low, high, 2, 0))
                || (mayTurn(from, low, high, 2, 0) && mayTurn(to, low, high, 0, 2)));
  }

  /**
   * Returns whether an edge may have one end of the bounded edges on its right, and the other on
   * its left. An end is given by the index of its x.
   */
  private static boolean mayPart(Edge edge, double[] low, double[] high, int right, int left) {
    return furthest(edge, low, high, right) > 0 && furthest(edge, high, low, left) < 0;
  }

  /** Returns the greatest {@link Edge#side} in a box, or with its bounds swapped the least. */
  private static long furthest(Edge edge, double[] low, double[] high, int end) {
    long x = (long) (edge.dy() > 0 ? low : high)[end];
    long y = (long) (edge.dx() > 0 ? high : low)[end + 1];
    return edge.dx() * (y - edge.from().y()) - edge.dy() * (x - edge.from().x());
  }

  /** Returns whether, seen from a point, the way from one end to the other may turn right. */
  private static boolean mayTurn(Point point, double[] low, double[] high, int first, int second) {
    long most =
        greatestProduct(
            (long) low[first] - point.x(), (long) high[first] - point.x(),
            (long) low[second + 1] - point.y(), (long) high[second + 1] - point.y());
    long negatedLeast =
        greatestProduct(
            point.y() - (long) high[first + 1], point.y() - (long) low[first + 1],
            (long) low[second] - point.x(), (long) high[second] - point.x());
    return most + negatedLeast > 0;
  }

  /** Returns the greatest product of a number from one range and a number from another. */
  private static long greatestProduct(long low, long high, long otherLow, long otherHigh) {
    return Math.max(
        Math.max(low * otherLow, low * otherHigh), Math.max(high * otherLow, high * otherHigh));
  }
}
