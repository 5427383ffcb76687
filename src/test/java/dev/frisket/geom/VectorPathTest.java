package dev.frisket.geom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.testing.Java2d;
import dev.frisket.testing.RandomPaths;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorPathTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m1 2 3 4 h1 v-1 z l1 1 | M1 2 L4 6 L5 6 L5 5 Z M1 2 L2 3",
        "M.5.5-1e1+2E-1 | M0.5 0.5 L-10 0.2",
        "M0 0 c1 2 3 4 5 6 s1 1 2 2 | M0 0 C1 2 3 4 5 6 C7 8 6 7 7 8",
        "M0 0 q1 2 3 0 t3 0 s1 1 2 0 | M0 0 Q1 2 3 0 Q5 -2 6 0 C6 0 7 1 8 0",
        "M1 1 a0 5 0 016 0 A3 3 0 0 0 7 1 | M1 1 L7 1"
      })
  void pathDataBecomesAbsoluteSegments(String data, String segments) {
    assertThat(VectorPath.parse(data)).hasToString(segments);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"L1 1 | 1", "M1 1 L2 | 8", "M1 1 X | 6", "M0 0 A1 1 0 2 0 1 1 | 13", "M1e999 0 | 2"})
  void badPathDataIsRefusedWithItsPlace(String data, int place) {
    assertThatThrownBy(() -> VectorPath.parse(data))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("at character " + place + ",");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0, 1", "0, 1, 1, 1", "1, 0, -1, 3", "1, 1, 0, 3"})
  void arcFlagsPickOneOfFourArcs(int large, int clockwise, int left, int quarters) {
    VectorPath arc = VectorPath.parse("M0 0 A10 10 0 %d %d 10 10".formatted(large, clockwise));
    assertThat(arc.length()).isCloseTo(quarters * 5 * Math.PI, within(1e-5));
    assertThat(arc.bounds().x()).isCloseTo(Math.min(left, 0) * 10, within(1e-9));
    assertThat(arc.contains(6, 4)).isEqualTo(clockwise == 1);
  }

  @Test
  void radiiTooSmallGrowUntilTheArcReaches() {
    assertThat(VectorPath.parse("M0 0 A1 2 0 0 1 20 0").bounds().y()).isCloseTo(-20, within(1e-9));
  }

  @Test
  void anArcAroundACentreJoinsAnOpenSubpath() {
    VectorPath slice =
        VectorPath.builder().moveTo(0, 0).arc(0, 0, 10, 0, -Math.PI / 2).close().build();
    assertThat(slice.length()).isCloseTo(20 + 5 * Math.PI, within(1e-5));
    assertThat(slice.contains(5, -5)).isTrue();
  }

  @Test
  void aCubicWithACuspHasItsKnownLength() {
    // Its speed is 3|u|sqrt(u^2 + 1) for u = 1 - 2t.
    assertThat(VectorPath.parse("M0 0 C1 1 0 1 1 0").length())
        .isCloseTo(2 * Math.sqrt(2) - 1, within(1e-6));
  }

  @Property(tries = 100, seed = "8")
  void boundsAreThoseOfTheCurvesNotOfTheirControlPoints(@ForAll long seed) {
    VectorPath path = new RandomPaths(new Random(seed), 100).curves();
    var flat = new Path2D.Double();
    flat.append(Java2d.shape(path).getPathIterator(null, 1e-4), false);
    Rectangle2D expected = flat.getBounds2D();
    Rect bounds = path.bounds();
    assertThat(new double[] {bounds.x(), bounds.y(), bounds.right(), bounds.bottom()})
        .containsExactly(
            new double[] {expected.getX(), expected.getY(), expected.getMaxX(), expected.getMaxY()},
            within(0.01));
  }

  @Property(tries = 100, seed = "9")
  void hitTestsAgreeWithJava2d(@ForAll long seed) {
    var random = new Random(seed);
    VectorPath path = new RandomPaths(random, 100).curves();
    Path2D shape = Java2d.shape(path);
    for (int i = 0; i < 20; i++) {
      double x = random.nextDouble(100);
      double y = random.nextDouble(100);
      assertThat(path.contains(x, y)).isEqualTo(shape.contains(x, y));
    }
  }

  @Test
  void aStrokesOutlineServesForHitTests() {
    VectorPath ring = Stroke.of(4).outline(VectorPath.circle(0, 0, 10), 0.01);
    assertThat(ring.contains(0, 11.98)).isTrue();
    assertThat(ring.contains(0, 12.02)).isFalse();
    assertThat(ring.contains(5.6, 5.6)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1.5e14, 0.004", "1e9, 1e-12"})
  void aToleranceFinerThanTheCoordinatesDoesNotChaseTheirRounding(double far, double tolerance) {
    VectorPath curve = VectorPath.parse("M" + far + " 5555511111105 s0 41 2 4");
    VectorPath outline = Stroke.of(1).withJoin(Join.ROUND).outline(curve, tolerance);
    assertThat(outline.toString().chars().filter(c -> c == 'L').count()).isLessThan(100_000);
    assertThat(outline.bounds().height()).isCloseTo(curve.bounds().height() + 0.5, within(0.6));
  }

  @Test
  void aBuilderGoesOnFromTheEndOfAnAddedPath() {
    assertThat(VectorPath.builder().add(VectorPath.line(1, 2, 3, 4)).lineTo(5, 6).build())
        .hasToString("M1 2 L3 4 L5 6");
    assertThat(VectorPath.builder().add(VectorPath.parse("M1 2 h1 z")).lineTo(5, 6).build())
        .hasToString("M1 2 L2 2 Z M1 2 L5 6");
  }

  @Test
  void aTransformKeepsConicsExact() {
    VectorPath ellipse = VectorPath.circle(1, 0, 1).transformed(new Matrix3x2d().scale(3, 2));
    assertThat(ellipse).isEqualTo(VectorPath.ellipse(3, 0, 3, 2));
  }

  @Test
  void valuesThatAreNotFiniteAreRefusedAndAddNothing() {
    PathBuilder builder = VectorPath.builder().moveTo(1, 2);
    assertThatThrownBy(() -> builder.quadTo(0, 0, Double.NaN, 0)).hasMessageContaining("finite");
    assertThatThrownBy(() -> builder.lineTo(0, Double.POSITIVE_INFINITY))
        .hasMessageContaining("finite");
    assertThat(builder.lineTo(3, 4).build()).hasToString("M1 2 L3 4");
    assertThatThrownBy(() -> Stroke.of(-1)).hasMessageContaining("stroke width");
    assertThatThrownBy(() -> Dash.of(1, -1)).hasMessageContaining("dash length");
  }

  @Property(tries = 50, seed = "9")
  void buildersThatTakeTurnsAndGoOnAfterBuildingKeepTheirOwnPoints(@ForAll long seed) {
    var random = new Random(seed);
    PathBuilder[] builders = new PathBuilder[3];
    String[] data = new String[3];
    var built = new HashMap<String, VectorPath>();
    for (int turn = 0, x = 0; turn < 60; turn++) {
      int one = random.nextInt(3);
      if (builders[one] == null || random.nextInt(4) == 0) {
        builders[one] = VectorPath.builder().moveTo(0, 0);
        data[one] = "M0 0";
      }
      for (int lines = random.nextInt(40); lines > 0; lines--) {
        builders[one].lineTo(++x, one);
        data[one] += " L" + x + " " + one;
      }
      if (random.nextBoolean()) {
        built.put(data[one], builders[one].build());
      }
    }
    built.forEach((expected, path) -> assertThat(path).hasToString(expected));
  }
}
