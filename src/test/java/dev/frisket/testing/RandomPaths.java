package dev.frisket.testing;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import java.util.Random;

/** Random paths that spill a little over a square. */
public final class RandomPaths {
  private final Random random;
  private final double size;

  public RandomPaths(Random random, double size) {
    this.random = random;
    this.size = size;
  }

  /** Returns subpaths of every kind of segment, with either fill rule. */
  public VectorPath curves() {
    return path(5, 0);
  }

  /** Returns subpaths of straight lines. */
  public VectorPath lines() {
    return path(1, 0);
  }

  /** Returns lines between points of a coarse grid, so that edges meet, overlap and lie level. */
  public VectorPath gridLines(double step) {
    return path(1, step);
  }

  private VectorPath path(int kinds, double step) {
    PathBuilder path = VectorPath.builder();
    for (int subpaths = 1 + random.nextInt(3); subpaths > 0; subpaths--) {
      path.moveTo(at(step), at(step));
      for (int segments = 2 + random.nextInt(6); segments > 0; segments--) {
        switch (random.nextInt(kinds)) {
          case 0 -> path.lineTo(at(step), at(step));
          case 1 -> path.quadTo(at(0), at(0), at(0), at(0));
          case 2 -> path.cubicTo(at(0), at(0), at(0), at(0), at(0), at(0));
          case 3 -> path.conicTo(at(0), at(0), at(0), at(0), 0.2 + 3 * random.nextDouble());
          default ->
              path.arcTo(
                  size * (0.2 + random.nextDouble() / 3),
                  size * (0.2 + random.nextDouble() / 3),
                  at(0),
                  random.nextBoolean(),
                  random.nextBoolean(),
                  at(0),
                  at(0));
        }
      }
      if (random.nextBoolean()) {
        path.close();
      }
    }
    return path.build().withFillRule(random.nextBoolean() ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
  }

  private double at(double step) {
    double coordinate = size * (1.2 * random.nextDouble() - 0.1);
    return step == 0 ? coordinate : Math.rint(coordinate / step) * step;
  }
}
