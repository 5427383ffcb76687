package dev.frisket.geom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PathMeasureTest {
  @Test
  void distanceRoundACircleIsItsAngleTimesItsRadius() {
    var circle = PathMeasure.of(VectorPath.circle(0, 0, 50));
    assertThat(circle.length()).isCloseTo(100 * Math.PI, within(1e-4));
    for (double angle = 0; angle < 6.28; angle += 0.37) {
      double heading = Math.IEEEremainder(angle + Math.PI / 2, 2 * Math.PI);
      assertAt(circle, 50 * angle, 50 * Math.cos(angle), 50 * Math.sin(angle), heading);
    }
  }

  @Test
  void gapsBetweenSubpathsCountForNothingAndClosingLinesCount() {
    var measure = PathMeasure.of(VectorPath.parse("M0 0 h10 M100 100 v10 v0 Z"));
    assertThat(measure.length()).isEqualTo(30);
    assertAt(measure, 12, 100, 102, Math.PI / 2);
    assertAt(measure, 23, 100, 107, -Math.PI / 2);
  }

  @Test
  void unevenlyPacedCurveIsMeasuredByLength() {
    assertAt(PathMeasure.of(VectorPath.parse("M0 0 C0 0 0 0 0 80")), 20, 0, 20, Math.PI / 2);
  }

  @Test
  void distancesOffThePathGiveItsEnds() {
    var line = PathMeasure.of(VectorPath.line(1, 2, 11, 2));
    assertAt(line, -5, 1, 2, 0);
    assertAt(line, Double.POSITIVE_INFINITY, 11, 2, 0);
    assertAt(PathMeasure.of(VectorPath.parse("M3 4 Z")), 1, 3, 4, 0);
    assertThatIllegalArgumentException().isThrownBy(() -> line.at(Double.NaN));
  }

  @Test
  void aPartOfACircleIsAnArcOfThatLength() {
    VectorPath part = PathMeasure.of(VectorPath.circle(0, 0, 50)).part(50, 125);
    assertThat(part.segmentCount()).isEqualTo(3);
    assertThat(part.length()).isCloseTo(75, within(1e-4));
    assertAt(PathMeasure.of(part), 25, 50 * Math.cos(1.5), 50 * Math.sin(1.5), 1.5 + Math.PI / 2);
  }

  @Test
  void aPartKeepsGapsAndClosesOnlyWholeSubpaths() {
    var measure = PathMeasure.of(VectorPath.parse("M0 0 h10 M0 20 h3 v4 Z M0 40 h3 v4 Z"));
    assertThat(measure.part(4, 26))
        .hasToString("M4 0 L10 0 M0 20 L3 20 L3 24 L0 20 Z M0 40 L3 40 L3 41");
    assertThat(measure.part(-9, 10)).hasToString("M0 0 L10 0");
    assertThat(measure.part(5, 5).isEmpty()).isTrue();
    assertThat(measure.part(40, 50).isEmpty()).isTrue();
  }

  private static void assertAt(PathMeasure path, double distance, double... expected) {
    PathMeasure.Position at = path.at(distance);
    assertThat(new double[] {at.x(), at.y(), at.angle()}).containsExactly(expected, within(1e-4));
  }
}
