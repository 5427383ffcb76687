package dev.frisket.svg;

import static dev.frisket.svg.Documents.BLACK;
import static dev.frisket.svg.Documents.BLUE;
import static dev.frisket.svg.Documents.CLEAR;
import static dev.frisket.svg.Documents.LIME;
import static dev.frisket.svg.Documents.RED;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each feature, by the colours that its geometry puts at chosen pixels. */
class DrawingTest {
  private static final String HALVES =
      "<stop offset='.5' stop-color='red'/><stop offset='.5' stop-color='blue'/>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rect x='20%' y='20' font-size='16' width='1.25em' height='15pt'/>",
        "<rect style='x: 20px; y: 20px; width: 20px; height: 20px'/>",
        "<polygon points='20,20 40,20 40,40 20,40 7'/>",
        "<line x1='20' x2='40' y1='30' y2='30' stroke='black' stroke-width='20'/>",
        "<line x2='100' y1='30' y2='30' stroke='black' stroke-width='20' pathLength='5'"
            + " stroke-dasharray='0 1 1 9'/>",
        "<path d='M2 3h2' transform='scale(10)' stroke='black' stroke-width='20'"
            + " vector-effect='non-scaling-stroke'/>",
        "<rect x='25' y='25' width='10' height='10' transform='scale(2)' transform-origin='30 30'/>",
        "<g style='transform: scale(2); transform-box: fill-box; transform-origin: center'>"
            + "<rect x='25' y='25' width='10' height='10'/></g>",
        "<svg x='20' y='20' width='20' height='20'><circle r='500'/></svg>",
        "<svg y='20' width='40' height='20' viewBox='0 0 1 1' preserveAspectRatio='xMaxYMid'>"
            + "<rect width='100%' height='100%'/></svg>",
        "<symbol id='s' viewBox='0 0 1 1'><circle r='9'/></symbol>"
            + "<use href='#s' x='10' y='10' width='10' height='10' transform='scale(2)'/>",
        "<switch><flowRoot/><circle r='99' systemLanguage='de'/>"
            + "<path d='M20 20h20v20h-20z' systemLanguage='fr, en-US'/><circle r='99'/></switch>",
        "<g visibility='hidden'><circle r='99'/><path d='M20 20h20v20h-20z' visibility='visible'/>"
            + "</g><g display='none'><circle r='99' display='inline'/></g>",
        "<clipPath id='c' clipPathUnits='objectBoundingBox'><path d='M.25 .25h.25v.25h-.25z'/>"
            + "</clipPath><rect width='80' height='80' clip-path='url(#c)'/>",
        "<clipPath id='c'><path d='M20 20h15v20h-15z'/><path d='M40 20h-15v20h15z'/>"
            + "<g><circle r='99'/></g></clipPath><circle r='99' clip-path='url(#c)'/>",
        "<clipPath id='a'><path d='M0 0h40v40h-40z'/></clipPath><clipPath id='c'"
            + " clip-path='url(#a)'><path d='M20 20h90v90h-90z'/></clipPath>"
            + "<circle r='99' clip-path='url(#c)'/>",
        "<rect x='10' width='40' height='100' clip-path='inset(20px 25% 60px)'/>",
        "<circle r='99' clip-path='polygon(20% 20%, 40% 20%, 40% 40%, 20% 40%) view-box'/>",
        "<mask id='m' maskUnits='userSpaceOnUse' x='20' y='20' width='20' height='20'>"
            + "<circle r='99' fill='white'/></mask><circle r='99' mask='url(#m)'/>",
        "<mask id='m' mask-type='alpha' maskContentUnits='objectBoundingBox'>"
            + "<path d='M.25 .25h.25v.25h-.25z'/></mask><path d='M0 0h80v80H0z' mask='url(#m)'/>",
        "<rect x='calc(50% - 30px)' width='min(20px, 90%)' height='20'"
            + " style='transform: translateY(calc((10% + 30px) / 2))'/>",
        "<rect width='60' height='60' clip-path='inset(calc(50% - 10px))'/>",
        "<marker id='m' viewBox='0 0 1 1' refX='.5' refY='center' markerWidth='4' markerHeight='4'>"
            + "<circle r='9'/></marker><path d='M0 30H30h50' stroke-width='5' marker-mid='url(#m)'/>"
      })
  void drawsTheSquareFromTwentyToForty(String content) {
    Pixels pixels = draw(content);
    assertThat(at(pixels, 20, 20, 39, 20, 30, 30, 20, 39, 39, 39)).containsOnly(BLACK);
    assertThat(at(pixels, 19, 30, 40, 30, 30, 19, 30, 40, 5, 5, 60, 30)).containsOnly(CLEAR);
  }

  @Test
  void gradientTakesStopsAndSpreadFromItsTemplate() {
    Pixels pixels =
        draw(
            "<radialGradient id='t' spreadMethod='reflect'>%s</radialGradient>".formatted(HALVES)
                + "<linearGradient id='g' href='#t' x2='50%'/>"
                + "<rect x='20' width='80' height='9' fill='url(#g)'/>");
    assertThat(at(pixels, 30, 5, 50, 5, 70, 5, 90, 5)).containsExactly(RED, BLUE, BLUE, RED);
  }

  @Test
  void unusablePaintServerFallsBack() {
    Pixels pixels =
        draw(
            "<linearGradient id='g'>%s</linearGradient>".formatted(HALVES)
                + "<path d='M0 5h99' stroke='url(#g) lime' stroke-width='4'/>"
                + "<rect y='20' width='9' height='9' fill='url(#missing)'/>");
    assertThat(at(pixels, 5, 5, 5, 25)).containsExactly(LIME, CLEAR);
  }

  @Test
  void patternRepeatsFromItsCorner() {
    Pixels pixels =
        draw(
            """
            <pattern id='p' x='10' width='40' height='40' patternUnits='userSpaceOnUse'
              viewBox='0 0 2 2'><rect width='1' height='1' fill='red'/></pattern>
            <rect width='100' height='100' fill='url(#p)'/>
            """);
    assertThat(at(pixels, 5, 10, 20, 10, 60, 50, 60, 30)).containsExactly(CLEAR, RED, RED, CLEAR);
  }

  @Test
  void contextPaintSpansTheWholeUseElement() {
    Pixels pixels =
        draw(
            """
            <linearGradient id='g'>%s</linearGradient>
            <defs><g id='two' fill='context-stroke'><rect width='20' height='20'/>
              <rect width='20' height='20' transform='translate(60)'/></g></defs>
            <use href='#two' x='10' stroke='url(#g)' stroke-width='0'/>
            """
                .formatted(HALVES));
    assertThat(at(pixels, 12, 5, 28, 5, 72, 5)).containsExactly(RED, RED, BLUE);
  }

  @Test
  void instancesOfOneGroupKeepTheirOwnInheritedAndContextPaints() {
    Pixels pixels =
        draw(
            """
            <defs><g id='g'><rect width='9' height='9'/>
              <rect y='10' width='9' height='9' fill='context-stroke'/></g></defs>
            <g stroke-width='0'><use href='#g' fill='red' stroke='currentColor' color='lime'/>
            <use href='#g' x='10' fill='blue' stroke='currentColor' color='lime'/>
            <use href='#g' x='20' fill='blue' stroke='currentColor' color='red'/></g>
            """);
    assertThat(at(pixels, 5, 5, 15, 5, 15, 15, 25, 15)).containsExactly(RED, BLUE, LIME, RED);
  }

  @Test
  void markersTurnWithThePathAndAnArcIsOneSegment() {
    Pixels pixels =
        draw(
            """
            <marker id='m' orient='auto-start-reverse' overflow='visible'>
              <path d='M0 -2h10v4h-10z' fill='context-stroke'/></marker>
            <path d='M20 50a30 30 0 0 1 60 0' fill='none' stroke='red' style='marker: url(#m)'/>
            """);
    assertThat(at(pixels, 20, 57, 80, 57, 57, 18)).containsExactly(RED, RED, CLEAR);
  }

  @ParameterizedTest
  @CsvSource({
    "marker-start, M50 50h40v40H50z, 60, 39",
    "marker-end, M50 50h40v40H50z, 60, 39",
    "marker-end, M50 50h40v40H50V50z, 60, 39",
    "marker-start, M50 50h40v40H50zM0 0h9, 60, 39",
    "marker-start, M50 50h40v40H50V50, 64, 50",
    "marker-start, M50 50l30 30z, 39, 60",
    "marker-end, M50 50l-30-30z, 60, 39"
  })
  void markersHalveAClosingCorner(String end, String data, int x, int y) {
    Pixels pixels =
        draw(
            """
            <marker id='m' orient='auto' overflow='visible'><circle cx='15' r='3'/></marker>
            <path d='%s' fill='none' %s='url(#m)'/>
            """
                .formatted(data, end));
    assertThat(at(pixels, x, y)).containsExactly(BLACK);
  }

  @Test
  void paintOrderPutsTheFillOverTheStroke() {
    String square = "<path d='M20 20h40v40H20z' fill='red' stroke='blue' stroke-width='10' %s/>";
    assertThat(at(draw(square.formatted("")), 22, 40)).containsExactly(BLUE);
    assertThat(at(draw(square.formatted("paint-order='stroke'")), 22, 40)).containsExactly(RED);
  }

  @Test
  void opacityFadesFillAndStrokeAsOne() {
    Pixels pixels =
        draw(
            "<path d='M20 20h40v40H20z' fill='red' stroke='blue' stroke-width='10' opacity='.2'/>");
    assertThat(at(pixels, 22, 40, 40, 40)).containsExactly(0x330000FF, 0x33FF0000);
  }

  @Test
  void isolationAndClipsStopABlendMode() {
    String scene =
        "<circle r='99' fill='red'/><g style='%s'>"
            + "<circle r='99' fill='blue' style='mix-blend-mode: screen'/></g>";
    assertThat(at(draw(scene.formatted("")), 9, 9)).containsExactly(0xFFFF00FF);
    assertThat(at(draw(scene.formatted("isolation: isolate")), 9, 9)).containsExactly(BLUE);
    assertThat(at(draw(scene.formatted("clip-path: circle()")), 9, 9)).containsExactly(BLUE);
  }

  @Test
  void crispEdgesLeaveNoPartialPixels() {
    String square = "<rect x='10.25' width='20' height='20' shape-rendering='%s'/>";
    assertThat(at(draw(square.formatted("crispEdges")), 10, 5, 30, 5))
        .containsExactly(BLACK, CLEAR);
    assertThat(draw(square.formatted("auto")).color(10, 5) >>> 24).isBetween(189, 193);
  }

  @Test
  void emptyClipPathHidesAndMissingOneDoesNot() {
    String circle = "<clipPath id='c'/><circle r='99' clip-path='url(#%s)'/>";
    assertThat(at(draw(circle.formatted("c")), 9, 9)).containsExactly(CLEAR);
    assertThat(at(draw(circle.formatted("missing")), 9, 9)).containsExactly(BLACK);
  }

  @Test
  void eachUseGivesItsOwnVariablesToCssGeometry() {
    Pixels pixels =
        draw(
            """
            <defs><rect id='r' height='9' style='width: var(--w)'/></defs>
            <use href='#r' style='--w: 10px'/><use href='#r' y='10' style='--w: 50px'/>
            """);
    assertThat(at(pixels, 5, 5, 30, 5, 30, 15)).containsExactly(BLACK, CLEAR, BLACK);
  }
}
