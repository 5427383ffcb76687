package dev.frisket.chromium.draw;

import java.util.Arrays;

/** A growing list of per-instance data, in vectors of four floats. */
final class Records {
  float[] values = new float[256];
  int size;

  void put(double x, double y, double z, double w) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = (float) x;
    values[size++] = (float) y;
    values[size++] = (float) z;
    values[size++] = (float) w;
  }
}
