package dev.frisket.geom;

import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** An axis-aligned rectangle, by its top left corner and its size. */
public record Rect(double x, double y, double width, double height) {
  /**
   * Checks the size.
   *
   * @throws IllegalArgumentException if the size is negative or any value is NaN
   */
  public Rect {
    if (!(width >= 0 && height >= 0) || Double.isNaN(x) || Double.isNaN(y)) {
      throw new IllegalArgumentException(
          "a rectangle needs a place and a size of zero or more, not "
              + (width + " x " + height + " at " + x + ", " + y));
    }
  }

  /** Returns the rectangle with these edges. */
  public static Rect ofEdges(double left, double top, double right, double bottom) {
    return new Rect(left, top, right - left, bottom - top);
  }

  /** Returns the x of the right edge. */
  public double right() {
    return x + width;
  }

  /** Returns the y of the bottom edge. */
  public double bottom() {
    return y + height;
  }

  /** Returns whether this has no area. */
  public boolean isEmpty() {
    return width == 0 || height == 0;
  }

  /** Returns the smallest rectangle around both, even if one has no area. */
  public Rect union(Rect other) {
    return ofEdges(
        Math.min(x, other.x),
        Math.min(y, other.y),
        Math.max(right(), other.right()),
        Math.max(bottom(), other.bottom()));
  }

  /** Returns the part that lies in both, which is empty if they do not meet. */
  public Rect intersection(Rect other) {
    double left = Math.max(x, other.x);
    double top = Math.max(y, other.y);
    return ofEdges(
        left,
        top,
        Math.max(left, Math.min(right(), other.right())),
        Math.max(top, Math.min(bottom(), other.bottom())));
  }

  /** Returns the bounds of this rectangle under a transform. */
  public Rect transformed(Matrix3x2dc m) {
    double acrossX = m.m00() * width;
    double acrossY = m.m01() * width;
    double downX = m.m10() * height;
    double downY = m.m11() * height;
    return new Rect(
        m.m00() * x + m.m10() * y + m.m20() + Math.min(acrossX, 0) + Math.min(downX, 0),
        m.m01() * x + m.m11() * y + m.m21() + Math.min(acrossY, 0) + Math.min(downY, 0),
        Math.abs(acrossX) + Math.abs(downX),
        Math.abs(acrossY) + Math.abs(downY));
  }

  // Written out because a record's own are slow to link, and these are on the way to a first frame.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rect rect
        && Double.compare(x, rect.x) == 0
        && Double.compare(y, rect.y) == 0
        && Double.compare(width, rect.width) == 0
        && Double.compare(height, rect.height) == 0;
  }

  @Override
  public int hashCode() {
    int corner = 31 * Double.hashCode(x) + Double.hashCode(y);
    return 31 * (31 * corner + Double.hashCode(width)) + Double.hashCode(height);
  }
}
