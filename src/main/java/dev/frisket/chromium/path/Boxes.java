package dev.frisket.chromium.path;

import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.PolygonClipper;

/** Small sums on rectangles. */
public final class Boxes {
  /** The box of nothing. */
  public static final Rect NONE = new Rect(0, 0, 0, 0);

  private Boxes() {}

  /** Returns the longer side. */
  public static double size(Rect box) {
    return Math.max(box.width(), box.height());
  }

  /** Returns the x of the middle. */
  public static double centerX(Rect box) {
    return box.x() + box.width() / 2;
  }

  /** Returns the y of the middle. */
  public static double centerY(Rect box) {
    return box.y() + box.height() / 2;
  }

  /** Returns a box with the same middle whose sides are so many times as long. */
  public static Rect enlarge(Rect box, double factor) {
    double width = box.width() * factor;
    double height = box.height() * factor;
    return new Rect(centerX(box) - width / 2, centerY(box) - height / 2, width, height);
  }

  /** Returns whether one box lies within another. */
  public static boolean contains(Rect outer, Rect inner) {
    return outer.x() <= inner.x()
        && outer.y() <= inner.y()
        && outer.right() >= inner.right()
        && outer.bottom() >= inner.bottom();
  }

  /** Returns the box round a polygon's points. */
  public static Rect around(Polygon polygon) {
    return polygon.bounds(new Box()).toRect();
  }

  /** Sets a polygon to a box, turning from the x axis towards the y axis, and returns it. */
  public static Polygon corners(Rect box, Polygon polygon) {
    return polygon.setRectangle(box.x(), box.y(), box.right(), box.bottom());
  }

  static Rect grow(Rect box, double by) {
    return new Rect(box.x() - by, box.y() - by, box.width() + 2 * by, box.height() + 2 * by);
  }

  /** Returns the part of a polygon inside a box. */
  static Polygon clip(Polygon polygon, Rect box) {
    return new PolygonClipper().toBox(polygon, box.x(), box.y(), box.right(), box.bottom());
  }
}
