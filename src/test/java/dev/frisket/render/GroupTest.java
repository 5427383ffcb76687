package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.Java2d;
import dev.frisket.testing.RandomPaths;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GroupTest {
  private static final int SIZE = 64;
  private static final Paint RED = Paint.color(0xFFFF0000);
  private static final Paint BLUE = Paint.color(0xFF0000FF);
  private static final VectorPath ALL = VectorPath.rect(-9, -9, 99, 99);

  @Property(tries = 40, seed = "7")
  void nestedClipsMultiplyTheirCoverage(@ForAll long seed, @ForAll Mode mode) {
    var paths = new RandomPaths(new Random(seed), SIZE);
    VectorPath outer = paths.curves();
    VectorPath inner = paths.lines();
    double[] expected = Java2d.coverage(SIZE, Java2d.shape(outer));
    double[] second = Java2d.coverage(SIZE, Java2d.shape(inner));
    for (int i = 0; i < expected.length; i++) {
      expected[i] *= second[i];
    }
    mode.assertCovers(
        SIZE,
        expected,
        canvas -> {
          canvas.clip(outer);
          canvas.clip(inner);
          canvas.fill(ALL, RED);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aRectangleClipsThroughTheMiddleOfAPixel(Mode mode) {
    Pixels pixels =
        mode.render(
            SIZE,
            canvas -> {
              canvas.clip(VectorPath.rect(10.5, 10, 20, 20));
              canvas.stroke(VectorPath.line(0, 20, 64, 20), Stroke.of(8), RED);
            });
    assertColor(pixels, 9, 20, 0, 0);
    assertColor(pixels, 10, 20, 0x80FF0000, 1);
    assertColor(pixels, 29, 20, 0xFFFF0000, 0);
  }

  @Test
  void aBowTieWithARectanglesCornersIsNoRectangle() {
    Pixels pixels =
        Gpu.render(
            SIZE,
            SIZE,
            canvas -> {
              canvas.clip(VectorPath.parse("M0 0 L64 64 V0 L0 64 Z"));
              canvas.fill(ALL, RED);
            });
    assertColor(pixels, 32, 4, 0, 0);
    assertColor(pixels, 4, 32, 0xFFFF0000, 0);
  }

  @Test
  void anEmptyClipHidesEverythingUntilRestored() {
    Pixels pixels =
        Gpu.render(
            8,
            8,
            canvas -> {
              canvas.save();
              canvas.clip(VectorPath.builder().build());
              canvas.fill(ALL, RED);
              canvas.restore();
              canvas.fill(VectorPath.rect(0, 0, 2, 2), BLUE);
            });
    assertThat(area(pixels)).isEqualTo(4);
  }

  @ParameterizedTest
  @EnumSource
  void groupOpacityFadesOverlappingShapesAsOne(Mode mode) {
    Pixels pixels =
        mode.render(
            SIZE,
            canvas -> {
              canvas.saveLayer(Layer.opacity(0.5));
              canvas.saveLayer(Layer.opacity(0.5));
              canvas.fill(VectorPath.rect(0, 0, 40, 40), RED);
              canvas.fill(VectorPath.rect(20, 20, 40, 40), BLUE);
            });
    assertColor(pixels, 10, 10, 0x40FF0000, 1);
    assertColor(pixels, 30, 30, 0x400000FF, 1);
  }

  @Test
  void layersThatOverflowTheirPageKeepTheirOrder() {
    Pixels pixels =
        Gpu.render(
            700,
            700,
            canvas -> {
              canvas.saveLayer(Layer.opacity(0.5));
              for (int i = 0; i < 5; i++) {
                canvas.save();
                canvas.clip(VectorPath.circle(350, 350, 350 - 10 * i));
                canvas.fill(VectorPath.rect(0, 0, 700, 700), i % 2 == 0 ? RED : BLUE);
                canvas.restore();
              }
            });
    for (int i = 0; i < 5; i++) {
      assertColor(pixels, 10 * i + 5, 350, i % 2 == 0 ? 0x80FF0000 : 0x800000FF, 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMaskShowsALayerByItsAlphaOrItsLuminance(Mode mode) {
    Picture mask =
        Picture.record(
            canvas -> canvas.fill(VectorPath.rect(0, 0, 10, 10), Paint.color(0x8000FF00)));
    Pixels alpha = mode.render(SIZE, masked(Layer.isolated().withAlphaMask(mask)));
    assertColor(alpha, 19, 19, 0x80FF0000, 1);
    assertColor(alpha, 20, 19, 0, 0);
    Pixels luminance = mode.render(SIZE, masked(Layer.isolated().withLuminanceMask(mask)));
    assertColor(luminance, 19, 19, (int) Math.round(0x80 * 0.7154) << 24 | 0xFF0000, 1);
  }

  @ParameterizedTest
  @EnumSource
  void aPictureReplaysAsItsCommandsWouldUnderTheSameTransform(Mode mode) {
    Consumer<Canvas> commands =
        canvas -> {
          canvas.clip(VectorPath.circle(10, 4, 9));
          canvas.stroke(VectorPath.parse("M0 0 Q20 0 12 12"), Stroke.of(3), RED);
        };
    Consumer<Canvas> place =
        canvas -> {
          canvas.rotate(0.5);
          canvas.scale(3, 2);
        };
    Pixels replayed =
        mode.render(SIZE, place.andThen(canvas -> canvas.draw(Picture.record(commands))));
    assertThat(area(replayed)).isGreaterThan(200);
    assertSame(replayed, mode.render(SIZE, place.andThen(commands)), 1);
  }

  private static Consumer<Canvas> masked(Layer layer) {
    return canvas -> {
      canvas.scale(2);
      canvas.saveLayer(layer);
      canvas.fill(ALL, RED);
    };
  }
}
