package dev.frisket.svg;

import static dev.frisket.svg.Documents.BLACK;
import static dev.frisket.svg.Documents.BLUE;
import static dev.frisket.svg.Documents.CLEAR;
import static dev.frisket.svg.Documents.LIME;
import static dev.frisket.svg.Documents.RED;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.svg;
import static dev.frisket.svg.Documents.warnings;
import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Pixels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Filter elements and functions, on a red square from 20 to 70. */
class FiltersTest {
  private static final String SQUARE = "<rect x='20' y='20' width='50' height='50' fill='red' ";
  private static final String SRGB = "color-interpolation-filters='sRGB'";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                                            | ""                        | 3600
          x='0' width='50%'                             | ""                        | 1500
          filterUnits='userSpaceOnUse' x='0' width='10' | ""                        | 1000
          ""                                            | x='60' height='25%'       | 375
          primitiveUnits='objectBoundingBox'            | x='.2' width='50%'        | 1500
          ""                                            | width='-5'                | 0
          width='0'                                     | ""                        | 0
          href='#narrow' height='1'                     | ""                        | 500
          """)
  void floodFillsItsSubregionWithinTheRegion(String filter, String flood, double area) {
    String narrow = "<filter id='narrow' width='.2' height='9'/>";
    assertThat(area(draw(narrow + filtered(filter, "<feFlood " + flood + "/>")))).isEqualTo(area);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <feFlood flood-color='#00f8' flood-opacity='.5'/>                        | 440000FF
          <feOffset in='SourceAlpha'/>                                             | FF000000
          <feFlood flood-color='lime' result='a'/><feFlood/><feOffset in='a'/>     | FF00FF00
          <feFlood flood-color='lime'/><feOffset in='unknown'/>                    | FF00FF00
          <feOffset in='FillPaint' dx='-20'/>                                      | FFFF0000
          <feOffset in='StrokePaint'/>                                             | 00000000
          <feFlood flood-color='blue'/><feBlend in2='SourceGraphic' mode='screen'/> | FFFF00FF
          <feFlood flood-opacity='.4'/><feComposite in='SourceGraphic' operator='out'/> | 99FF0000
          <feComposite operator='arithmetic' k2='.25' k3='.25'/>                   | 80FF0000
          <feColorMatrix type='saturate' values='0'/>                              | FF363636
          <feColorMatrix type='hueRotate' values='90'/>                            | FF005B00
          <feColorMatrix type='luminanceToAlpha'/>                                 | 36000000
          <feColorMatrix values='1 2 3'/>                                          | FFFF0000
          <feComponentTransfer><feFuncB type='table' tableValues='.4 0'/></feComponentTransfer> | FFFF0066
          <feDiffuseLighting><feDistantLight elevation='30'/></feDiffuseLighting>  | FF808080
          <feSpecularLighting lighting-color='blue' specularConstant='.4'><fePointLight x='45' y='45' z='99'/></feSpecularLighting> | 660000FF
          <feTurbulence type='fractalNoise' numOctaves='0'/>                       | 80808080
          """)
  void primitiveGivesItsColorInTheMiddle(String primitives, String color) {
    assertColor(draw(filtered(SRGB, primitives)), 45, 45, Integer.parseUnsignedInt(color, 16), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <feMorphology operator='dilate' radius='2 3'/>                           | 3024
          <feMorphology radius='5 0'/>                                             | 2000
          <feMorphology radius='0'/>                                               | 2500
          <feMorphology radius='-1 4'/>                                            | 2500
          <feMorphology radius='1e30' operator='dilate'/>                          | 3600
          <feGaussianBlur stdDeviation='1e30'/>                                    | 0
          <feOffset dx='15'/>                                                      | 2000
          <feFlood x='20' y='20' width='10' height='10'/><feOffset dx='5'/>        | 50
          <feFlood x='20' y='20' width='10' height='10'/><feOffset dx='5'/><feTile/> | 1800
          <feDisplacementMap scale='1e30'/>                                        | 0
          <feDropShadow stdDeviation='0'/>                                         | 2696
          <feMerge/>                                                               | 0
          """)
  void primitivePaintsItsArea(String primitives, double area) {
    assertThat(area(draw(filtered("", primitives)))).isCloseTo(area, within(0.5));
  }

  @Test
  void primitivesWorkInLinearLightUnlessToldOtherwise() {
    String merge =
        "<feFlood flood-opacity='.5' result='shade'/>"
            + "<feMerge><feMergeNode in='SourceGraphic'/><feMergeNode in='shade'/></feMerge>";
    assertColor(draw(filtered("", merge)), 45, 45, 0xFFBB0000, 1);
    assertColor(draw(filtered(SRGB, merge)), 45, 45, 0xFF7F0000, 1);
  }

  @Test
  void boxUnitsScaleEachAxisOfABlur() {
    Pixels pixels =
        draw(
            filtered(
                "primitiveUnits='objectBoundingBox'", "<feGaussianBlur stdDeviation='.05 0'/>"));
    // That pixel's centre is one deviation outside the edge.
    assertThat(alpha(pixels, 17, 45)).isCloseTo(0.159, within(0.01));
    assertThat(at(pixels, 45, 19, 45, 20)).containsExactly(CLEAR, RED);
  }

  @ParameterizedTest
  @CsvSource({"none, 00000000", "duplicate, FF0000FF", "wrap, FFFF0000"})
  void kernelIsTurnedHalfRoundAndReadsPastTheEdgeByItsMode(String mode, String color) {
    Pixels pixels =
        draw(
            filtered(
                "x='0' width='1'",
                "<feFlood flood-color='blue' width='1'/><feBlend in2='SourceGraphic'/>"
                    + "<feConvolveMatrix order='3 1' kernelMatrix='0 0 2' edgeMode='%s'/>"
                        .formatted(mode)));
    assertThat(at(pixels, 20, 45, 21, 45, 22, 45))
        .containsExactly(Integer.parseUnsignedInt(color, 16), BLUE, RED);
  }

  @Test
  void imageOfAnElementStartsAtTheSubregion() {
    Pixels pixels =
        draw(
            "<defs fill='lime'><rect id='r' width='5' height='5'/></defs>"
                + filtered("", "<feImage href='#r' x='30' y='40'/>"));
    assertThat(at(pixels, 30, 40, 34, 44)).containsOnly(LIME);
    assertThat(area(pixels)).isEqualTo(25);
  }

  @Test
  void imageThatLeadsBackToItsFilterIsDrawnWithoutIt() {
    Svg svg =
        svg(
            "<defs><rect id='r' width='5' height='5' filter='url(#f)'/></defs>"
                + filtered("", "<feImage href='#r'/>"));
    assertThat(at(draw(svg), 17, 17, 45, 45)).containsExactly(BLACK, CLEAR);
    assertThat(warnings(svg)).singleElement().asString().contains("makes a cycle");
  }

  @Test
  void filterPaintsForAnEmptyGroupOnlyInUserSpace() {
    String group = "<feFlood/></filter><g filter='url(#f)'/>";
    assertThat(area(draw("<filter id='f' filterUnits='userSpaceOnUse'>" + group))).isEqualTo(1e4);
    assertThat(area(draw("<filter id='f'>" + group))).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "grayscale(), FF363636",
    "sepia(1), FF645945",
    "saturate(50%), FF9B1B1B",
    "hue-rotate(0.25turn), FF005B00",
    "invert(.2), FFCC3333",
    "opacity(40%), 66FF0000",
    "brightness(.4), FF660000",
    "contrast(.6), FFCC3333",
    "invert(7)BRIGHTNESS(.4), FF006666",
    "url(#missing) invert(), FF00FFFF"
  })
  void functionChangesTheColorInSrgb(String value, String color) {
    Pixels pixels = draw(SQUARE + "filter='" + value + "'/>");
    assertColor(pixels, 45, 45, Integer.parseUnsignedInt(color, 16), 1);
  }

  @Test
  void filterThatNamesNothingLeavesTheElementUnfiltered() {
    Svg svg = svg(SQUARE + "filter='url(#gone)'/>");
    assertColor(draw(svg), 45, 45, 0xFFFF0000, 0);
    assertThat(warnings(svg)).singleElement().asString().contains("does not exist");
  }

  @Test
  void divisorOfZeroIsTheSumOfTheWeights() {
    String mean = "<feConvolveMatrix kernelMatrix='1 1 1 1 1 1 1 1 1' divisor='0'/>";
    assertColor(draw(filtered("", mean)), 45, 45, 0xFFFF0000, 1);
  }

  @Test
  void functionsHaveNoRegion() {
    Pixels pixels =
        draw(SQUARE + "color='blue' font-size='16' style='filter: drop-shadow(25px 1em)'/>");
    assertThat(at(pixels, 45, 45, 94, 85, 95, 85)).containsExactly(RED, BLUE, CLEAR);
    assertThat(area(draw(SQUARE + "filter='blur(6px)'/>"))).isCloseTo(2500, within(10.0));
  }

  @Test
  void eachItemOfAListTakesTheResultOfTheOneBefore() {
    Pixels pixels =
        draw(
            "<filter id='f'><feOffset in='SourceAlpha' dx='2'/></filter>"
                + SQUARE
                + "filter='url(#f) url(#f) invert()'/>");
    assertThat(at(pixels, 23, 45, 24, 45)).containsExactly(CLEAR, 0xFFFFFFFF);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "invert() blur(-1px)",
        "blur(5%)",
        "hue-rotate(45)",
        "drop-shadow(1px)",
        "drop-shadow(1px, 2px)",
        "invert(-1)",
        "invert(), sepia()",
        "shiny"
      })
  void invalidListIsIgnoredWithAWarning(String value) {
    Svg svg = svg(SQUARE + "filter='" + value + "'/>");
    assertThat(at(draw(svg), 20, 20, 19, 19)).containsExactly(RED, CLEAR);
    assertThat(warnings(svg)).singleElement().asString().contains("is not a valid filter");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <feConvolveMatrix kernelMatrix='1 2'/>     | 2 weights do not fill a kernel of 3 x 3
          <feDiffuseLighting/>                       | it has no light source
          <feOffset in='BackgroundImage'/>           | BackgroundImage is taken to be transparent
          <feImage href='#missing'/>                 | does not exist
          """)
  void faultyPrimitiveIsTransparentAndSaysWhy(String primitive, String reason) {
    Svg svg = svg(filtered("", primitive));
    assertThat(area(draw(svg))).isZero();
    assertThat(warnings(svg)).singleElement().asString().contains(reason);
  }

  @Test
  void endlessFilterIsRefused() {
    Svg svg = svg(filtered("", "<feOffset/>".repeat(1025)));
    assertThat(warnings(svg)).singleElement().asString().contains("over 1024 primitives");
  }

  @Test
  void hugeRegionCostsOnlyWhatShows() {
    String huge = "filterUnits='userSpaceOnUse' x='-1e9' y='-1e9' width='2e9' height='2e9'";
    Pixels pixels =
        draw(
            filtered(
                huge,
                "<feFlood flood-color='lime'/><feTile/><feGaussianBlur stdDeviation='1e5'/>"));
    assertColor(pixels, 0, 99, LIME, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aReliefIsAsSteepAtAnyZoom(int zoom) {
    Pixels pixels =
        draw(
            """
            <linearGradient id='g'><stop stop-opacity='0'/><stop offset='1'/></linearGradient>
            <filter id='f' %s><feDiffuseLighting surfaceScale='20'>
              <feDistantLight elevation='90'/></feDiffuseLighting></filter>
            <rect width='20' height='20' fill='url(#g)' filter='url(#f)' transform='scale(%d)'/>"""
                .formatted(SRGB, zoom));
    // The specification's Sobel kernel doubles the slope of 1, and the light is the normal's z.
    int grey = (int) Math.round(255 / Math.sqrt(5));
    assertColor(pixels, 10 * zoom, 10 * zoom, 0xFF000000 | grey * 0x010101, 8);
  }

  @Test
  void aKernelWrapsWithinItsSubregion() {
    String shift =
        "<feConvolveMatrix x='60' width='20' order='5 1' kernelMatrix='1 0 0 0 0' edgeMode='wrap'/>";
    Pixels pixels =
        draw("<filter id='f' width='2'>" + shift + "</filter>" + SQUARE + "filter='url(#f)'/>");
    assertColor(pixels, 77, 40, 0, 0);
    assertColor(pixels, 79, 40, 0xFFFF0000, 0);
  }

  private static String filtered(String attributes, String primitives) {
    return "<filter id='f' %s>%s</filter>%sfilter='url(#f)'/>"
        .formatted(attributes, primitives, SQUARE);
  }
}
