package dev.frisket.svg;

import static dev.frisket.svg.Documents.BLUE;
import static dev.frisket.svg.Documents.CLEAR;
import static dev.frisket.svg.Documents.RED;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.svg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Animations in the copies that {@code use} makes, in images, and of registered properties. */
class AnimatedCopiesTest {
  private static final String SLIDE =
      "<style>@keyframes k { to { translate: var(--to, 80px) } } #r { animation: k 8s var(--delay, 0s) linear forwards }</style>";
  private static final String SQUARE = "<rect id='r' width='10' height='10' fill='blue'/>";

  @Test
  void eachCopyPlaysWithTheVariablesOfItsUse() {
    Svg svg =
        svg(
            SLIDE
                + SQUARE
                + "<use id='a' href='#r'/><use id='b' href='#r' style='--delay: 2s'/><use id='c' href='#r' style='--to: 40px'/>");
    assertThat(svg.duration()).isEqualTo(10);
    assertThat(lefts(svg.at(4), "r", "a", "b", "c")).containsExactly(40.0, 40.0, 20.0, 20.0);
    assertThat(lefts(svg.at(1), "r", "a", "b", "c")).containsExactly(10.0, 10.0, 0.0, 5.0);
  }

  @Test
  void copiesInsideCopiesPlayApartEvenIfTheOriginalIsNotDisplayed() {
    Svg svg =
        svg(
            SLIDE
                + "<g display='none'>"
                + SQUARE
                + "<g id='g'><use href='#r'/></g></g><use id='a' href='#g'/><use id='b' href='#g' style='--to: 40px'/>");
    assertThat(lefts(svg.at(4), "a", "b")).containsExactly(40.0, 20.0);
    assertThat(lefts(svg.at(2), "a", "b")).containsExactly(20.0, 10.0);
  }

  @Test
  void separateCopyStillPlaysSmilAndStartsFromWhatItInherits() {
    Svg svg =
        svg(
            "<style>@keyframes k { to { fill: lime } } #r { animation: k 8s steps(1) }</style><defs><rect id='r' width='10' height='10'>"
                + "<set attributeName='fill-opacity' to='1'/></rect></defs><g fill-opacity='0'><use href='#r' fill='red'/><use href='#r' x='20' fill='blue'/></g>");
    assertThat(at(draw(svg.at(1)), 5, 5, 25, 5)).containsExactly(RED, BLUE);
  }

  @Test
  void copiesThatMultiplyAreRefusedByALimit() {
    var groups = new StringBuilder("<defs><g id='g0'>" + SQUARE + "</g>");
    for (int level = 1; level <= 20; level++) {
      groups.append(
          "<g id='g%d'>%s</g>"
              .formatted(level, "<use href='#g%d'/>".formatted(level - 1).repeat(9)));
    }
    String markup =
        Documents.markup(SLIDE + groups + "</defs><use href='#g20' style='--to: 1px'/>");
    assertThatThrownBy(
            () -> Svg.parse(markup, SvgOptions.defaults().withLimit(SvgLimit.ANIMATIONS, 500)))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("--limit animations");
  }

  @Test
  void imagePlaysByTheClockOfItsDocument() {
    String image = Documents.markup(SLIDE + SQUARE);
    String link =
        "data:image/svg+xml;base64,"
            + Base64.getEncoder().encodeToString(image.getBytes(StandardCharsets.UTF_8));
    String markup =
        Documents.markup(
            "<g><image href='%1$s'/></g><image y='50' width='50' height='50' href='%1$s'/>"
                .formatted(link));
    Svg svg = Svg.parse(markup);
    assertThat(svg.warnings()).isEmpty();
    assertThat(svg.duration()).isEqualTo(8);
    assertThat(at(draw(svg), 85, 5, 5, 5)).containsExactly(BLUE, CLEAR);
    assertThat(at(draw(svg.at(4)), 45, 5, 22, 52, 85, 5)).containsExactly(BLUE, BLUE, CLEAR);
    assertThat(at(draw(Svg.parse(markup, SvgOptions.defaults().withAnimation(false))), 5, 5))
        .containsExactly(BLUE);
  }

  @Test
  void pseudoElementIsAnimated() {
    Svg svg =
        svg(
            "<style>@keyframes k { to { margin-left: 80px } } p { margin: 0 } p::before { content: ''; display: block; width: 10px; height: 10px; background: blue; animation: k 8s linear }</style>"
                + "<foreignObject width='99' height='99'><p xmlns='http://www.w3.org/1999/xhtml'/></foreignObject>");
    assertThat(at(draw(svg.at(2)), 25, 5, 45, 5)).containsExactly(BLUE, CLEAR);
    assertThat(at(draw(svg.at(4)), 25, 5, 45, 5)).containsExactly(CLEAR, BLUE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          syntax: '&lt;length>'; inherits: false; initial-value: 20px | 100px | 40
          syntax: '&lt;length-percentage>'; inherits: true; initial-value: 0% | 100% | 25
          syntax: '*'; inherits: false; initial-value: 20px | 100px | 20
          """)
  void customPropertyMovesByDegreesOnlyIfItHasASyntax(String descriptors, String to, double x) {
    Svg svg =
        svg(
            "<style>@property --x { %s } @keyframes k { to { --x: %s } } #r { animation: k 8s linear; translate: var(--x) }</style>"
                    .formatted(descriptors, to)
                + SQUARE);
    assertThat(lefts(svg.at(2), "r").get(0)).isCloseTo(x, within(1e-6));
  }

  private static List<Double> lefts(Svg svg, String... ids) {
    return Stream.of(ids).map(id -> svg.outline(id).orElseThrow().bounds().x()).toList();
  }
}
