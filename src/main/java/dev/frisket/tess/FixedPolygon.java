package dev.frisket.tess;

import static dev.frisket.tess.Coverage.TILE;

import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.PolygonClipper;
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

  private final Polygon units = new Polygon();
  private final PolygonClipper clipper = new PolygonClipper();

  /** Creates an empty polygon. */
  public FixedPolygon() {}

  /** Becomes a polygon under an affine transform, which must leave it within a million pixels. */
  public FixedPolygon set(Polygon in, Matrix3dc m) {
    copyContours(in);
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

  /** Cuts this to a rectangle in pixels, keeping every winding number inside it. */
  public FixedPolygon cut(double fromX, double fromY, double toX, double toY) {
    int minX = Math.max(left, round(fromX * ONE));
    int minY = Math.max(top, round(fromY * ONE));
    int maxX = Math.min(right, round(toX * ONE));
    int maxY = Math.min(bottom, round(toY * ONE));
    if (minX > left || minY > top || maxX < right || maxY < bottom) {
      setUnits(clipper.toBox(inUnits(), minX - left, minY - top, maxX - left, maxY - top), this);
      setBounds(minX, minY, maxX, maxY);
    }
    return this;
  }

  /**
   * Returns the points in fixed-point units, as doubles for the clipper. They count from the corner
   * of the bounds, so that a crossing rounds alike wherever on the target the polygon lies.
   */
  Polygon inUnits() {
    units.clear();
    for (int contour = 0; contour < contours; contour++) {
      for (int i = start(contour); i < ends[contour]; i += 2) {
        units.add(coordinates[i] - left, coordinates[i + 1] - top);
      }
      units.closeContour();
    }
    return units;
  }

  /**
   * Becomes the part of another polygon in some rows of tiles.
   *
   * @param wholeInUnits what the other's {@link #inUnits} returned, which threads may share
   */
  FixedPolygon setRows(FixedPolygon whole, Polygon wholeInUnits, int firstRow, int endRow) {
    int minY = Math.max(whole.top, firstRow * TILE * ONE);
    int maxY = Math.min(whole.bottom, endRow * TILE * ONE);
    Polygon below = clipper.toHalfPlane(wholeInUnits, 0, 1, whole.top - minY);
    setUnits(clipper.toHalfPlane(below, 0, -1, maxY - whole.top), whole);
    setBounds(whole.left, minY, whole.right, maxY);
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

  /** Takes the points of a polygon that counts in units from the corner of another's bounds. */
  private void setUnits(Polygon in, FixedPolygon frame) {
    copyContours(in);
    for (int i = 0; i < in.points(); i++) {
      coordinates[2 * i] = frame.left + round(in.x(i));
      coordinates[2 * i + 1] = frame.top + round(in.y(i));
    }
  }

  /** Takes a polygon's contours, and makes room for its points. */
  private void copyContours(Polygon in) {
    int size = 2 * in.points();
    contours = in.contours();
    if (coordinates.length < size) {
      coordinates = new int[size + size / 2];
    }
    if (ends.length < contours) {
      ends = Arrays.copyOf(ends, contours + contours / 2);
    }
    for (int contour = 0; contour < contours; contour++) {
      ends[contour] = 2 * in.end(contour);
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
