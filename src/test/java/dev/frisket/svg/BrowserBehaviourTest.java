package dev.frisket.svg;

import static dev.frisket.svg.Documents.BLUE;
import static dev.frisket.svg.Documents.CLEAR;
import static dev.frisket.svg.Documents.LIME;
import static dev.frisket.svg.Documents.RED;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.markup;
import static dev.frisket.svg.Documents.svg;
import static dev.frisket.svg.Documents.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Pixels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where SVG 2 and CSS, as browsers draw them, go beyond SVG 1.1. */
class BrowserBehaviourTest {
  private static final String RAMP = "<stop/><stop offset='1' stop-color='#fff'/></linearGradient>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rect width='var(--w)' height='var(--h, 50px)' style='--w: 50px' fill='lime'/>",
        "<rect width='10' height='5' fill='lime' style='translate: 50px; rotate: 90deg; scale: 5 10'/>",
        "<style>@media (width = 100px) { rect { fill: lime } }</style><rect width='50' height='50'/>",
        "<style>defs rect, rect:root { fill: red }</style><defs><rect id='r' width='50' height='50'/></defs><use href='#r' fill='lime'/>",
        "<symbol id='s' display='none'><rect width='99' height='99'/></symbol><rect width='50' height='50' fill='lime'/><use href='#s'/>",
        "<defs><rect id='r' width='50' height='50' color='lime' fill='context-fill'/></defs><use href='#r' color='red' fill='currentColor'/>",
        "<linearGradient id='g' gradientTransform='scale(0)'>"
            + RAMP
            + "<rect width='50' height='50' fill='url(#g) lime'/>",
        "<pattern id='p' width='1' height='1' patternTransform='scale(0)'><rect width='9' height='9'/></pattern><rect width='50' height='50' fill='url(#p) lime'/>",
        "<path d='M0 25h50' stroke='lime' stroke-width='50' stroke-dasharray='1' pathLength='0'/>",
        "<marker id='m' markerWidth='5' markerHeight='5'><rect width='5' height='5' fill='lime'/></marker><path d='M0 0h1' stroke-width='10' vector-effect='non-scaling-stroke' transform='scale(4)' marker-start='url(#m)'/>",
        "<rect width='99' height='99' fill='lime' style='-webkit-clip-path: inset(0 49px 49px 0)'/>",
        "<mask id='m'><rect width='50' height='50'/></mask><rect width='99' height='99' fill='lime' mask='url(#m)' style='mask-mode: alpha'/>"
      })
  void drawsALimeSquareOf50(String content) {
    Svg svg = svg(content);
    assertThat(at(draw(svg), 0, 0, 49, 49, 50, 25, 25, 50))
        .containsExactly(LIME, LIME, CLEAR, CLEAR);
    assertThat(warnings(svg)).isEmpty();
  }

  @Test
  void outlineFramesTheStrokeAtItsOffset() {
    Pixels drawn =
        draw(
            "<rect x='30' y='30' width='40' height='40' stroke='blue' stroke-width='4' style='outline: 5px solid red; outline-offset: 3px'/>");
    assertThat(at(drawn, 19, 50, 20, 20, 24, 50, 25, 50, 28, 50))
        .containsExactly(CLEAR, RED, RED, CLEAR, BLUE);
  }

  @Test
  void linearRgbGradientMixesLight() {
    Pixels drawn =
        draw(
            "<linearGradient id='g' color-interpolation='linearRGB'>"
                + RAMP
                + "<rect width='100' height='100' fill='url(#g)'/>");
    for (int x = 0; x < 100; x++) {
      double level = 255 * (1.055 * Math.pow((x + 0.5) / 100, 1 / 2.4) - 0.055);
      assertThat((double) (drawn.color(x, 50) & 255)).isCloseTo(level, within(2.5));
    }
  }

  @Test
  void linearRgbMaskTakesTheLuminanceOfLight() {
    Pixels drawn =
        draw(
            "<mask id='m' color-interpolation='linearRGB'><rect width='100' height='100' fill='#bcbcbc' opacity='.5'/></mask>"
                + "<rect width='100' height='100' mask='url(#m)'/>");
    assertThat(drawn.color(50, 50) >>> 24).isCloseTo(64, within(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"right", "svgView(viewBox(50,0,50,50))", "blue"})
  void fragmentChoosesWhatIsShown(String fragment) {
    String sheet =
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'><view id='right' viewBox='50 0 50 50'/>"
            + "<style>:target { x: 0; width: 100px; height: 100px }</style>"
            + "<rect id='blue' x='50' width='50' height='50' fill='blue'/></svg>";
    Svg chosen = Svg.parse(sheet, SvgOptions.defaults().withView(fragment));
    assertThat(at(draw(chosen), 1, 48)).containsExactly(BLUE);
    String link = "data:image/svg+xml," + sheet.replace("<", "%3c") + "#" + fragment;
    assertThat(at(draw("<image width='100' height='100' href=\"" + link + "\"/>"), 1, 98))
        .containsExactly(BLUE);
  }

  @Test
  void rootsBackgroundFillsThePictureAndItsBoxMovesTheContent() {
    Svg svg =
        Svg.parse(
            """
            <svg width='100' height='100' style='margin: 5px; border: 10px solid red; padding: 5px;
                background: linear-gradient(90deg, blue 50%, transparent 0)'>
              <rect width='10' height='10' fill='lime'/></svg>
            """);
    assertThat(at(draw(svg), 4, 50, 5, 50, 15, 50, 20, 20, 29, 29, 30, 30, 60, 60))
        .containsExactly(BLUE, RED, BLUE, LIME, LIME, BLUE, CLEAR);
    assertThat(warnings(svg)).isEmpty();
  }

  @Test
  void missingViewWarns() {
    Svg svg = Svg.parse(markup("<circle r='9'/>"), SvgOptions.defaults().withView("gone"));
    assertThat(warnings(svg)).singleElement().asString().contains("\"gone\" does not exist");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <g visibility='hidden'><circle r='9'/></g><script/> | waits for a script
          <g visibility='hidden'><circle r='9'/></g> | <g> is hidden
          <circle r='9' display='none'/> | <circle> is hidden
          <symbol id='a'><circle r='9'/></symbol> | only defines elements
          <circle r='9' cx='500'/> | outside its view box
          <circle r='9' opacity='0'/> | is transparent
          <title/> | nothing to draw
          """)
  void blankPictureSaysWhy(String content, String reason) {
    assertThat(warnings(svg(content))).singleElement().asString().contains("is blank", reason);
  }
}
