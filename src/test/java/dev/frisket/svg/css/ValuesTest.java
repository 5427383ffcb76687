package dev.frisket.svg.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Transform;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final Style FONT_10 = Style.initial(0, 10);
  private static final Units UNITS =
      new Units(96, Style.initial(0, 20), 300, 200, style -> Units.FontUnits.USUAL);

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
    assertThat(UNITS.pixels(Length.parse(text), FONT_10, 50)).isCloseTo(expected, within(1e-9));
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
          round(2.6em, 4px) | 28
          round(down, 27px, 5px) | 25
          mod(-7px, 1em) | 3
          rem(-7px, 1em) | -7
          hypot(3px, 4px) | 5
          calc(abs(1px - 1em) * sign(-3%)) | -9
          calc(1em * sin(30deg) + 1px * cos(pi)) | 4
          calc(1px * pow(2, 3) * sqrt(4) * log(e)) | 16
          calc(1px * tan(atan2(2em, 10px))) | 2
          calc(1em * 1em / 4px) | 25
          calc(10dvw + 0px / 1) | 30
          calc(0px / 0) | 0
          """)
  void calculationsComeToTheirValues(String text, double expected) {

    assertThat(UNITS.pixels(Length.parse(text), FONT_10, 50)).isCloseTo(expected, within(1e-9));
    assertThat(UNITS.pixels(Length.parseSize(text), FONT_10, 50))
        .isCloseTo(Math.max(0, expected), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calc()",
        "calc(1px+2px)",
        "calc(1px -2px)",
        "calc(1px + 2)",
        "calc(1px * 2px)",
        "calc(2 / 1px)",
        "calc(1deg)",
        "sin(1px)",
        "pow(1px, 2)",
        "calc(1px +)",
        "calc(1px, 2px)",
        "clamp(1px, 2px)",
        "min(1px,)",
        "(1px)",
        "calc(1px",
        "sum(1px)"
      })
  void malformedCalculationsAreInvalid(String text) {
    assertThat(Length.parse(text)).isNull();
  }

  @Test
  void endlessCalculationsAreInvalid() {
    assertThat(Length.parse("calc(".repeat(50_000) + "1px" + ")".repeat(50_000))).isNull();
    assertThat(Length.parse("calc(" + "1px + ".repeat(50_000) + "1px)")).isNull();
  }

  /** The expected colours are those that Chromium paints. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          color-mix(in oklch, #d33 60%, #fff) | fff38f85
          color-mix(in hsl longer hue, red, lime) | ff0000ff
          color-mix(in lch decreasing hue, teal 30%, orange) | ff96ae16
          color-mix(in hwb, #369, rgb(200 40 0 / .5)) | bf9422a9
          color-mix(in lab, navy 25%, gold 25%) | 809c6766
          color-mix(in xyz, red, blue) | ffbc00bc
          color-mix(in oklch, oklch(.6 .1 none), oklch(.8 .1 140)) | ff7dae72
          rgb(from #36c b g r / 50%) | 80cc6633
          hsl(from teal calc(h + 120) s calc(l * 2)) | ffff01ff
          oklch(from oklch(.7 .3 150) calc(l - .1) calc(c / 3) h) | ff519160
          lab(from tomato l 0 0 / calc(alpha / 4)) | 40989898
          color(from #369 display-p3 r r b) | ff40409a
          color(a98-rgb .6 .4 .2) | ffaa662b
          color(prophoto-rgb .5 .4 .3) | ffab735a
          color(rec2020 .5 .4 .3) | ff9a7057
          color(xyz-d50 .2 .2 .1) | ff8a795d
          rgb(calc(255 / 5) calc(10% * 4) 0) | ff336600
          GrayText | ff808080
          """)
  void derivedColoursAreABrowsers(String text, String expected) {
    int actual = Color.parse(text).resolve(0);
    for (int shift = 0; shift < 32; shift += 8) {
      assertThat((actual >> shift) & 255)
          .as("%08x", actual)
          .isCloseTo((Integer.parseUnsignedInt(expected, 16) >> shift) & 255, within(1));
    }
  }

  @Test
  void relativeColourFollowsTheCurrentColourAndTheScheme() {
    Color swapped = Color.parse("rgb(from light-dark(currentColor, #00f) b g r)");
    assertThat(swapped.resolve(0xFF010203, false)).isEqualTo(0xFF030201);
    assertThat(swapped.resolve(0xFF010203, true)).isEqualTo(0xFFFF0000);
  }

  @Test
  void numbersFractionsAndAnglesMayBeCalculated() {
    assertThat(Numbers.number("calc(2 * (1 + 2))")).isEqualTo(6);
    assertThat(Numbers.fraction("calc(10% * 4)")).isEqualTo(0.4);
    assertThat(Numbers.angle("calc(1turn / 4 + 90deg)")).isEqualTo(Math.PI);
    assertThat(Numbers.number("calc(1in / 1px)")).isEqualTo(96);
    assertThat(Numbers.number("calc(1px)")).isNull();
    assertThat(Numbers.fraction("calc(1 + 10%)")).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "translate, 3px, 4, 2",
    "translate, 3px -1px 9px, 4, 1",
    "scale, 200%, 2, 4",
    "scale, 2 3, 2, 6",
    "rotate, 90deg, -2, 1",
    "rotate, x 180deg, 1, -2",
    "rotate, 180deg y, -1, 2",
    "rotate, 0 0 -2 90deg, 2, -1"
  })
  void individualTransformsMapAPoint(String property, String text, double x, double y) {
    Vector2d mapped =
        Transform.parse(property, text)
            .matrix(Length::value, Length::value)
            .transformPosition(new Vector2d(1, 2));
    assertThat(mapped.distance(x, y)).isLessThan(1e-9);
  }
}
