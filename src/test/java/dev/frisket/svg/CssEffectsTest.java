package dev.frisket.svg;

import static dev.frisket.svg.Documents.BLUE;
import static dev.frisket.svg.Documents.CLEAR;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.svg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.Rect;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow from CSS Masking and CSS Transforms 2. */
class CssEffectsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mask-image: linear-gradient(90deg, red 50%, transparent 0) | 30 50 | 70 50
          -webkit-mask: linear-gradient(red, red) right / 25% no-repeat | 70 50 | 60 50
          mask: linear-gradient(white 50%, black 0) luminance | 50 30 | 50 70
          mask: linear-gradient(red 50%, transparent 0) 0 0 / 20px 20px; stroke: blue; stroke-width: 30 | 50 7 | 50 15
          """)
  void imagesMaskAShapeAsBackgroundsWouldFillIt(String style, String shown, String hidden) {
    Svg svg =
        svg("<rect x='20' y='20' width='60' height='60' fill='blue' style='%s'/>".formatted(style));
    int[] points =
        Arrays.stream((shown + " " + hidden).split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    assertThat(svg.warnings()).isEmpty();
    assertThat(at(draw(svg), points)).containsExactly(BLUE, CLEAR);
  }

  /** The last two columns are the image of the point (10, 0), to which no division is applied. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          transform: rotateX(30deg) rotateY(30deg) | 8.660 | 2.5
          transform: rotateY(30deg) translateZ(20px) | 18.660 | 0
          transform: perspective(100px) rotateY(30deg); transform-origin: 0 40px | 8.660 | 2
          """)
  void transformsAreMultipliedInSpaceAndThenFlattened(String style, double x, double y) {
    Svg svg =
        svg("<style>#p { %s }</style><path id='p' d='M10 0h1e-6' stroke='red'/>".formatted(style));
    Rect bounds = svg.outline("p").orElseThrow().bounds();
    assertThat(bounds.x()).isCloseTo(x, within(1e-3));
    assertThat(bounds.y()).isCloseTo(y, within(1e-3));
  }
}
