package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Gradient.Stop;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaintTest {
  private static final int SIZE = 64;
  private static final int BLACK = 0xFF000000;
  private static final int WHITE = 0xFFFFFFFF;
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;
  private static final Gradient GREYS = Gradient.of(BLACK, WHITE);
  private static final VectorPath ALL = VectorPath.rect(0, 0, SIZE, SIZE);

  @ParameterizedTest
  @EnumSource
  void aLinearGradientGoesOnAsItsSpreadSays(Spread spread) {
    assertGreys(
        Paint.linear(20, 10, 36, 18, GREYS.withSpread(spread)),
        (x, y) -> {
          double t = ((x - 20) * 16 + (y - 10) * 8) / (16 * 16 + 8 * 8);
          return switch (spread) {
            case PAD -> Math.max(0, Math.min(t, 1));
            case REPEAT -> t - Math.floor(t);
            case REFLECT -> Math.abs(t - 2 * Math.rint(t / 2));
          };
        });
  }

  @Test
  void aRadialGradientGrowsWithDistance() {
    assertGreys(
        Paint.radial(30.5, 20.5, 25, GREYS),
        (x, y) -> Math.min(1, Math.hypot(x - 30.5, y - 20.5) / 25));
  }

  @Test
  void aTwoPointGradientTakesTheLastCircleThroughEachPoint() {
    assertGreys(
        Paint.radial(22, 28, 3, 32, 32, 28, GREYS),
        (x, y) -> lastCircle(x, y, 22, 28, 3, 32, 32, 28));
    assertGreys(
        Paint.radial(32, 32, 28, 22, 28, 3, GREYS),
        (x, y) -> lastCircle(x, y, 32, 32, 28, 22, 28, 3));
  }

  @Test
  void circlesApartPaintOnlyTheirCone() {
    Pixels pixels = fill(Paint.radial(16, 32, 4, 48, 32, 8, GREYS));
    assertColor(pixels, 32, 10, 0, 0);
    assertColor(pixels, 32, 32, grey(lastCircle(32.5, 32.5, 16, 32, 4, 48, 32, 8)), 2);
  }

  @Test
  void aSweepGradientTurnsClockwiseFromItsStart() {
    assertGreys(
        Paint.sweep(32, 32, Math.PI / 2, GREYS),
        (x, y) -> (Math.atan2(y - 32, x - 32) / (2 * Math.PI) + 0.75) % 1);
  }

  @Test
  void aGradientWithoutExtentPaintsItsLastColour() {
    assertColor(fill(Paint.linear(5, 5, 5, 5, GREYS)), 1, 1, WHITE, 0);
    assertColor(fill(Paint.radial(5, 5, 0, GREYS)), 1, 1, WHITE, 0);
  }

  @Test
  void everyOneOfManyStopsIsMet() {
    int[] colors = IntStream.range(0, 3001).map(i -> BLACK | i * 2654435 & 0xFFFFFF).toArray();
    Pixels pixels = fill(Paint.linear(-999.5, 0, 2000.5, 0, Gradient.of(colors)));
    for (int x = 0; x < SIZE; x++) {
      assertColor(pixels, x, 0, colors[1000 + x], 1);
    }
  }

  @Test
  void aHardStopStaysHardAtAnyZoom() {
    var stops =
        List.of(new Stop(0, RED), new Stop(0.5, RED), new Stop(0.5, BLUE), new Stop(1, BLUE));
    Pixels pixels = fill(Paint.linear(32 - 1e5, 0, 32 + 1e5, 0, Gradient.of(stops)));
    assertColor(pixels, 31, 0, RED, 0);
    assertColor(pixels, 32, 0, BLUE, 0);
  }

  @Test
  void hardStopsAtTheEndsColourWhatIsBeyond() {
    var stops =
        List.of(new Stop(0, RED), new Stop(0, WHITE), new Stop(1, WHITE), new Stop(1, BLUE));
    Pixels pixels = fill(Paint.linear(10, 0, 20, 0, Gradient.of(stops)));
    assertColor(pixels, 9, 0, RED, 0);
    assertColor(pixels, 15, 0, WHITE, 0);
    assertColor(pixels, 20, 0, BLUE, 0);
  }

  @Test
  void colourAndAlphaAreInterpolatedApart() {
    assertColor(
        fill(Paint.linear(0.5, 0, 20.5, 0, Gradient.of(RED, 0x000000FF))), 10, 0, 0x80800080, 1);
  }

  @Test
  void ditheringKeepsTheMeanBetweenTwoLevels() {
    Gradient faint = Gradient.of(0xFF101010, 0xFF111111).withDither(true);
    Pixels pixels = fill(Paint.linear(-3e5, 0, 7e5, 0, faint));
    double mean =
        IntStream.range(0, SIZE * SIZE)
            .map(i -> pixels.color(i % SIZE, i / SIZE) & 255)
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(16.3, within(0.05));
  }

  @Test
  void aPaintCanBeMovedAndFaded() {
    Paint moved =
        Paint.linear(0, 0, 1, 0, GREYS).transformed(new Matrix3x2d().rotate(Math.PI / 2).scale(64));
    assertGreys(moved, (x, y) -> y / 64);
    assertColor(fill(moved.faded(0.5)), 0, 63, 0x80FDFDFD, 1);
    assertThat(area(fill(moved.transformed(new Matrix3x2d().scale(0))))).isZero();
  }

  @Test
  void aGradientFollowsPerspective() {
    Pixels pixels =
        Gpu.render(
            SIZE,
            SIZE,
            canvas -> {
              canvas.transform(new Matrix3d(1, 0, 0.01, 0, 1, 0, 0, 0, 1));
              canvas.fill(VectorPath.rect(0, 0, 100, 100), Paint.linear(0, 0, 100, 0, GREYS));
            });
    assertColor(pixels, 40, 2, grey(40.5 / (1 - 0.405) / 100), 1);
  }

  @ParameterizedTest
  @EnumSource
  void anImageAtItsOwnSizeIsCopiedExactly(Sampling sampling) {
    Pixels image = Pixels.of(3, 2, RED, BLUE, 0x80FF8000, 0, WHITE, BLACK);
    assertSame(
        Gpu.render(3, 2, canvas -> canvas.draw(image, new Rect(0, 0, 3, 2), sampling)), image, 0);
  }

  @Test
  void enlargedImagesAreSampledAsAsked() {
    Pixels step = Pixels.of(4, 1, BLACK, BLACK, WHITE, WHITE);
    assertColor(stretched(step, Sampling.NEAREST), 28, 0, BLACK, 0);
    double t = 28.5 / 16 - 1.5;
    assertColor(stretched(step, Sampling.LINEAR), 28, 0, grey(t), 1);
    assertColor(
        stretched(step, Sampling.BICUBIC), 28, 0, grey(mitchell(1 - t) + mitchell(2 - t)), 1);
  }

  @Test
  void mipmapsAverageDetailTooFineToSee() {
    int[] stripes = IntStream.range(0, 512 * 512).map(i -> i % 4 == 0 ? WHITE : BLACK).toArray();
    assertColor(stretched(Pixels.of(512, 512, stripes), Sampling.MIPMAP), 30, 30, grey(0.25), 2);
  }

  @Test
  void anImagePaintRepeatsOrReflects() {
    Pixels pair = Pixels.of(2, 1, RED, BLUE);
    assertColor(fill(Paint.image(pair, Sampling.NEAREST, Spread.REPEAT)), 2, 9, RED, 0);
    assertColor(fill(Paint.image(pair, Sampling.NEAREST, Spread.REFLECT)), 2, 9, BLUE, 0);
    assertColor(fill(Paint.image(pair, Sampling.NEAREST, Spread.PAD)), 4, 9, BLUE, 0);
  }

  @ParameterizedTest
  @EnumSource
  void aPatternIsSharpWhetherItsTileIsSmallOrHuge(Mode mode) {
    Picture tile =
        Picture.record(canvas -> canvas.fill(VectorPath.rect(1, 1, 1, 9), Paint.color(RED)));
    for (double scale : new double[] {8, 8000}) {
      Paint pattern =
          Paint.pattern(tile, new Rect(1, 1, 2, 2))
              .transformed(new Matrix3x2d().translate(32, 32).scale(scale).translate(-7, -7));
      Pixels pixels =
          mode.render(SIZE, canvas -> canvas.fill(VectorPath.circle(32, 32, 20), pattern));
      assertColor(pixels, 31, 31, 0, 0);
      assertColor(pixels, 32, 31, RED, 0);
      assertColor(pixels, 32, 32, RED, 0);
      assertColor(pixels, 32, 60, 0, 0);
    }
  }

  @Test
  void aPatternOfWholePixelsStaysCrispAtAHalfPixelOffset() {
    Picture tile =
        Picture.record(canvas -> canvas.fill(VectorPath.rect(0, 0, 2, 4), Paint.color(RED)));
    Pixels pixels =
        fill(
            Paint.pattern(tile, new Rect(0, 0, 4, 4))
                .transformed(new Matrix3x2d().translate(0.5, 0)));
    for (int x = 0; x < SIZE; x++) {
      assertColor(pixels, x, 9, x % 4 < 2 ? RED : 0, 0);
    }
  }

  private static Pixels fill(Paint paint) {
    return Gpu.render(SIZE, SIZE, canvas -> canvas.fill(ALL, paint));
  }

  private static Pixels stretched(Pixels image, Sampling sampling) {
    return Gpu.render(
        SIZE, SIZE, canvas -> canvas.draw(image, new Rect(0, 0, SIZE, SIZE), sampling));
  }

  private static void assertGreys(Paint paint, DoubleBinaryOperator expected) {
    int[] greys = new int[SIZE * SIZE];
    for (int i = 0; i < greys.length; i++) {
      greys[i] = grey(expected.applyAsDouble(i % SIZE + 0.5, i / SIZE + 0.5));
    }
    for (Mode mode : Mode.values()) {
      assertSame(
          mode.render(SIZE, canvas -> canvas.fill(ALL, paint)), Pixels.of(SIZE, SIZE, greys), 2);
    }
  }

  /** Searches for the answer, where the shader solves for it. */
  private static double lastCircle(
      double x, double y, double x0, double y0, double r0, double x1, double y1, double r1) {
    double last = Double.NaN;
    boolean wasInside = false;
    for (double t = -2; t < 3; t += 0.002) {
      boolean inside =
          Math.hypot(x - x0 - t * (x1 - x0), y - y0 - t * (y1 - y0)) <= r0 + t * (r1 - r0);
      last = t > -2 && inside != wasInside ? t : last;
      wasInside = inside;
    }
    return Math.max(0, Math.min(last, 1));
  }

  private static double mitchell(double x) {
    return x < 1
        ? (7 * x * x * x - 12 * x * x + 16 / 3.0) / 6
        : (-7 / 3.0 * x * x * x + 12 * x * x - 20 * x + 32 / 3.0) / 6;
  }

  private static int grey(double level) {
    return BLACK | 0x010101 * (int) Math.round(255 * level);
  }
}
