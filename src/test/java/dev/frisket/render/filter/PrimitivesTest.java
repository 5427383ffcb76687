package dev.frisket.render.filter;

import static dev.frisket.render.filter.Field.channels;
import static dev.frisket.render.filter.Field.unit;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Filter.Channel;
import dev.frisket.canvas.Kernel;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Light;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Transfer;
import dev.frisket.geom.Rect;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each step on an image of random pixels, against its definition worked out on the CPU. */
class PrimitivesTest {
  private static final int SIZE = 32;
  private static final Pixels FIRST = random(1);
  private static final Pixels SECOND = random(2);
  private static final Field A = Field.of(FIRST);
  private static final Field B = Field.of(SECOND);
  private static final Filter SOURCE = Filter.source();
  private static final Filter OTHER = Filter.picture(pictureOf(SECOND));

  @Test
  void sourceAndPictureAreShownAsTheyAre() {
    A.assertDrawn(draw(SOURCE), 1);
    B.assertDrawn(draw(OTHER), 1);
  }

  @Test
  void colorFillsItsCrop() {
    Field expected = (x, y) -> Field.color(x >= 3 && x < 14 && y >= 5 && y < 9 ? 0x80FF8040 : 0);
    expected.assertDrawn(draw(Filter.color(0x80FF8040).cropped(new Rect(3.6, 5, 10, 4))), 1);
  }

  @Test
  void offsetMovesByWholePixels() {
    Field expected = (x, y) -> A.at(x - 5, y + 3);
    expected.assertDrawn(draw(SOURCE.offset(5.4, -3)), 1);
  }

  @Test
  void tintKeepsOnlyAlpha() {
    A.map(s -> new double[] {1, 0.2, 0, s[3] * 0.6})
        .assertDrawn(draw(SOURCE.tinted(0x99FF3300)), 1);
  }

  @ParameterizedTest
  @CsvSource({"0.6, 0.6", "2, 0", "0, 3", "4, 1.5", "7, 7", "12, 1"})
  void blurIsGaussianInEitherSpace(double sx, double sy) {
    gaussian(A, sx, sy).assertDrawn(draw(SOURCE.blurred(sx, sy)), 3);
    gaussian(A.toLinear(), sx, sy)
        .toSrgb()
        .assertDrawn(draw(SOURCE.inLinearLight().blurred(sx, sy)), 3);
  }

