package dev.frisket.render.filter;

import static dev.frisket.render.filter.Field.normal;
import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Kernel;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Noise;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Transfer;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.Antialias;
import dev.frisket.render.Surface;
import dev.frisket.testing.Gpu;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.joml.Matrix3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How filters meet transforms, clips, other layers and the edges of the surface. */
class FilteredLayerTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  @ParameterizedTest
  @CsvSource({
    "2.6, 1, 1",
    "3, 1, 1",
    "3.6, 1, 1",
    "7.3, 1, 1",
    "10, 1, 1",
    "10, 1, 2",
    "70, 1, 2",
    "3, 16, 1",
    "30, 16, 2"
  })
  void blurredEdgeIsTheNormalDistribution(double deviation, int samples, int shapes) {
    Antialias antialias = samples == 1 ? Antialias.ANALYTIC : Antialias.msaa(samples);
    Pixels pixels =
        Gpu.render(
            200,
            8,
            antialias,
            canvas -> {
              canvas.saveLayer(Layer.filtered(Filter.blur(deviation)));
              for (int i = 0; i < shapes; i++) {
                fill(canvas, 93 + 50 * i, -1000, 1000, 2000, RED);
              }
            });
    for (int x = 0; x < 200; x++) {
      assertThat(alpha(pixels, x, 4)).isCloseTo(normal((x + 0.5 - 93) / deviation), within(0.015));
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "10, 1", "10, 2", "100, 1", "100, 2"})
  void anOffsetShadowIsRightUpToTheSurfacesEdges(double zoom, int shapes) {
    for (int left = 126; left < 140; left++) {
      double x = left;
      Pixels pixels =
          Gpu.render(
              8,
              8,
              canvas -> {
                canvas.scale(zoom);
                canvas.translate(-x, -50);
                canvas.saveLayer(Layer.filtered(Filter.dropShadow(30, 0, 5, BLUE)));
                for (int i = 0; i < shapes; i++) {
                  fill(canvas, 0, 0, 100 - 50 * i, 100, RED);
                }
              });
      for (int column : new int[] {0, 7}) {
        assertThat(alpha(pixels, column, column))
            .isCloseTo(normal((130 - x - (column + 0.5) / zoom) / 5), within(0.015));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 2, 40, 400})
  void aBlurredGradientIsTheSameDrawnSmallOrLarge(double length) {
    Gradient colors = Gradient.of(RED, 0x200000FF);
    Paint paint = Paint.linear(31.3, 0, 31.3 + length, 0, colors);
    IntFunction<Pixels> blurred =
        shapes ->
            Gpu.render(
                64,
                64,
                canvas -> {
                  canvas.saveLayer(Layer.filtered(Filter.blur(7)));
                  canvas.fill(VectorPath.ellipse(32, 32, 25, 14), paint);
                  for (int i = 1; i < shapes; i++) {
                    fill(canvas, 500, 0, 1, 1, RED);
                  }
                });
    assertSame(blurred.apply(1), blurred.apply(2), 5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e2, 1e4, 1e7})
  void deepZoomShowsTheRightShadeOfTheShadow(double zoom) {
    Pixels pixels =
        Gpu.render(
            32,
            32,
            canvas -> {
              canvas.scale(zoom);
              canvas.translate(-135, -50);
              canvas.saveLayer(Layer.filtered(Filter.dropShadow(30, 0, 5, BLUE)));
              fill(canvas, 0, 0, 100, 100, RED);
            });
    assertThat(alpha(pixels, 0, 0)).isCloseTo(normal(-1), within(0.015));
  }

  @Test
  void largeBlurTakesNoMoreDrawCallsThanASmallOne() {
    assertThat(drawCalls(Filter.blur(200))).isLessThanOrEqualTo(drawCalls(Filter.blur(2)));
    assertThat(drawCalls(Filter.blur(2))).isLessThanOrEqualTo(drawCalls(Filter.source()) + 3);
  }

  @Test
  void everyFrameOfOneDrawingTakesTheSameDrawCalls() {
    Consumer<Canvas> drawing =
        canvas -> {
          fill(canvas, 0, 0, 8, 8, BLUE);
          canvas.saveLayer(Layer.filtered(Filter.source().offset(1, 0)));
          fill(canvas, 0, 20, 1000, 1000, RED);
          canvas.restore();
          fill(canvas, 16, 0, 8, 8, BLUE);
        };
    try (Surface surface = Gpu.renderer().newSurface(1024, 1024)) {
      // Together these frames' results are more than may wait at one time.
      LongStream calls = LongStream.generate(() -> surface.draw(drawing).drawCalls()).limit(10);
      assertThat(calls.distinct()).hasSize(1);
    }
  }

  @Test
  void oneColorNeedsNoPassToChangeItsSpace() {
    assertThat(drawCalls(Filter.source().inLinearLight().blurred(2, 2)))
        .isEqualTo(drawCalls(Filter.blur(2)));
  }

  @Test
  void stepThatFeedsSeveralIsWorkedOutOnce() {
    Filter doubled = Filter.blur(2);
    for (int i = 0; i < 40; i++) {
      doubled = doubled.over(doubled);
    }
    assertThat(drawCalls(doubled)).isEqualTo(drawCalls(Filter.blur(2)) + 40);
  }

  @Test
  void longChainNeedsNoDeepStack() {
    Filter moved = Filter.source();
    for (int i = 0; i < 20_000; i++) {
      moved = moved.offset(i % 2 == 0 ? 1 : -1, 0);
    }
    Pixels pixels = draw(Layer.filtered(moved), canvas -> fill(canvas, 10, 10, 20, 20, RED));
    assertThat(area(pixels)).isEqualTo(400);
  }

  @Test
  void nestedShadowsDoNotMultiplyTheWork() {
    try (Surface surface = Gpu.renderer().newSurface(32, 32)) {
      long calls =
          surface
              .draw(
                  canvas -> {
                    for (int i = 0; i < 14; i++) {
                      canvas.saveLayer(Layer.filtered(Filter.dropShadow(90, 0, 0, BLUE)));
                    }
                    fill(canvas, -1e4, 0, 2e4, 20, RED);
                  })
              .drawCalls();
      assertThat(calls).isLessThan(500);
      assertColor(surface.readPixels(), 9, 9, RED, 0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, Math.PI / 2, Math.PI})
  void filterTurnsWithTheCanvas(double angle) {
    Consumer<Canvas> turn =
        canvas -> {
          canvas.translate(32.25, 32);
          canvas.rotate(angle);
          canvas.scale(2, -1);
        };
    Layer moved = Layer.filtered(Filter.source().offset(5, 8));
    Pixels expected = Gpu.render(64, 64, turn.andThen(canvas -> fill(canvas, 0, 3, 8, 12, RED)));
    Pixels actual =
        Gpu.render(
            64,
            64,
            turn.andThen(canvas -> canvas.saveLayer(moved))
                .andThen(canvas -> fill(canvas, -5, -5, 8, 12, RED)));
    assertSame(actual, expected, angle == 0.5 ? 60 : 1);
    assertThat(area(actual)).isCloseTo(2 * 8 * 12, within(2.0));
  }

  @Test
  void perspectiveShowsNothingPastTheHorizon() {
    Pixels pixels =
        Gpu.render(
            64,
            64,
            canvas -> {
              // The horizon is the line y = 32.
              canvas.transform(new Matrix3d(1, 0, 0, 0, 1, 1 / 32.0, 0, 0, 1));
              canvas.saveLayer(Layer.filtered(Filter.source().over(Filter.color(BLUE))));
              fill(canvas, 0, 0, 20, 20, RED);
            });
    assertColor(pixels, 5, 5, RED, 0);
    assertColor(pixels, 30, 20, BLUE, 0);
    assertColor(pixels, 10, 50, 0, 0);
  }

  @Test
  void filterComesBeforeMaskOpacityAndBlend() {
    Layer layer =
        Layer.filtered(Filter.source().offset(20, 0))
            .withAlphaMask(Picture.record(canvas -> fill(canvas, 25, 0, 40, 64, BLUE)))
            .withOpacity(0.5)
            .withBlendMode(BlendMode.DIFFERENCE);
    Pixels pixels =
        Gpu.render(
            64,
            64,
            canvas -> {
              fill(canvas, 0, 0, 64, 64, 0xFFFFFFFF);
              canvas.saveLayer(layer);
              fill(canvas, 0, 0, 10, 10, RED);
            });
    assertColor(pixels, 5, 5, 0xFFFFFFFF, 0);
    assertColor(pixels, 22, 5, 0xFFFFFFFF, 0);
    assertColor(pixels, 27, 5, 0xFF80FFFF, 1);
  }

  @Test
  void clipCutsTheResultButNotTheInput() {
    Pixels pixels =
        Gpu.render(
            64,
            64,
            canvas -> {
              canvas.clip(VectorPath.rect(new Rect(20.5, 0, 10, 64)));
              canvas.saveLayer(Layer.filtered(Filter.source().offset(100, 0)).withOpacity(0.5));
              fill(canvas, -100, 0, 64, 10, RED);
            });
    assertThat(area(pixels)).isCloseTo(50, within(0.5));
    assertThat(alpha(pixels, 20, 5)).isCloseTo(0.25, within(0.01));
  }

  @Test
  void resultWiderThanOnePartHasNoSeam() {
    Pixels pixels =
        Gpu.render(
            4200,
            16,
            canvas -> {
              canvas.saveLayer(Layer.filtered(Filter.blur(6)));
              fill(canvas, -100, 8, 5000, 100, RED);
            });
    for (int x = 0; x < pixels.width(); x++) {
      assertThat(alpha(pixels, x, 8)).isCloseTo(normal(0.5 / 6), within(0.01));
    }
  }

  @Test
  void pictureBoundsHoldTheFiltersResult() {
    Picture picture =
        Picture.record(
            canvas -> {
              canvas.scale(2);
              canvas.saveLayer(Layer.filtered(Filter.dropShadow(10, 0, 1, BLUE)));
              fill(canvas, 0, 0, 5, 5, RED);
            });
    assertThat(picture.bounds()).isEqualTo(Rect.ofEdges(0, -6, 36, 16));
  }

  static IntStream seeds() {
    return IntStream.range(0, 48);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void resultDoesNotDependOnWhereTheSurfaceCutsIt(int seed) {
    var random = new Random(seed);
    Filter filter = RandomFilters.next(random);
    double scale = random.nextDouble(0.6, 1.7);
    Filter shadow = Filter.dropShadow(seed % 11, seed % 7, 2 + seed % 13, BLUE);
    Layer layer = Layer.filtered(seed % 3 == 2 ? shadow : filter);
    double angle = seed % 4 == 0 ? 0.4 : 0;
    Picture picture =
        Picture.record(
            canvas -> {
              canvas.translate(3.3, -2.6);
              canvas.rotate(angle);
              canvas.scale(scale);
              canvas.saveLayer(layer);
              fill(canvas, 5, 8, 50, 30, 0xC0FF8000);
              if (seed % 2 == 0) {
                fill(canvas, 30, -20, 17, 90, 0xFF2060C0);
              }
            });
    Pixels whole = Gpu.render(80, 80, canvas -> canvas.draw(picture));
    int left = random.nextInt(56);
    int top = random.nextInt(56);
    Pixels tile =
        Gpu.render(
            24,
            24,
            canvas -> {
              canvas.translate(-left, -top);
              canvas.draw(picture);
            });
    Field expected = (x, y) -> Field.color(whole.color(left + x, top + y));
    expected.assertDrawn(tile, 3);
  }

  @Test
  void impossibleSettingsAreRefusedWhereTheyAreMade() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Filter.blur(-1))
        .withMessage("a blur's deviation must not be negative, as -1.0 is");
    assertThatIllegalArgumentException().isThrownBy(() -> Filter.source().offset(Double.NaN, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Kernel.of(2, 2, 1, 2, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> Kernel.of(1, 1, 1).withTarget(1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> ColorMatrix.of(1, 2));
    assertThatIllegalArgumentException().isThrownBy(Transfer::table);
    assertThatIllegalArgumentException().isThrownBy(() -> Noise.fractal(1, 1, -1));
  }

  private static long drawCalls(Filter filter) {
    try (Surface surface = Gpu.renderer().newSurface(64, 64)) {
      return surface
          .draw(
              canvas -> {
                canvas.saveLayer(Layer.filtered(filter));
                canvas.fill(VectorPath.ellipse(32, 32, 25, 20), Paint.color(RED));
              })
          .drawCalls();
    }
  }

  private static Pixels draw(Layer layer, Consumer<Canvas> content) {
    return Gpu.render(
        64,
        64,
        canvas -> {
          canvas.saveLayer(layer);
          content.accept(canvas);
        });
  }

  private static void fill(Canvas canvas, double x, double y, double w, double h, int color) {
    canvas.fill(RandomFilters.disguised(VectorPath.rect(x, y, w, h)), Paint.color(color));
  }
}
