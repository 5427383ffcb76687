package dev.frisket.tess;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;
import org.joml.Matrix3dc;

/**
 * Closed contours on screen, in fixed point. In whole numbers, what an outline adds to a row of
 * pixels it takes back exactly, and moving it by whole pixels changes nothing else.
 */
public final class FixedPolygon {
  /** The bits below the point. */
  public static final int SHIFT = 8;

  /** One pixel. */
  public static final int ONE = 1 << SHIFT;

  /** Added to a double, this leaves the nearest whole number in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Each point's x and y. */
  int[] coordinates = new int[256];

  /** For each contour, the index after its last coordinate. */
  int[] ends = new int[16];

  int contours;

  // No point lies outside these.
  int left;
  int top;
  int right;
  int bottom;

  private int[] spare = new int[256];

  /** Creates an empty polygon. */
  public FixedPolygon() {}

  /** Becomes a polygon under an affine transform, which must leave it within a million pixels. */
  public FixedPolygon set(Polygon in, Matrix3dc m) {
    reserve(2 * in.points(), in.contours());
    for (int contour = 0; contour < contours; contour++) {
      ends[contour] = 2 * in.end(contour);
    }
    double xx = m.m00() * ONE;
    double xy = m.m10() * ONE;
    double x0 = m.m20() * ONE;
    double yx = m.m01() * ONE;
    double yy = m.m11() * ONE;
    double y0 = m.m21() * ONE;
    int[] out = coordinates;
    int minX = Integer.MAX_VALUE;
    int minY = Integer.MAX_VALUE;
    int maxX = Integer.MIN_VALUE;
    int maxY = Integer.MIN_VALUE;
    for (int i = 0, points = in.points(); i < points; i++) {
      int x = round(xx * in.x(i) + xy * in.y(i) + x0);
      int y = round(yx * in.x(i) + yy * in.y(i) + y0);
      out[2 * i] = x;
      out[2 * i + 1] = y;
      minX = Math.min(minX, x);
      minY = Math.min(minY, y);
      maxX = Math.max(maxX, x);
      maxY = Math.max(maxY, y);
    }
    setBounds(minX, minY, maxX, maxY);
    return this;
  }

  /**
   * Cuts this to a rectangle in pixels, keeping every winding number inside it (Sutherland and
   * Hodgman).
   */
  public FixedPolygon cut(double fromX, double fromY, double toX, double toY) {
    int minX = round(fromX * ONE);
    int minY = round(fromY * ONE);
    int maxX = round(toX * ONE);
    int maxY = round(toY * ONE);
    if (top < minY) {
      cutSide(coordinates, 1, minY, 1);
    }
    if (bottom > maxY) {
      cutSide(coordinates, 1, maxY, -1);
    }
    if (left < minX) {
      cutSide(coordinates, 0, minX, 1);
    }
    if (right > maxX) {
      cutSide(coordinates, 0, maxX, -1);
    }
    setBounds(
        Math.max(left, minX), Math.max(top, minY), Math.min(right, maxX), Math.min(bottom, maxY));
    return this;
  }

  /** Becomes the part of another polygon in some rows of tiles. */
  FixedPolygon setRows(FixedPolygon other, int firstRow, int endRow) {
    reserve(0, other.contours);
    System.arraycopy(other.ends, 0, ends, 0, contours);
    setBounds(
        other.left,
        Math.max(other.top, firstRow * TILE * ONE),
        other.right,
        Math.min(other.bottom, endRow * TILE * ONE));
    cutSide(other.coordinates, 1, top, 1);
    cutSide(coordinates, 1, bottom, -1);
    return this;
  }

  int firstRow() {
    return top / (TILE * ONE);
  }

  /** Returns the row of tiles after the last that it has any area in. */
  int endRow() {
    return (bottom + TILE * ONE - 1) / (TILE * ONE);
  }

  int endColumn() {
    return (right + TILE * ONE - 1) / (TILE * ONE);
  }

  boolean hasArea() {
    return contours > 0 && left < right && top < bottom;
  }

  /** Returns the index of a contour's first coordinate. */
  int start(int contour) {
    return contour == 0 ? 0 : ends[contour - 1];
  }

  /** Returns the number of coordinates. */
  int size() {
    return start(contours);
  }

  /** Returns whether the outline passes through more than about so many pixels. */
  boolean isLongerThan(int pixels) {
    if ((long) size() / 2 * (right - left + bottom - top) / ONE < pixels) {
      return false;
    }
    long length = 0;
    int[] c = coordinates;
    for (int contour = 0; contour < contours; contour++) {
      for (int i = start(contour), from = ends[contour] - 2; i < ends[contour]; from = i, i += 2) {
        length += Math.abs(c[i] - c[from]) + Math.abs(c[i + 1] - c[from + 1]);
      }
    }
    return length / ONE + contours > pixels;
  }

  /** Returns whether a scanline meets, on average, an edge for every two pixels of the bounds. */
  boolean isDense() {
    long height = 0;
    int[] c = coordinates;
    for (int contour = 0; contour < contours; contour++) {
      for (int i = start(contour), from = ends[contour] - 2; i < ends[contour]; from = i, i += 2) {
        height += Math.abs(c[i + 1] - c[from + 1]);
      }
    }
    return hasArea() && 2 * ONE * height >= (long) (right - left) * (bottom - top);
  }

  /**
   * Keeps what lies on one side of a line.
   *
   * @param axis 0 for a line of one x, 1 for a line of one y
   * @param inwards 1 to keep the greater coordinates, -1 to keep the lesser
   */
  private void cutSide(int[] in, int axis, int limit, int inwards) {
    if (spare.length < size() + size() / 2) {
      spare = new int[2 * size()];
    }
    int[] out = spare;
    int size = 0;
    int kept = 0;
    for (int contour = 0, start = 0; contour < contours; contour++) {
      int end = ends[contour];
      int first = size;
      int before = (in[end - 2 + axis] - limit) * inwards;
      for (int i = start, from = end - 2; i < end; from = i, i += 2) {
        int here = (in[i + axis] - limit) * inwards;
        if ((here ^ before) < 0) {
          out[size + axis] = limit;
          out[size + 1 - axis] =
              here < 0
                  ? between(in[from + 1 - axis], before, in[i + 1 - axis], here)
                  : between(in[i + 1 - axis], here, in[from + 1 - axis], before);
          size += 2;
        }
        if (here >= 0) {
          out[size++] = in[i];
          out[size++] = in[i + 1];
        }
        before = here;
      }
      start = end;
      if (size > first) {
        ends[kept++] = size;
      }
    }
    contours = kept;
    spare = coordinates;
    coordinates = out;
  }

  /** Measures from the end that is kept, so that an edge is cut alike in both directions. */
  private static int between(int inside, int depth, int outside, int outsideDepth) {
    return inside + round((double) (outside - inside) * depth / (depth - outsideDepth));
  }

  private void reserve(int size, int contourCount) {
    contours = contourCount;
    if (coordinates.length < size) {
      coordinates = new int[size + size / 2];
    }
    if (ends.length < contours) {
      ends = Arrays.copyOf(ends, contours + contours / 2);
    }
  }

  private void setBounds(int minX, int minY, int maxX, int maxY) {
    left = minX;
    top = minY;
    right = maxX;
    bottom = maxY;
  }

  private static int round(double value) {
    return (int) Double.doubleToRawLongBits(value + ROUNDER);
  }
}
