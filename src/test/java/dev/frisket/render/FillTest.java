package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertCoverage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.Java2d;
import dev.frisket.testing.RandomPaths;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FillTest {
  private static final int SIZE = 97;
  private static final Paint BLACK = Paint.color(0xFF000000);

  @Property(tries = 120, seed = "1")
  void randomCurvesCoverWhatJava2dCovers(@ForAll long seed, @ForAll Mode mode) {
    var random = new Random(seed);
    VectorPath path = new RandomPaths(random, SIZE).curves();
    Matrix3x2d m =
        new Matrix3x2d()
            .translate(SIZE / 2.0, SIZE / 2.0)
            .rotate(random.nextDouble(7))
            .scale(random.nextDouble(0.3, 2), random.nextDouble(-2, 2))
            .translate(-SIZE / 2.0, -SIZE / 2.0);
    Shape shape =
        new AffineTransform(m.get(new double[6])).createTransformedShape(Java2d.shape(path));
    mode.assertCovers(
        SIZE,
        Java2d.coverage(SIZE, shape),
        canvas -> {
          canvas.transform(m);
          canvas.fill(path, BLACK);
        });
  }

  @Property(tries = 150, seed = "2")
  void overlappingStraightEdgesGetExactCoverage(@ForAll long seed, @ForAll boolean onGrid) {
    var paths = new RandomPaths(new Random(seed), SIZE);
    VectorPath path = onGrid ? paths.gridLines(18.5) : paths.lines();
    Pixels pixels = Gpu.render(SIZE, SIZE, canvas -> canvas.fill(path, BLACK));
    assertCoverage(pixels, Java2d.coverage(SIZE, Java2d.shape(path)), 0.035, 0.001);
  }

  @Property(tries = 60, seed = "3")
  void withoutSmoothingAPixelFollowsTheWindingNumberAtItsCentre(
      @ForAll long seed, @ForAll boolean bySwitch) {
    VectorPath path = new RandomPaths(new Random(seed), SIZE).lines();
    Shape shape = Java2d.shape(path);
    Pixels pixels =
        Gpu.render(
            SIZE,
            SIZE,
            bySwitch ? Antialias.msaa(8) : Antialias.NONE,
            canvas -> {
              canvas.setSmooth(!bySwitch);
              canvas.fill(path, BLACK);
            });
    for (int i = 0; i < SIZE * SIZE; i++) {
      int x = i % SIZE;
      int y = i / SIZE;
      assertThat(alpha(pixels, x, y)).isIn(0.0, 1.0);
      boolean inside = shape.contains(x + 0.5, y + 0.5);
      if (inside != (alpha(pixels, x, y) == 1)) {
        assertThat(shape.intersects(x + 0.45, y + 0.45, 0.1, 0.1)).isTrue();
        assertThat(shape.contains(x + 0.45, y + 0.45, 0.1, 0.1)).isFalse();
      }
    }
  }

  @Test
  void anOutlineDrawnTwiceIsNoDarkerAtItsEdge() {
    VectorPath square = VectorPath.rect(2.5, 2.5, 20, 20);
    VectorPath twice = VectorPath.builder().add(square).add(square).build();
    assertColor(Gpu.render(32, 32, canvas -> canvas.fill(twice, BLACK)), 2, 10, 0x80000000, 1);
    VectorPath cancelled = twice.withFillRule(FillRule.EVEN_ODD);
    assertThat(area(Gpu.render(32, 32, canvas -> canvas.fill(cancelled, BLACK)))).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void windingNumbersPastTheStencilsEightBitsStillFill(Mode mode) {
    PathBuilder nested = VectorPath.builder();
    for (int i = 0; i < 256; i++) {
      nested.add(VectorPath.circle(48, 48, 30 + i / 20.0));
    }
    assertColor(
        mode.render(SIZE, canvas -> canvas.fill(nested.build(), BLACK)), 48, 48, 0xFF000000, 0);
  }

  @ParameterizedTest
  @EnumSource
  void aCircleAtTenThousandTimesZoomIsStillExact(Mode mode) {
    double radius = 100 * 10_000;
    double offset = radius / Math.sqrt(2);
    Pixels pixels =
        mode.render(
            64,
            canvas -> {
              canvas.translate(32 - offset, 32 - offset);
              canvas.scale(10_000);
              canvas.fill(VectorPath.circle(0, 0, 100), BLACK);
            });
    assertThat(area(pixels)).isCloseTo(64 * 64 / 2.0, within(20.0));
    assertColor(pixels, 31, 31, 0xFF000000, 40);
    assertColor(pixels, 32, 32, 0, 0);
  }

  @ParameterizedTest
  @EnumSource
  void mapCoordinatesFarFromTheOriginKeepTheirDetail(Mode mode) {
    double far = 2e10;
    mode.assertCovers(
        40,
        Java2d.coverage(40, Java2d.shape(VectorPath.circle(20, 20, 15))),
        canvas -> {
          canvas.translate(-far, far);
          canvas.fill(VectorPath.circle(far + 20, 20 - far, 15), BLACK);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aShapeWithAstronomicalCornersIsCutToTheSurface(Mode mode) {
    VectorPath wedge = VectorPath.parse("M10 10 L1e30 10 L1e30 1e30 Z");
    Pixels pixels = mode.render(40, canvas -> canvas.fill(wedge, BLACK));
    assertThat(area(pixels)).isCloseTo(30 * 30 / 2.0, within(4.0));
    assertColor(pixels, 35, 15, 0xFF000000, 0);
  }

  @ParameterizedTest
  @EnumSource
  void aSingularTransformDrawsNothing(Mode mode) {
    Pixels pixels =
        mode.render(
            16,
            canvas -> {
              canvas.transform(new Matrix3x2d(1, 1, 1, 1, 0, 0));
              canvas.fill(VectorPath.rect(0, 0, 8, 8), BLACK);
            });
    assertThat(area(pixels)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void perspectiveKeepsWhatIsInFrontOfTheEye(Mode mode) {
    // A floor whose horizon is the line y = 20. The disc reaches behind the eye.
    var floor = new Matrix3d(40, 0, 0, 48, 20, 1, 0, 60, 0);
    Matrix3d inverse = floor.invert(new Matrix3d());
    double[] expected = new double[SIZE * SIZE];
    for (int i = 0; i < 64 * expected.length; i++) {
      int pixel = i / 64;
      Vector3d p =
          inverse.transform(
              new Vector3d(
                  pixel % SIZE + (i % 8 + 0.5) / 8, pixel / SIZE + (i / 8 % 8 + 0.5) / 8, 1));
      expected[pixel] += p.z > 0 && Math.hypot(p.x / p.z - 1, p.y / p.z - 1) < 2 ? 1 / 64.0 : 0;
    }
    mode.assertCovers(
        SIZE,
        expected,
        canvas -> {
          canvas.transform(floor);
          canvas.fill(VectorPath.circle(1, 1, 2), BLACK);
        });
  }

  @Test
  void abuttingShapesLeaveNoSeamWithMultisampling() {
    Pixels pixels =
        Gpu.render(
            32,
            32,
            Antialias.msaa(4),
            canvas -> {
              canvas.fill(VectorPath.parse("M0 0 H9.3 L21.7 32 H0 Z"), BLACK);
              canvas.fill(VectorPath.parse("M32 0 H9.3 L21.7 32 H32 Z"), BLACK);
            });
    assertThat(area(pixels)).isEqualTo(32 * 32);
  }

  @Test
  void aShapeTooLargeForOneSliceOfScratchSpaceHasNoSeam() {
    Pixels pixels =
        Gpu.render(
            3000, 1600, canvas -> canvas.fill(VectorPath.parse("M0 0 L3000 1600 H0 Z"), BLACK));
    assertThat(area(pixels)).isCloseTo(3000 * 1600 / 2.0, within(10.0));
  }
}
