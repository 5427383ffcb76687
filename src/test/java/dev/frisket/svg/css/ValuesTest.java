package dev.frisket.svg.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#0f8' | ff00ff88
          '#0f84' | 4400ff88
          '#12345678' | 78123456
          RebeccaPurple | ff663399
          lightslategrey | ff778899
          transparent | 00000000
          currentColor | ff010203
          rgb(300, -4, 127.6) | ffff0080
          rgba(0%, 100%, 20%, 0.2) | 3300ff33
          rgb(10 20% none / 40%) | 660a3300
          hsl(120, 100%, 25%) | ff008000
          hsl(-0.25turn 100 50) | ff8000ff
          hwb(0 20% 40%) | ff993333
          hwb(0 60% 60%) | ff808080
          lab(54.29 80.8 69.89) | ffff0000
          lch(29.568 131.2 301.36) | ff0000ff
          oklab(0.62796 0.22486 0.12585) | ffff0000
          oklch(86.644% 0.29483 142.495) | ff00ff00
          color(srgb-linear 0.21586 0 1) | ff8000ff
          color(display-p3 0.4 0.4 0.4) | ff666666
          color(xyz 0.95046 1 1.08906) | ffffffff
          color-mix(in srgb, red 20%, blue) | ff3300cc
          color-mix(in srgb, currentColor 40%, transparent) | 66010203
          color-mix(in oklab, white, black) | ff636363
          light-dark(lime, red) | ff00ff00
          red icc-color(press, 0, 1, 1, 0) | ffff0000
          """)
  void coloursHaveTheirSpecifiedValues(String text, String expected) {
    assertThat("%08x".formatted(Color.parse(text).resolve(0xFF010203))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "#12", "#12345", "#ggg", "reddish", "rgb(1,2)", "rgb(1,2%,3)", "rgb(1,2,3"})
  void malformedColoursAreInvalid(String text) {
    assertThat(Color.parse(text)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "1in, 96", "2.54cm, 96", "25.4MM, 96", "101.6Q, 96", "72pt, 96", "6pc, 96", "2em, 20",
    "2ex, 10", "1e1em, 100", "2rem, 40", "50%, 25", "10vw, 30", "10vmin, 20", "-.5e1px, -5"
  })
  void lengthsConvertToPixels(String text, double expected) {
    assertThat(new Units(96, 20, 300, 200).pixels(Length.parse(text), 10, 50))
        .isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          translate(10) scale(2) | 12 | 4
          scale(2),translate(10-1) | 22 | 2
          rotate(90 1 1) | 0 | 1
          rotate(0.25turn) | -2 | 1
          skewX(45) | 3 | 2
          matrix(1 2 3 4 5 6) | 12 | 16
          translateY(3px) scaleX(200%) | 2 | 5
          """)
  void transformsMapAPoint(String text, double x, double y) {
    Vector2d mapped =
        Transform.parse(text)
            .matrix(Length::value, Length::value)
            .transformPosition(new Vector2d(1, 2));
    assertThat(mapped.distance(x, y)).isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scale()", "rotate(1 2)", "matrix(1 2 3)", "spin(3)", "scale(2) x"})
  void malformedTransformsAreInvalid(String text) {
    assertThat(Transform.parse(text)).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          calc(100% - 2em) | 30
          CALC( 1px + 2 * 3px - 8px/4 ) | 5
          calc(10px - (3px - 1px)*-2) | 14
          calc((1 + 2) * 1in / min(4, 8)) | 72
          calc(7) | 7
          min(50%, 3em, 1in) | 25
          max(-1px, 1em - 50%) | -1
          calc(-1 * max(1px, 2px)) | -2
          clamp(1px, 10%, 3px) | 3
          clamp(9px, 10%, 3px) | 9
          """)
  void calculationsComeToTheirValues(String text, double expected) {
    var units = new Units(96, 20, 300, 200);
    assertThat(units.pixels(Length.parse(text), 10, 50)).isCloseTo(expected, within(1e-9));
    assertThat(units.pixels(Length.parseSize(text), 10, 50))
        .isCloseTo(Math.max(0, expected), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calc()", "calc(1px+2px)", "calc(1px -2px)", "calc(1px + 2)", "calc(1px * 2px)",
        "calc(2 / 1px)", "calc(1px / 0)", "calc(1px +)", "calc(1px, 2px)", "clamp(1px, 2px)",
        "min(1px,)", "(1px)", "calc(1px", "sum(1px)"
      })
  void malformedCalculationsAreInvalid(String text) {
    assertThat(Length.parse(text)).isNull();
  }

  @Test
  void endlessCalculationsAreInvalid() {
    assertThat(Length.parse("calc(".repeat(50_000) + "1px" + ")".repeat(50_000))).isNull();
    assertThat(Length.parse("calc(" + "1px + ".repeat(50_000) + "1px)")).isNull();
  }
}
