package dev.frisket.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.Gpu;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GradientBandingTest {
  private static final int WIDTH = 400;

  @Test
  void aSlowGradientRisesEvenlyBetweenItsLevels() {
    Pixels pixels = draw("<stop stop-color='#181818'/><stop offset='1' stop-color='#1c1c1c'/>");
    for (int left = 0; left < WIDTH; left += 4) {
      int x = left;
      double mean =
          IntStream.range(0, 16).map(i -> pixels.color(x + i % 4, i / 4) & 255).sum() / 16.0;
      assertThat(mean).isCloseTo(24 + 4 * (x + 2.0) / WIDTH, within(0.07));
    }
  }

  @Test
  void whatLiesPastTheStopsStaysFlat() {
    Pixels pixels = draw("<stop offset='.5' stop-color='#181818'/><stop offset='1'/>");
    assertThat(IntStream.range(0, WIDTH * 2).map(i -> pixels.color(i / 4, i % 4)))
        .containsOnly(0xFF181818);
  }

  @Test
  void aSteepGradientIsLeftAlone() {
    Pixels pixels = draw("<stop/><stop offset='1' stop-color='#fff'/>");
    for (int x = 0; x < WIDTH; x++) {
      assertThat(pixels.color(x, 1)).isEqualTo(pixels.color(x, 0));
    }
  }

  private static Pixels draw(String stops) {
    Svg svg =
        Svg.parse(
            """
            <svg xmlns='http://www.w3.org/2000/svg' width='400' height='4'>
              <linearGradient id='g'>%s</linearGradient>
              <rect width='400' height='4' fill='url(#g)'/>
            </svg>"""
                .formatted(stops));
    return Gpu.render(WIDTH, 4, canvas -> canvas.draw(svg.picture()));
  }
}
