package dev.frisket.svg;

import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.svg;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.render.Antialias;
import dev.frisket.testing.Gpu;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers that overflow floats, stencils or each other, as files hold them. */
class HardGeometryTest {
  private static final String SQUARE = "<rect x='10' y='10' width='20' height='20'/>";

  private static void assertArea(String content, double expected) {
    for (Antialias antialias : List.of(Antialias.ANALYTIC, Antialias.msaa(4))) {
      assertThat(area(Gpu.render(100, 100, antialias, svg(content)::draw)))
          .as(antialias.toString())
          .isCloseTo(expected, within(expected / 200));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          10000 | <rect x='-1e30' y='-1e30' width='2e30' height='2e30'/>
          10000 | <rect width='1e300' height='1e300'/>
          10000 | <circle r='1e30'/>
          5000 | <path d='M0 0L1e30 1e30H0z'/>
          5000 | <path d='M-1e30 50H1e30V1e30z'/>
          1000 | <path d='M-1e30 50H1e30' stroke='red' stroke-width='10'/>
          2000 | <path d='M40 50h20' stroke='red' stroke-width='1e30'/>
          10000 | <circle cx='50' cy='50' r='9' fill='none' stroke='red' stroke-width='1e9'/>
          10000 | <path d='M50 50h1' stroke='red' stroke-width='1e30' stroke-linecap='round'/>
          1000 | <path d='M0 50h100' stroke='red' stroke-width='10' stroke-dasharray='1e30 1'/>
          500 | <path d='M-1e9 50H1e9' stroke='red' stroke-width='10' stroke-dasharray='5'/>
          400 | <rect width='2e-29' height='2e-29' transform='scale(1e30)'/>
          400 | <rect width='2e31' height='2e31' transform='scale(1e-30)'/>
          400 | <rect width='20' height='20' clip-path='circle(1e30px)'/>
          10000 | <rect width='1e30' height='1e30' filter='blur(0.1px)'/>
          5000 | <circle cx='50' cy='1000000050' r='1e9'/>
          """)
  void hugeAndTinyNumbersCoverWhatGeometrySays(double area, String content) {
    assertArea(content, area);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rect width='NaN' height='Infinity'/>",
        "<circle r='1e999'/>",
        "<path d='M0 0L1e999 0 0 99z'/>",
        "<path d='M1e308 0l1e308 0 0 99z'/>",
        "<polygon points='0 0 NaN 0 0 99'/>",
        "<path d='M1 1e300a30 40 5 0 1 60 7q1 20 3 40z' stroke='red' stroke-dasharray='1 2'/>"
      })
  void numberThatOverflowsCostsItsShapeAndAWarning(String content) {
    assertThat(svg(content + SQUARE).warnings()).isNotEmpty();
    assertArea(content + SQUARE, 400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scale(0)", "scale(1 0)", "matrix(1 2 2 4 0 0)", "scale(1e-200)"})
  void singularTransformDrawsNothing(String transform) {
    String shape = "<circle r='40' stroke='red' filter='drop-shadow(1px 1px 1px)' transform='%s'/>";
    assertArea(shape.formatted(transform) + SQUARE, 400);
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 257, 512})
  void windingNumbersPastEightBitsFill(int turns) {
    assertArea("<path d='" + "M10 10h40v40H10z".repeat(turns) + "'/>", 1600);
  }

  @Test
  void mapCoordinatesLookAsTheyDoAtTheOrigin() {
    String map =
        """
        <svg viewBox='%1$s %2$s 1 1'><linearGradient id='g' gradientUnits='userSpaceOnUse'
          x1='%1$s' y1='%2$s' x2='%1$s.9' y2='%2$s.9'><stop/><stop offset='1' stop-color='red'/></linearGradient>
        <path d='M%1$s.1 %2$s.1c.9 0 .9 .7 .1 .8z' fill='url(#g)' stroke='blue' stroke-width='.03'
          stroke-dasharray='.1' filter='drop-shadow(.03px .03px .02px)'/></svg>
        """;
    assertSame(draw(map.formatted(20_037_508, 6_712_345)), draw(map.formatted(0, 0)), 2);
  }
}
