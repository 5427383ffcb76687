package dev.frisket.geom.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundRectsTest {
  private final RoundRects roundRects = new RoundRects();

  @ParameterizedTest
  @CsvSource({
    "M1 2 h30 v4 h-30 Z, 0",
    "M1 2 v4 h30 v-4 h-30 Z, 0",
    "M9 2 h22 v4 h-30 v-4 Z, 0",
    "M0 5 a5 5 0 0 1 10 0 a5 5 0 0 1 -10 0 Z, 5",
    "M3 0 h9 a3 3 0 0 1 0 6 h-9 a3 3 0 0 1 0 -6 Z, 3"
  })
  void aRectangleIsKnownHoweverItIsWritten(String data, double radius) {
    assertThat(roundRects.cornerRadius(VectorPath.parse(data))).isCloseTo(radius, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M0 0 h9 v4 h-9",
        "M0 0 h9 v4 h-9 v-4",
        "M0 0 h9 l-9 4 h9 Z",
        "M0 0 h9 v4 Z",
        "M0 0 h9 v4 h-9 v-4 h9 v4 h-9 Z",
        "M0 0 h9 v4 h-9 h9 v-4 Z",
        "M0 0 h9 Z M0 4 h9 v-4 v4 Z",
        "M0 0 h9 Z",
        "M0 0 h6 a3 3 0 0 1 3 3 v3 h-9 Z",
        "M3 0 h9 q3 0 3 3 q0 3 -3 3 h-9 q-3 0 -3 -3 q0 -3 3 -3 Z",
        "M3 0 h9 a3 3 0 0 0 3 3 a3 3 0 0 0 -3 3 h-9 a3 3 0 0 0 -3 -3 a3 3 0 0 0 3 -3 Z",
        "M0 5 a5 5 0 0 1 10 0 a5 5 0 0 0 -10 0 Z"
      })
  void lookalikesAreNot(String data) {
    assertThat(roundRects.cornerRadius(VectorPath.parse(data))).isNaN();
  }

  @Test
  void cornersMustBeCircular() {
    assertThat(roundRects.cornerRadius(VectorPath.roundRect(0.1, 0.2, 9, 7, 2)))
        .isCloseTo(2, within(1e-9));
    assertThat(roundRects.cornerRadius(VectorPath.circle(0.1, 0.7, 3))).isCloseTo(3, within(1e-9));
    assertThat(roundRects.cornerRadius(VectorPath.roundRect(new Rect(0, 0, 9, 7), 2, 3))).isNaN();
    assertThat(roundRects.cornerRadius(VectorPath.ellipse(0, 0, 2, 3))).isNaN();
  }
}
