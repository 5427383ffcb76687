package dev.frisket.tess;

import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;

/** Indexed triangles. The analytic mode stencils the insides of large shapes with them. */
public final class Mesh {
  private float[] coordinates = new float[64];
  private int[] indices = new int[96];
  private int vertexCount;
  private int indexCount;

  /** Creates an empty mesh. */
  public Mesh() {}

  /** Removes everything and keeps the space. */
  public Mesh clear() {
    vertexCount = 0;
    indexCount = 0;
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

  /** Adds a contour's points as vertices, and returns the first. */
  private int addContour(Polygon polygon, int contour) {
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

  private void addVertex(double x, double y) {
    int at = 2 * vertexCount;
    if (at == coordinates.length) {
      Polygon.requireRoom(vertexCount);
      coordinates = Arrays.copyOf(coordinates, 2 * at + 2);
    }
    coordinates[at] = (float) x;
    coordinates[at + 1] = (float) y;
    vertexCount++;
  }

  private void addTriangle(int a, int b, int c) {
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

  /** Returns a vertex's x. */
  public float x(int vertex) {
    return coordinates[2 * vertex];
  }

  /** Returns a vertex's y. */
  public float y(int vertex) {
    return coordinates[2 * vertex + 1];
  }

  /** Returns the vertex at one corner; each three in a row make a triangle. */
  public int index(int corner) {
    return indices[corner];
  }

  /**
   * Returns the sum of the areas of the triangles in a range of indices, whichever way they face.
   */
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
}
