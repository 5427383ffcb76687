package dev.frisket.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/** One octave of SVG's fractal noise, with a seed of 0. */
final class PerlinNoise implements Field {
  private static final int LATTICE = 256;

  private final double frequencyX;
  private final double frequencyY;

  /** Those of the lattice for red, then for green, blue and alpha. */
  private final Vector2d[] gradients = new Vector2d[4 * LATTICE];

  private final List<Integer> permutation =
      new ArrayList<>(IntStream.range(0, LATTICE).boxed().toList());
  private long random = 1;

  PerlinNoise(double frequencyX, double frequencyY) {
    this.frequencyX = frequencyX;
    this.frequencyY = frequencyY;
    Arrays.setAll(
        gradients,
        i -> new Vector2d(next(2 * LATTICE) - LATTICE, next(2 * LATTICE) - LATTICE).normalize());
    for (int i = LATTICE - 1; i > 0; i--) {
      Collections.swap(permutation, i, next(LATTICE));
    }
  }

  @Override
  public Rgba at(double x, double y) {
    double u = x * frequencyX;
    double v = y * frequencyY;
    double[] channels = {0.5, 0.5, 0.5, 0.5};
    for (int column = (int) u; column <= (int) u + 1; column++) {
      for (int row = (int) v; row <= (int) v + 1; row++) {
        int point = permutation.get((permutation.get(column % LATTICE) + row) % LATTICE);
        var away = new Vector2d(u - column, v - row);
        for (int c = 0; c < channels.length; c++) {
          channels[c] += fade(away.x) * fade(away.y) * gradients[c * LATTICE + point].dot(away) / 2;
        }
      }
    }
    return new Rgba(channels[0], channels[1], channels[2], channels[3]).premultiplied();
  }

  private int next(int bound) {
    random = random * 16807 % Integer.MAX_VALUE;
    return (int) (random % bound);
  }

  private static double fade(double away) {
    return 1 - away * away * (3 - 2 * Math.abs(away));
  }
}
