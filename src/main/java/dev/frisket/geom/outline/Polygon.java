package dev.frisket.geom.outline;

import dev.frisket.geom.VectorPath;
import java.util.Arrays;

/** Closed contours of straight edges, in growing primitive arrays. */
public final class Polygon {
  /** The most points that one path may turn into. */
  public static final int MAX_POINTS = 1 << 23;

  private double[] coordinates;
  private int[] ends;
  private int points;
  private int contours;

  /** Creates an empty polygon. */
  public Polygon() {
    this(new double[64], new int[4]);
  }

  private Polygon(double[] coordinates, int[] ends) {
    this.coordinates = coordinates;
    this.ends = ends;
  }

  /** Refuses a shape whose tessellation has reached {@link #MAX_POINTS}. */
  public static void requireRoom(int points) {
    if (points >= MAX_POINTS) {
      throw new IllegalArgumentException(
          "a path needs more than "
              + MAX_POINTS
              + " points at this scale; simplify it or split it into several paths");
    }
  }

  /** Removes everything and keeps the space. */
  public Polygon clear() {
    points = 0;
    contours = 0;
    return this;
  }

  /** Becomes a copy of another polygon. */
  public Polygon set(Polygon other) {
    points = other.points;
    contours = other.contours;
    if (coordinates.length < 2 * points) {
      coordinates = new double[2 * points];
    }
    if (ends.length < contours) {
      ends = new int[contours];
    }
    System.arraycopy(other.coordinates, 0, coordinates, 0, 2 * points);
    System.arraycopy(other.ends, 0, ends, 0, contours);
    return this;
  }

  /** Becomes a rectangle that turns from the x axis towards the y axis, and returns this. */
  public Polygon setRectangle(double left, double top, double right, double bottom) {
    clear();
    add(left, top);
    add(right, top);
    add(right, bottom);
    add(left, bottom);
    closeContour();
    return this;
  }

  /** Adds a point to the open contour. */
  public void add(double x, double y) {
    int at = 2 * points;
    if (at == coordinates.length) {
      requireRoom(points);
      coordinates = Arrays.copyOf(coordinates, Math.max(2 * at, 64));
    }
    coordinates[at] = x;
    coordinates[at + 1] = y;
    points++;
  }

  /** Adds a point to the open contour, unless it repeats the one before. */
  public void addDistinct(double x, double y) {
    if (points == start(contours) || x != x(points - 1) || y != y(points - 1)) {
      add(x, y);
    }
  }

  /** Moves the very first point onto the very last. */
  void moveFirstToLast() {
    coordinates[0] = x(points - 1);
    coordinates[1] = y(points - 1);
  }

  /** Multiplies every coordinate by a factor. */
  public void scale(double factor) {
    for (int i = 0; i < 2 * points; i++) {
      coordinates[i] *= factor;
    }
  }

  /** Ends the open contour, without a repeat of its first point. One with no area is dropped. */
  public void closeContour() {
    int start = start(contours);
    while (points > start + 1 && x(points - 1) == x(start) && y(points - 1) == y(start)) {
      points--;
    }
    if (points - start < 3) {
      points = start;
      return;
    }
    if (contours == ends.length) {
      ends = Arrays.copyOf(ends, 2 * contours + 4);
    }
    ends[contours++] = points;
  }

  /** Returns the number of points in all contours. */
  public int points() {
    return points;
  }

  /** Returns the number of closed contours. */
  public int contours() {
    return contours;
  }

  /** Returns the index of a contour's first point. */
  public int start(int contour) {
    return contour == 0 ? 0 : ends[contour - 1];
  }

  /** Returns the index after a contour's last point. */
  public int end(int contour) {
    return ends[contour];
  }

  /** Returns a point's x. */
  public double x(int point) {
    return coordinates[2 * point];
  }

  /** Returns a point's y. */
  public double y(int point) {
    return coordinates[2 * point + 1];
  }

  /** Sets a box to the bounds of all points, and returns it. */
  public Box bounds(Box out) {
    out.clear();
    for (int i = 0; i < points; i++) {
      out.include(x(i), y(i));
    }
    return out;
  }

  /** Returns the size of the arrays. */
  public long bytes() {
    return (long) Double.BYTES * coordinates.length + (long) Integer.BYTES * ends.length;
  }

  /** Returns a copy with no spare space. */
  public Polygon copy() {
    return new Polygon(new double[2 * points], new int[contours]).set(this);
  }

  /** Returns the contours as closed subpaths. */
  public VectorPath toPath() {
    var path = VectorPath.builder();
    for (int contour = 0; contour < contours; contour++) {
      int start = start(contour);
      path.moveTo(x(start), y(start));
      for (int i = start + 1; i < end(contour); i++) {
        path.lineTo(x(i), y(i));
      }
      path.close();
    }
    return path.build();
  }
}
