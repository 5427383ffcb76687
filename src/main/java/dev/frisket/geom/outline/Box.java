package dev.frisket.geom.outline;

import dev.frisket.geom.Rect;
import org.joml.Matrix3dc;

/**
 * Mutable bounds, for work that must not allocate. It holds nothing when an edge passes its peer.
 */
public final class Box {
  /** Stands for no bound, and stays finite through a transform. */
  private static final double FAR = 1e100;

  public double left;
  public double top;
  public double right;
  public double bottom;

  /** Creates bounds around nothing. */
  public Box() {
    clear();
  }

  /** Returns a box with infinite edges, as the window of a flattener that is to skip nothing. */
  public static Box unbounded() {
    double far = Double.POSITIVE_INFINITY;
    return new Box().set(-far, -far, far, far);
  }

  /** Sets the edges. */
  public Box set(double left, double top, double right, double bottom) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  /** Copies other bounds. */
  public Box set(Box other) {
    return set(other.left, other.top, other.right, other.bottom);
  }

  /** Copies a rectangle. */
  public Box set(Rect rect) {
    return set(rect.x(), rect.y(), rect.right(), rect.bottom());
  }

  /** Becomes bounds around nothing. */
  public Box clear() {
    return set(FAR, FAR, -FAR, -FAR);
  }

  /** Becomes the whole plane. */
  public Box everything() {
    return set(-FAR, -FAR, FAR, FAR);
  }

  /** Returns whether this holds no point. A line or a single point is not empty. */
  public boolean isEmpty() {
    return !(left <= right && top <= bottom);
  }

  /** Returns whether this is more than a line. */
  public boolean hasArea() {
    return left < right && top < bottom;
  }

  /** Returns the width. */
  public double width() {
    return right - left;
  }

  /** Returns the height. */
  public double height() {
    return bottom - top;
  }

  /** Returns the longer side. */
  public double size() {
    return Math.max(width(), height());
  }

  /** Returns how far the furthest edge is from its axis. */
  public double magnitude() {
    return Math.max(Math.max(-left, right), Math.max(-top, bottom));
  }

  /** Returns whether other bounds lie wholly in these. */
  public boolean contains(Box other) {
    return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
  }

  /** Returns whether this and other bounds have a point in common, if only on their edges. */
  public boolean meets(Box other) {
    return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
  }

  /** Returns whether both ends of a line lie more than a margin past the same edge. */
  public boolean missesLine(double x0, double y0, double x1, double y1, double margin) {
    return (x0 < left - margin && x1 < left - margin)
        || (x0 > right + margin && x1 > right + margin)
        || (y0 < top - margin && y1 < top - margin)
        || (y0 > bottom + margin && y1 > bottom + margin);
  }

  /** Returns whether other bounds have the same edges. */
  public boolean hasEdgesOf(Box other) {
    return left == other.left && top == other.top && right == other.right && bottom == other.bottom;
  }

  /** Returns a hash of the edges as they are now. */
  public int edgeHash() {
    return Double.hashCode(((left * 31 + top) * 31 + right) * 31 + bottom);
  }

  /** Grows to hold other bounds. */
  public Box include(Box other) {
    return other.isEmpty()
        ? this
        : include(other.left, other.top).include(other.right, other.bottom);
  }

  /** Grows to hold a point. */
  public Box include(double x, double y) {
    return set(Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y));
  }

  /** Shrinks to the part inside other bounds. */
  public Box intersect(Box other) {
    set(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
    return isEmpty() ? clear() : this;
  }

  /** Moves every edge outwards. */
  public Box pad(double margin) {
    return isEmpty() ? this : set(left - margin, top - margin, right + margin, bottom + margin);
  }

  /** Moves by an offset. */
  public Box translate(double x, double y) {
    return isEmpty() ? this : set(left + x, top + y, right + x, bottom + y);
  }

  /** Grows to multiples of a step. */
  public Box roundOut(int step) {
    return set(
        Math.floor(left / step) * step,
        Math.floor(top / step) * step,
        Math.ceil(right / step) * step,
        Math.ceil(bottom / step) * step);
  }

  /** Moves each edge that is within a distance of a whole number onto it. A tie goes up. */
  public Box snap(double within) {
    return set(snap(left, within), snap(top, within), snap(right, within), snap(bottom, within));
  }

  /** Returns whether all edges are whole numbers. */
  public boolean hasWholeEdges() {
    return left % 1 == 0 && top % 1 == 0 && right % 1 == 0 && bottom % 1 == 0;
  }

  /** Shrinks to multiples of a step. */
  public Box roundIn(int step) {
    return set(
        Math.ceil(left / step) * step,
        Math.ceil(top / step) * step,
        Math.floor(right / step) * step,
        Math.floor(bottom / step) * step);
  }

  /** Becomes the bounds of its image, which has none if a perspective takes it past the horizon. */
  public Box transform(Matrix3dc m) {
    if (isEmpty()) {
      return this;
    }
    if (Matrices.isAffine(m)) {
      return transformAffine(m);
    }
    double x0 = left;
    double y0 = top;
    double x1 = right;
    double y1 = bottom;
    clear();
    boolean bounded =
        include(m, x0, y0) && include(m, x1, y0) && include(m, x0, y1) && include(m, x1, y1);
    return bounded ? this : everything();
  }

  /** Returns these bounds as a value. */
  public Rect toRect() {
    return isEmpty() ? new Rect(0, 0, 0, 0) : Rect.ofEdges(left, top, right, bottom);
  }

  /** Each edge takes, term by term, whichever old edge carries it furthest. */
  private Box transformAffine(Matrix3dc m) {
    double a = m.m00();
    double b = m.m01();
    double c = m.m10();
    double d = m.m11();
    set(
        a * (a < 0 ? right : left) + c * (c < 0 ? bottom : top) + m.m20(),
        b * (b < 0 ? right : left) + d * (d < 0 ? bottom : top) + m.m21(),
        a * (a < 0 ? left : right) + c * (c < 0 ? top : bottom) + m.m20(),
        b * (b < 0 ? left : right) + d * (d < 0 ? top : bottom) + m.m21());
    return left > -FAR && top > -FAR && right < FAR && bottom < FAR ? this : everything();
  }

  private boolean include(Matrix3dc m, double x, double y) {
    double w = m.m02() * x + m.m12() * y + m.m22();
    double mappedX = (m.m00() * x + m.m10() * y + m.m20()) / w;
    double mappedY = (m.m01() * x + m.m11() * y + m.m21()) / w;
    include(mappedX, mappedY);
    return w > 0 && Math.abs(mappedX) + Math.abs(mappedY) < FAR;
  }

  private static double snap(double edge, double within) {
    double whole = Math.floor(edge + 0.5);
    return Math.abs(whole - edge) <= within ? whole : edge;
  }
}
