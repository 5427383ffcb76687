package dev.frisket.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.Rect;

/** Compares rectangles. */
public final class Rects {
  private Rects() {}

  /** Asserts a rectangle's edges, to a hundredth of a unit. */
  public static void assertEdges(
      Rect actual, double left, double top, double right, double bottom) {
    assertThat(new double[] {actual.x(), actual.y(), actual.right(), actual.bottom()})
        .containsExactly(new double[] {left, top, right, bottom}, within(0.01));
  }
}
