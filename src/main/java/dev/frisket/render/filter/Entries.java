package dev.frisket.render.filter;

import dev.frisket.gl.device.DataTable;
import java.util.Arrays;

/** Vectors of four floats, on their way to a {@link DataTable}. */
final class Entries {
  /** The product of any two of these is still a float. */
  private static final double LARGEST = 1e18;

  private static final float[] NONE = {};

  private float[] values = NONE;
  private int end;

  /** Adds a vector, held to what a shader can calculate with. */
  Entries add(double x, double y, double z, double w) {
    if (end == values.length) {
      values = Arrays.copyOf(values, Math.max(16, 2 * end));
    }
    values[end++] = held(x);
    values[end++] = held(y);
    values[end++] = held(z);
    values[end++] = held(w);
    return this;
  }

  Entries add(double[] vector) {
    return add(vector[0], vector[1], vector[2], vector[3]);
  }

  Entries add(Area edges) {
    return add(edges.left(), edges.top(), edges.right(), edges.bottom());
  }

  int size() {
    return end / 4;
  }

  /** Copies these into a table, and returns the index after them. */
  int write(DataTable table, int index) {
    for (int i = 0; i < end; i += 4) {
      table.set(index + i / 4, values[i], values[i + 1], values[i + 2], values[i + 3]);
    }
    return index + size();
  }

  private static float held(double value) {
    return (float) Math.max(-LARGEST, Math.min(value, LARGEST));
  }
}
