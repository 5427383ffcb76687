package dev.frisket.geom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RoundCornersTest {
  @Test
  void eachCornerTakesItsOwnRadius() {
    assertThat(VectorPath.roundRect(new Rect(0, 0, 40, 20), 1, 2, 0, 4).toPathData())
        .isEqualTo("M1 0 L38 0 A2 2 0 0 1 40 2 L40 20 L4 20 A4 4 0 0 1 0 16 L0 1 A1 1 0 0 1 1 0 Z");
  }

  @Test
  void radiiThatDoNotFitShrinkTogether() {
    var box = new Rect(0, 0, 40, 20);
    assertThat(VectorPath.roundRect(box, 30, 8, 0, 10))
        .isEqualTo(VectorPath.roundRect(box, 15, 4, 0, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> VectorPath.roundRect(box, 1, -1, 1, 1));
  }

  @Test
  void aNegativeSizeReachesTheOtherWay() {
    VectorPath backwards = VectorPath.roundRect(50, 30, -40, 20, 5);
    assertThat(backwards.bounds()).isEqualTo(VectorPath.rect(50, 30, -40, 20).bounds());
    assertThat(backwards.xor(VectorPath.roundRect(10, 30, 40, 20, 5)).isEmpty()).isTrue();
  }

  @Test
  void aTangentArcTouchesBothSidesOfItsCorner() {
    // A turn of 120 degrees to the left, whose tangents are the radius times the root of 3.
    VectorPath path =
        VectorPath.builder().moveTo(0, 0).arcTo(100, 0, 50, -50 * Math.sqrt(3), 10).build();
    double tangent = 10 * Math.sqrt(3);
    assertThat(path.length()).isCloseTo(100 - tangent + 20 * Math.PI / 3, within(1e-5));
    PathMeasure.Position end = PathMeasure.of(path).at(1e9);
    assertThat(new double[] {end.x(), end.y(), end.angle()})
        .containsExactly(new double[] {100 - tangent / 2, -15, -2 * Math.PI / 3}, within(1e-9));
  }

  @Test
  void aTangentArcWithNoCornerIsALineToItsFirstPoint() {
    PathBuilder path = VectorPath.builder().arcTo(1, 1, 9, 9, 3);
    path.arcTo(5, 1, 9, 1, 3).arcTo(5, 5, 5, 0, 3).arcTo(5, 5, 7, 9, 3).arcTo(9, 5, 9, 9, 0);
    assertThat(path.build()).hasToString("M1 1 L5 1 L5 5 L5 5 L9 5");
  }
}
