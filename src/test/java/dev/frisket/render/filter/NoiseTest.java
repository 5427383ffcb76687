package dev.frisket.render.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Noise;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseTest {
  private static final int SIZE = 32;

  /** SVG's noise, one channel at a time and in doubles. */
  private static final class Perlin {
    private final Vector2d[] gradients = new Vector2d[4 * 256];
    private final List<Integer> order =
        IntStream.range(0, 256).boxed().collect(Collectors.toList());

    Perlin(int seed) {
      PrimitiveIterator.OfLong random =
          LongStream.iterate(seed > 0 ? seed : 1 - seed, s -> s * 16807 % Integer.MAX_VALUE)
              .skip(1)
              .iterator();
      for (int i = 0; i < gradients.length; i++) {
        double x = random.nextLong() % 512 - 256.0;
        gradients[i] = new Vector2d(x, random.nextLong() % 512 - 256.0).normalize();
      }
      for (int i = 255; i > 0; i--) {
        Collections.swap(order, i, (int) (random.nextLong() % 256));
      }
    }

    double at(int channel, double x, double y) {
      double sum = 0;
      for (int corner = 0; corner < 4; corner++) {
        int column = (int) Math.floor(x) + corner % 2;
        int row = (int) Math.floor(y) + corner / 2;
        Vector2d gradient =
            gradients[256 * channel + order.get((order.get(column & 255) + row) & 255)];
        sum += ease(x - column) * ease(y - row) * gradient.dot(new Vector2d(x - column, y - row));
      }
      return sum;
    }

    private static double ease(double distance) {
      double t = 1 - Math.abs(distance);
      return t * t * (3 - 2 * t);
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 0, 1, 0", "true, 7, 4, -20", "false, -3, 3, 0", "false, 99, 2, 50000000"})
  void noiseIsTheSumOfItsOctaves(boolean fractal, int seed, int octaves, int left) {
    var perlin = new Perlin(seed);
    Field expected =
        (x, y) ->
            Field.premultiplied(
                Field.channels(
                    c -> {
                      double sum = 0;
                      for (int f = 1; f < 1 << octaves; f *= 2) {
                        double one =
                            perlin.at(c, (left + x + 0.5) * 0.11 * f, (y + 0.5) * 0.07 * f);
                        sum += (fractal ? one : Math.abs(one)) / f;
                      }
                      return fractal ? (sum + 1) / 2 : sum;
                    }));
    Noise noise =
        fractal ? Noise.fractal(0.11, 0.07, octaves) : Noise.turbulence(0.11, 0.07, octaves);
    expected.assertDrawn(draw(noise.withSeed(seed), left, 1), 1.5);
    expected.toSrgb().assertDrawn(draw(noise.withSeed(seed).inLinearLight(), left, 1), 1.5);
  }

  @Test
  void stitchedNoiseMeetsItselfAtTheTilesEdges() {
    Noise loose = Noise.fractal(0.13, 0, 3);
    Noise stitched = loose.stitched(new Rect(5, 0, 20, 20));
    // Enlarged, so that the pixels just inside the two edges are almost the same point.
    Pixels start = draw(stitched, 5, 1000);
    PixelChecks.assertSame(draw(stitched, 25 - SIZE / 1000.0, 1000), start, 4);
    assertThat(draw(loose, 25, 1000).color(0, 0)).isNotEqualTo(draw(loose, 5, 1000).color(0, 0));
  }

  private static Pixels draw(Noise noise, double left, double scale) {
    return Gpu.render(
        SIZE,
        SIZE,
        canvas -> {
          canvas.scale(scale);
          canvas.translate(-left, 0);
          canvas.saveLayer(Layer.filtered(Filter.noise(noise)));
        });
  }
}
