package dev.frisket.chromium.draw;

/** The boxes on the screen of the covers that wait to be drawn. */
final class Footprints {
  /** Each later stencil step is tested against all of them, which must stay cheaper than a draw. */
  private static final int CAPACITY = 128;

  /** The least x and y and the greatest x and y of each. */
  private final double[] edges = new double[4 * CAPACITY];

  private int size;

  void add(double[] box) {
    System.arraycopy(box, 0, edges, size, 4);
    size += 4;
  }

  boolean overlap(double[] box) {
    for (int i = 0; i < size; i += 4) {
      if (box[0] < edges[i + 2]
          && box[2] > edges[i]
          && box[1] < edges[i + 3]
          && box[3] > edges[i + 1]) {
        return true;
      }
    }
    return false;
  }

  boolean isFull() {
    return size == edges.length;
  }

  void clear() {
    size = 0;
  }
}