  @Test
  void dropShadowLiesUnderTheSource() {
    Field blurred = gaussian(A, 2, 2);
    Field expected =
        (x, y) -> {
          double[] top = A.at(x, y);
          double shade = blurred.at(x - 4, y - 6)[3] * 0.8 * (1 - top[3]);
          return channels(c -> top[c] + (c >= 2 ? shade : 0));
        };
    expected.assertDrawn(draw(Filter.dropShadow(4, 6, 2, 0xCC0000FF)), 2);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 0", "0, 2", "4, 7", "14, 1"})
  void morphologyTakesTheExtremeOfItsWindow(int rx, int ry) {
    for (boolean dilate : new boolean[] {true, false}) {
      Field expected =
          (x, y) ->
              channels(
                  c -> {
                    DoubleStream window =
                        IntStream.range(0, (2 * rx + 1) * (2 * ry + 1))
                            .mapToDouble(
                                i -> A.at(x - rx + i % (2 * rx + 1), y - ry + i / (2 * rx + 1))[c]);
                    return (dilate ? window.max() : window.min()).orElseThrow();
                  });
      expected.assertDrawn(draw(dilate ? SOURCE.dilated(rx, ry) : SOURCE.eroded(rx, ry)), 1);
    }
  }

  @Test
  void matrixWorksOnStraightColorAndMayFillEmptySpace() {
    var matrix = ColorMatrix.of(0, 1, 0, 0, 0, .5, 0, .5, 0, .1, 0, 0, -1, 0, 1, .2, 0, 0, .5, .25);
    BiFunction<Field, Boolean, Field> expected =
        (in, linear) ->
            (linear ? in.toLinear() : in)
                .map(
                    s ->
                        new double[] {
                          s[1], (s[0] + s[2]) / 2 + .1, 1 - s[2], .2 * s[0] + s[3] / 2 + .25
                        });
    expected.apply(A, false).assertDrawn(draw(SOURCE.recolored(matrix)), 1.5);
    expected.apply(A, true).toSrgb().assertDrawn(draw(SOURCE.inLinearLight().recolored(matrix)), 2);
  }

  @Test
  void transferFunctionsMapEachChannel() {
    Filter filter =
        SOURCE.remapped(
            Transfer.table(1, 0, 0.5),
            Transfer.steps(0.2, 0.9),
            Transfer.gamma(0.8, 2, 0.1),
            Transfer.linear(0.5, 0.2));
    A.map(
            s ->
                new double[] {
                  s[0] < 0.5 ? 1 - 2 * s[0] : s[0] - 0.5,
                  s[1] < 0.5 ? 0.2 : 0.9,
                  0.8 * s[2] * s[2] + 0.1,
                  0.5 * s[3] + 0.2
                })
        .assertDrawn(draw(filter), 1.5);
  }

  @Test
  void arithmeticCombinesPremultipliedChannels() {
    Field expected =
        (x, y) -> {
          double[] a = A.at(x, y);
          double[] b = B.at(x, y);
          double[] sum = channels(c -> unit(0.5 * a[c] * b[c] + 0.9 * a[c] - 0.4 * b[c] + 0.1));
          return channels(c -> Math.min(sum[c], sum[3]));
        };
    expected.assertDrawn(draw(SOURCE.combined(OTHER, 0.5, 0.9, -0.4, 0.1)), 1.5);
  }

  @Test
  void multiplyInLinearLightFollowsTheFormula() {
    Field product =
        (x, y) -> {
          double[] s = A.toLinear().at(x, y);
          double[] d = B.toLinear().at(x, y);
          return channels(c -> s[c] * d[c] + s[c] * (1 - d[3]) + d[c] * (1 - s[3]));
        };
    product
        .toSrgb()
        .assertDrawn(draw(SOURCE.inLinearLight().blended(OTHER, BlendMode.MULTIPLY)), 2);
  }

  @ParameterizedTest
  @EnumSource
  void blendingAgreesWithALayerOfTheSameMode(BlendMode mode) {
    Pixels expected =
        Gpu.render(
            SIZE,
            SIZE,
            canvas -> {
              canvas.save();
              canvas.translate(7, 5);
              canvas.draw(pictureOf(SECOND));
              canvas.restore();
              canvas.saveLayer(Layer.isolated().withBlendMode(mode));
              canvas.draw(pictureOf(FIRST));
            });
    PixelChecks.assertSame(draw(SOURCE.blended(OTHER.offset(7, 5), mode)), expected, 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void kernelIsLaidOnTheImageAsWritten(boolean preserving) {
    double[] weights = {0.5, 0, -0.25, 0.125, 0.25, 0.375};
    Kernel kernel = Kernel.of(3, 2, weights).withTarget(2, 0).withBias(0.1);
    Field read = preserving ? (x, y) -> Field.straight(A.at(x, y)) : A;
    Field expected =
        (x, y) -> {
          double[] sum =
              channels(
                  c ->
                      IntStream.range(0, 6)
                          .mapToDouble(i -> weights[i] * read.at(x + i % 3 - 2, y + i / 3)[c])
                          .sum());
          if (preserving) {
            return Field.premultiplied(channels(c -> c == 3 ? A.at(x, y)[3] : sum[c] + 0.1));
          }
          double alpha = sum[3] + 0.1;
          return channels(c -> Math.min(unit(c == 3 ? alpha : sum[c] + 0.1 * alpha), unit(alpha)));
        };
    expected.assertDrawn(draw(SOURCE.convolved(preserving ? kernel.preservingAlpha() : kernel)), 2);
  }

  @ParameterizedTest
  @CsvSource({"3, 4, 5, 7", "-20, 10, 40, 6", "10, -15, 50, 40"})
  void tileRepeatsItsRectangle(int left, int top, int width, int height) {
    Field expected =
        (x, y) -> A.at(left + Math.floorMod(x - left, width), top + Math.floorMod(y - top, height));
    expected.assertDrawn(draw(SOURCE.tiled(new Rect(left, top, width, height))), 1);
  }

  @Test
  void clampCarriesTheEdgesOn() {
    Field expected = (x, y) -> A.at(Math.max(4, Math.min(x, 13)), Math.max(6, Math.min(y, 10)));
    Filter clamped = SOURCE.clamped(new Rect(4, 6, 10, 5));
    expected.assertDrawn(draw(clamped), 1);
    Field corner = (x, y) -> A.at(13, 6);
    corner.assertDrawn(draw(clamped.offset(-500, 500)), 1);
  }

  @Test
  void displacementReadsWhereTheMapSays() {
    Filter map = Filter.color(0xFFFF0000).cropped(new Rect(0, 0, 10, SIZE));
    Field expected = (x, y) -> A.at(x < 10 ? x + 3 : x - 3, y - 2);
    expected.assertDrawn(draw(SOURCE.displaced(map, Channel.RED, Channel.GREEN, 6, 4)), 1);
  }

  @Test
  void diffuseLightFollowsLambert() {
    var toLight =
        new Vector3d(Math.cos(1) * Math.cos(.6), Math.sin(1) * Math.cos(.6), Math.sin(.6));
    double[] color = {1, 0.6, 0.2};
    Field expected =
        (x, y) -> channels(c -> c == 3 ? 1 : unit(1.2 * color[c] * normal(x, y, 3).dot(toLight)));
    Light light = Light.distant(1, 0.6).withColor(0xFF9933);
    expected.assertDrawn(draw(SOURCE.litDiffusely(light, 3, 1.2)), 1.5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void specularLightFollowsPhong(boolean spot) {
    Vector3d axis = new Vector3d(20 - 6, 18 - 4, -15).normalize();
    Field expected =
        (x, y) -> {
          Vector3d toLight =
              new Vector3d(6 - x - 0.5, 4 - y - 0.5, 15 - 2 * A.at(x, y)[3]).normalize();
          double cosine = -toLight.dot(axis);
          double beam = !spot ? 1 : cosine < Math.cos(0.5) ? 0 : Math.pow(cosine, 3);
          double facing = normal(x, y, 2).dot(toLight.add(0, 0, 1).normalize());
          return channels(c -> unit(0.9 * beam * Math.pow(Math.max(facing, 0), 4)));
        };
    Light light = spot ? Light.spot(6, 4, 15, 20, 18, 0, 3, 0.5) : Light.point(6, 4, 15);
    expected.assertDrawn(draw(SOURCE.litSpecularly(light, 2, 0.9, 4)), 1.5);
  }

  private static Vector3d normal(int x, int y, double height) {
    double across = 0;
    double down = 0;
    for (int i = -1; i <= 1; i++) {
      double weight = i == 0 ? 2 : 1;
      across += weight * (A.at(x + 1, y + i)[3] - A.at(x - 1, y + i)[3]);
      down += weight * (A.at(x + i, y + 1)[3] - A.at(x + i, y - 1)[3]);
    }
    return new Vector3d(-height * across / 4, -height * down / 4, 1).normalize();
  }

  private static Field gaussian(Field field, double sx, double sy) {
    double[][] texels = new double[SIZE * SIZE][];
    for (int i = 0; i < texels.length; i++) {
      texels[i] = field.at(i % SIZE, i / SIZE);
    }
    double[] across = weights(sx);
    double[] down = weights(sy);
    return (x, y) -> {
      double[] sum = new double[4];
      for (int i = 0; i < texels.length; i++) {
        double weight = across[Math.abs(i % SIZE - x)] * down[Math.abs(i / SIZE - y)];
        for (int c = 0; c < 4; c++) {
          sum[c] += weight * texels[i][c];
        }
      }
      return sum;
    };
  }

  private static double[] weights(double deviation) {
    double[] bell =
        IntStream.range(0, 100)
            .mapToDouble(i -> i == 0 ? 1 : Math.exp(-i * i / (2 * deviation * deviation)))
            .toArray();
    double total = 2 * DoubleStream.of(bell).sum() - 1;
    return DoubleStream.of(bell).map(weight -> weight / total).toArray();
  }

  private static Pixels draw(Filter filter) {
    return Gpu.render(
        SIZE,
        SIZE,
        canvas -> {
          canvas.saveLayer(Layer.filtered(filter));
          canvas.draw(pictureOf(FIRST));
        });
  }

  private static Picture pictureOf(Pixels pixels) {
    var box = new Rect(0, 0, pixels.width(), pixels.height());
    return Picture.record(canvas -> canvas.draw(pixels, box, Sampling.NEAREST));
  }

  /** Smaller than the surface, so that what a step does around its input shows too. */
  private static Pixels random(int seed) {
    return Pixels.of(24, 22, new Random(seed).ints(24 * 22).map(c -> c | 0x40000000).toArray());
  }
}
