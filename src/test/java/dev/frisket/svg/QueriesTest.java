package dev.frisket.svg;

import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.svg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import dev.frisket.testing.TestFont;
import org.junit.jupiter.api.Test;

/** Finding a document's elements, and restyling them. */
class QueriesTest {
  private static final String MAP =
      """
      <defs><rect id='pin' width='4' height='4'/></defs>
      <g id='land' transform='scale(2)' fill='green' %s>
        <path id='ring' d='M0 0h30v30H0zM10 10h10v10H10z' fill-rule='evenodd' %s/>
        <path id='road' d='M0 25h50v20' fill='none' stroke='gray' stroke-width='4'/>
      </g>
      <use id='town' href='#pin' x='50' y='48'/>
      """;

  private final Svg map = svg(MAP.formatted("", ""));

  @Test
  void idsComeInTheDocumentsOrderEachOnce() {
    assertThat(map.ids()).containsExactly("pin", "land", "ring", "road", "town");
    assertThat(svg("<g id='a'/><g/><g id='a'/>").ids()).containsExactly("a");
  }

  @Test
  void theTopmostElementComesFirstAndEachBeforeItsGroup() {
    assertThat(map.elementsAt(52, 50)).containsExactly("town", "road", "ring", "land");
    assertThat(map.elementsAt(5, 5)).containsExactly("ring", "land");
    assertThat(map.elementsAt(80, 53.9)).containsExactly("road", "land");
    assertThat(map.elementsAt(80, 54.1)).as("beside the stroke, inside no fill").isEmpty();
    assertThat(map.elementsAt(30, 30)).as("in the hole").isEmpty();
    assertThat(map.elementsAt(101, 70)).as("outside the document").isEmpty();
  }

  @Test
  void transparentShapesAreHitAndHiddenOrClippedOnesAreNot() {
    Svg svg =
        svg(
            """
            <clipPath id='one'><rect width='9' height='9'/></clipPath>
            <clipPath id='two'><circle r='9'/><circle r='9' cx='5'/></clipPath>
            <circle id='faded' r='50' opacity='0'/><circle id='clear' r='50' fill='transparent'/>
            <circle id='hidden' r='50' visibility='hidden'/><circle id='gone' r='50' display='none'/>
            <circle id='a' r='50' clip-path='url(#one)'/><circle id='b' r='50' clip-path='url(#two)'/>
            """);
    assertThat(svg.elementsAt(1, 1)).containsExactly("b", "a", "clear", "faded");
    assertThat(svg.elementsAt(12, 1)).containsExactly("b", "clear", "faded");
    assertThat(svg.elementsAt(20, 1)).containsExactly("clear", "faded");
  }

  @Test
  void aStrokeThatDoesNotScaleIsHitWithinItsPixels() {
    Svg svg =
        svg(
            "<path id='p' d='M0 5h9' transform='scale(10)' stroke='red' stroke-width='4'"
                + " vector-effect='non-scaling-stroke'/>");
    assertThat(svg.elementsAt(9, 51.5)).containsExactly("p");
    assertThat(svg.elementsAt(9, 52.5)).isEmpty();
  }

  @Test
  void anOutlineLiesWhereItIsDrawnAndKeepsItsFillRule() {
    VectorPath ring = map.outline("ring").orElseThrow();
    assertThat(ring.bounds()).isEqualTo(new Rect(0, 0, 60, 60));
    assertThat(ring.contains(30, 30)).isFalse();
    assertThat(map.outline("land").orElseThrow().bounds()).isEqualTo(new Rect(0, 0, 100, 90));
    assertThat(map.outline("town")).contains(VectorPath.rect(50, 48, 4, 4));
    assertThat(map.outline("sea")).isEmpty();
    assertThat(map.element("town").orElseThrow().elementsAt(1, 1)).containsExactly("town");
  }

  @Test
  void textIsHitInItsBoxAndOutlinedByItsLetters() {
    var options = SvgOptions.defaults().withFonts(TestFont.fonts(TestFont.blocks()));
    Svg svg =
        Svg.parse(
            Documents.markup(
                "<text id='t' x='10' y='50' font-family='Blocks' font-size='20'>A A</text>"),
            options);
    VectorPath letters = svg.outline("t").orElseThrow();
    double middle = letters.bounds().x() + letters.bounds().width() / 2;
    assertThat(letters.contains(middle, 45)).isFalse();
    assertThat(svg.elementsAt(middle, 45)).containsExactly("t");
    assertThat(PixelChecks.area(draw(svg)))
        .isCloseTo(
            PixelChecks.area(Gpu.render(100, 100, canvas -> canvas.fill(letters, Paint.color(-1)))),
            within(1.0));
  }

  @Test
  void aRestyledDocumentLooksAsIfItWereWrittenSoAndTheOriginalStays() {
    Svg both = map.withStyle("land", "fill: red; opacity: .5").withStyle("ring", "stroke: blue");
    PixelChecks.assertSame(
        draw(both), draw(MAP.formatted("style='fill:red;opacity:.5'", "stroke='blue'")), 0);
    PixelChecks.assertSame(
        draw(both.withStyle("land", "")), draw(MAP.formatted("", "stroke='blue'")), 0);
    PixelChecks.assertSame(
        draw(map.withStyle("pin", "display: none")),
        draw(MAP.formatted("", "").replace("href", "data-href")),
        0);
    PixelChecks.assertSame(draw(map), draw(MAP.formatted("", "")), 0);
    assertThat(map.withStyle("ring", "fill: none").elementsAt(5, 5)).isEmpty();
  }

  @Test
  void aRestylingOverridesImportantRulesAndAnimationAtEveryTime() {
    Svg svg =
        svg(
            "<rect id='r' width='9' height='9' style='opacity:0 !important'>"
                + "<animate attributeName='fill' to='red' dur='2s'/>"
                + "<animate attributeName='x' to='80' dur='2s'/></rect>");
    PixelChecks.assertSame(
        draw(svg.withStyle("r", "fill: blue; opacity: 1").at(1)),
        draw("<rect x='40' width='9' height='9' fill='blue'/>"),
        0);
  }

  @Test
  void aMistakeInARestylingIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> map.withStyle("sea", "fill: red"))
        .withMessageContaining("no element has the id \"sea\"");
    for (String mistake : new String[] {"fil: red", "fill: redd", "red"}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> map.withStyle("ring", "stroke: blue; " + mistake))
          .withMessageStartingWith("\"" + mistake + "\" is not");
    }
  }
}
