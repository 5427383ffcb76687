package dev.frisket.tess;

import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;

/** Indexed triangles. Vertices are floats relative to an origin, which keeps far places exact. */
public final class Mesh {
  private float[] coordinates;
  private int[] indices;
  private int vertexCount;
  private int indexCount;
  private double originX;
  private double originY;

  /** The area of the triangles of the first so many indices. */
  private double area;

  private int measured;

  /** Creates an empty mesh. */
  public Mesh() {
    this(new float[64], new int[96]);
  }

  private Mesh(float[] coordinates, int[] indices) {
    this.coordinates = coordinates;
    this.indices = indices;
  }

  /** Removes everything and sets the origin. */
  public Mesh clear(double originX, double originY) {
    this.originX = originX;
    this.originY = originY;
    vertexCount = 0;
    indexCount = 0;
    measured = 0;
    area = 0;
    return this;
  }

  /**
   * Adds triangles whose orientations sum to the polygon's winding number at every point. They go
   * from the middle out: each joins neighbours, then every second point, then every fourth. A fan
   * has as many, but its long slivers touch several times the pixels.
   */
  public void addFill(Polygon polygon) {
    for (int contour = 0; contour < polygon.contours(); contour++) {
      addMiddleOut(addContour(polygon, contour));
    }
  }

  /** Does the same for a polygon on screen. */
  public void addFill(FixedPolygon polygon) {
    double unit = 1.0 / FixedPolygon.ONE;
    for (int contour = 0; contour < polygon.contours; contour++) {
      int base = vertexCount;
      for (int i = polygon.start(contour); i < polygon.ends[contour]; i += 2) {
        addVertex(polygon.coordinates[i] * unit, polygon.coordinates[i + 1] * unit);
      }
      addMiddleOut(base);
    }
  }

  /** Multiplies every coordinate by a factor. */
  public Mesh scale(double factor) {
    originX *= factor;
    originY *= factor;
    area *= factor * factor;
    for (int i = 0; i < 2 * vertexCount; i++) {
      coordinates[i] = (float) (coordinates[i] * factor);
    }
    return this;
  }

  /** Adds a contour's points as vertices, and returns the first. */
  int addContour(Polygon polygon, int contour) {
    int first = vertexCount;
    for (int i = polygon.start(contour); i < polygon.end(contour); i++) {
      addVertex(polygon.x(i), polygon.y(i));
    }
    return first;
  }

  /** Triangulates the contour of the vertices from a given one to the last. */
  private void addMiddleOut(int base) {
    int n = vertexCount - base;
    for (int step = 1; 2 * step < n; step *= 2) {
      for (int i = 0; i + step < n; i += 2 * step) {
        addTriangle(base + i, base + i + step, i + 2 * step < n ? base + i + 2 * step : base);
      }
    }
  }

  int addVertex(double x, double y) {
    int at = 2 * vertexCount;
    if (at == coordinates.length) {
      Polygon.requireRoom(vertexCount);
      coordinates = Arrays.copyOf(coordinates, 2 * at + 2);
    }
    coordinates[at] = (float) (x - originX);
    coordinates[at + 1] = (float) (y - originY);
    return vertexCount++;
  }

  void addTriangle(int a, int b, int c) {
    if (indexCount + 3 > indices.length) {
      indices = Arrays.copyOf(indices, 2 * indexCount + 3);
    }
    indices[indexCount++] = a;
    indices[indexCount++] = b;
    indices[indexCount++] = c;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns three times the number of triangles. */
  public int indexCount() {
    return indexCount;
  }

  /** Returns a vertex's x, relative to the origin. */
  public float x(int vertex) {
    return coordinates[2 * vertex];
  }

  /** Returns a vertex's y, relative to the origin. */
  public float y(int vertex) {
    return coordinates[2 * vertex + 1];
  }

  /** Returns the vertex at one corner; each three in a row make a triangle. */
  public int index(int corner) {
    return indices[corner];
  }

  /** Returns the origin's x. */
  public double originX() {
    return originX;
  }

  /** Returns the origin's y. */
  public double originY() {
    return originY;
  }

  /** Returns the sum of the triangles' areas, whichever way they face. */
  public double area() {
    area += area(measured, indexCount);
    measured = indexCount;
    return area;
  }

  /** Returns the same for the triangles of a range of indices. */
  public double area(int start, int end) {
    double twice = 0;
    for (int i = start; i < end; i += 3) {
      int a = indices[i];
      int b = indices[i + 1];
      int c = indices[i + 2];
      twice += Math.abs((x(b) - x(a)) * (y(c) - y(a)) - (y(b) - y(a)) * (x(c) - x(a)));
    }
    return twice / 2;
  }

  /** Returns the size of the arrays. */
  public long bytes() {
    return (long) Float.BYTES * coordinates.length + (long) Integer.BYTES * indices.length;
  }

  /** Returns a copy with no spare space. */
  public Mesh copy() {
    var copy =
        new Mesh(Arrays.copyOf(coordinates, 2 * vertexCount), Arrays.copyOf(indices, indexCount));
    copy.clear(originX, originY);
    copy.vertexCount = vertexCount;
    copy.indexCount = indexCount;
    return copy;
  }
}
