package dev.frisket.bench.micro;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;

/** The path that the steps are timed on: 200 cubic petals that overlap, 1000 pixels across. */
final class Flower {
  static final int SIZE = 1024;
  static final double TOLERANCE = 0.1;
  static final VectorPath PATH = build(200);

  private Flower() {}

  private static VectorPath build(int petals) {
    PathBuilder path = VectorPath.builder().moveTo(x(0, 400), y(0, 400));
    for (int i = 0; i < petals; i++) {
      double early = (i - 1.0) / petals;
      double late = (i + 2.0) / petals;
      double end = (i + 1.0) / petals;
      path.cubicTo(
          x(early, 500), y(early, 500), x(late, 500), y(late, 500), x(end, 400), y(end, 400));
    }
    return path.close().build();
  }

  private static double x(double turn, double radius) {
    return SIZE / 2.0 + radius * Math.cos(2 * Math.PI * turn);
  }

  private static double y(double turn, double radius) {
    return SIZE / 2.0 + radius * Math.sin(2 * Math.PI * turn);
  }
}
