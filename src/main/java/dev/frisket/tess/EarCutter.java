package dev.frisket.tess;

import dev.frisket.geom.outline.Polygon;

/**
 * Triangulates for the stencil by cutting off, again and again, the corner with the shortest chord.
 * Any order of corners gives the right winding numbers, since one that points inwards just counts
 * backwards. This order takes longer to find than {@link Mesh#addFill}'s and touches fewer samples,
 * which pays for a mesh that is kept.
 */
final class EarCutter {
  /** This bounds the scratch space. */
  static final int MAX_POINTS = 1 << 16;

  private int[] before = {};
  private int[] after = {};

  /** A binary heap of corners, each as the float bits of its chord's square over its number. */
  private long[] heap = {};

  /** Each corner's current entry. The heap may hold older ones too. */
  private long[] entries = {};

  private int size;

  /** Adds triangles whose orientations sum to the polygon's winding number at every point. */
  void addFill(Polygon polygon, Mesh mesh) {
    for (int contour = 0; contour < polygon.contours(); contour++) {
      int base = mesh.addContour(polygon, contour);
      cut(mesh, base, mesh.vertexCount() - base);
    }
  }

  private void cut(Mesh mesh, int base, int corners) {
    reserve(corners);
    size = 0;
    for (int i = 0; i < corners; i++) {
      before[i] = i == 0 ? corners - 1 : i - 1;
      after[i] = i == corners - 1 ? 0 : i + 1;
      enqueue(mesh, base, i);
    }
    for (int left = corners; left > 2; left--) {
      int corner = takeShortest();
      int a = before[corner];
      int b = after[corner];
      mesh.addTriangle(base + a, base + corner, base + b);
      after[a] = b;
      before[b] = a;
      enqueue(mesh, base, a);
      enqueue(mesh, base, b);
    }
  }

  private void reserve(int corners) {
    if (before.length < corners) {
      before = new int[2 * corners];
      after = new int[before.length];
      entries = new long[before.length];
      heap = new long[3 * before.length];
    }
  }

  private void enqueue(Mesh mesh, int base, int corner) {
    float dx = mesh.x(base + after[corner]) - mesh.x(base + before[corner]);
    float dy = mesh.y(base + after[corner]) - mesh.y(base + before[corner]);
    // Floats that are not negative sort as their bits do.
    long entry = (long) Float.floatToIntBits(dx * dx + dy * dy) << 32 | corner;
    entries[corner] = entry;
    int place = size++;
    for (; place > 0 && heap[(place - 1) / 2] > entry; place = (place - 1) / 2) {
      heap[place] = heap[(place - 1) / 2];
    }
    heap[place] = entry;
  }

  private int takeShortest() {
    long entry = pop();
    while (entries[(int) entry] != entry) {
      entry = pop();
    }
    entries[(int) entry] = -1;
    return (int) entry;
  }

  private long pop() {
    long top = heap[0];
    long last = heap[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= last) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    return top;
  }
}
