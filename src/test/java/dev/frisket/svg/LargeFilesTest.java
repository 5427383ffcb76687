package dev.frisket.svg;

import static dev.frisket.svg.Documents.BLACK;
import static dev.frisket.svg.Documents.BLUE;
import static dev.frisket.svg.Documents.LIME;
import static dev.frisket.svg.Documents.RED;
import static dev.frisket.svg.Documents.at;
import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.markup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.Rect;
import dev.frisket.svg.text.TextPage;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files with many parts of one kind. Each loads under a limit that allows some steps for each part,
 * and that a step for each pair of parts would pass many times over.
 */
class LargeFilesTest {
  private static final int PARTS = 1000;

  /** A staircase of 2,000 segments that are each 1 long. */
  private static final String STAIRS = "M0 0" + "h1v1".repeat(PARTS);

  private static String each(String template) {
    return IntStream.range(0, PARTS)
        .mapToObj(i -> template.replace("THIS", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  private static Svg loadWithin(SvgLimit limit, int stepsForEachPart, String content) {
    SvgOptions options = SvgOptions.defaults().withFonts(TextPage.FONTS);
    return Svg.parse(markup(content), options.withLimit(limit, (long) stepsForEachPart * PARTS));
  }

  private static Rect box(Svg svg, String id) {
    return svg.outline(id).orElseThrow().bounds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"url(#p)", "path('STAIRS')"})
  void elementsOnOneOffsetPathShareItsMeasure(String path) {
    String content =
        "<style>rect { offset-rotate: 0deg; offset-path: %s }</style><path id='p' d='%s'/>"
                .formatted(path.replace("STAIRS", STAIRS), STAIRS)
            + each("<rect id='rTHIS' width='1' height='1' style='offset-distance: THISpx'/>");
    Svg svg = loadWithin(SvgLimit.SEGMENTS, 20, content);
    assertThat(box(svg, "r901")).isEqualTo(new Rect(451, 450, 1, 1));
    assertThat(box(loadWithin(SvgLimit.DRAWN_SEGMENTS, 10, content), "r2").x()).isEqualTo(1);
  }

  @Test
  void labelsOnOnePathShareItsMeasure() {
    String content =
        "<path id='p' transform='translate(0 50)' d='M0 0%s'/>".formatted("h1".repeat(2 * PARTS))
            + each(
                "<text id='tTHIS' font-family='Blocks' font-size='10'><textPath href='#p' startOffset='THIS'>A</textPath></text>");
    Rect letter = box(loadWithin(SvgLimit.SEGMENTS, 20, content), "t900");
    assertThat(letter.x() + letter.width() / 2).isCloseTo(905, within(1e-6));
    assertThat(letter.bottom()).isCloseTo(50, within(1e-6));
    assertThatCode(() -> loadWithin(SvgLimit.DRAWN_SEGMENTS, 20, content))
        .doesNotThrowAnyException();
  }

  @Test
  void outlineOfStrokedTextCountsAsPathData() {
    String text = "<text font-family='Blocks' %s>" + "A".repeat(PARTS) + "</text>";
    assertThatCode(() -> loadWithin(SvgLimit.SEGMENTS, 1, text.formatted("")))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> loadWithin(SvgLimit.SEGMENTS, 1, text.formatted("stroke='red'")))
        .hasMessageContaining(SvgLimit.SEGMENTS.unit());
  }

  @Test
  void measureFollowsAPathThatIsAnimated() {
    Svg svg =
        Documents.svg(
            "<path id='p' d='M0 0h10'><set attributeName='d' to='M0 0h40' begin='1s'/></path>"
                + "<rect id='r' width='1' height='1' style='offset-path: url(#p); offset-distance: 50%'/>");
    assertThat(box(svg.at(0), "r").x()).isEqualTo(5);
    assertThat(box(svg.at(2), "r").x()).isEqualTo(20);
  }

  @Test
  void classesThatChangeInOneFrameAllReachTheirSiblings() {
    Svg svg =
        Documents.svg(
            "<style>.on + rect { y: 50px }</style>"
                + each(
                    "<rect id='rTHIS' width='1' height='1'><set attributeName='class' to='on' begin='THISs'/></rect>"));
    for (int time : new int[] {900, 20, 500}) {
      assertThat(box(svg.at(time), "r" + (time + 1)).y()).isEqualTo(50);
      assertThat(box(svg.at(time), "r" + (time + 2)).y()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[data-id='a-THIS-z']",
        "rect[data-id='A-THIS-Z' i]",
        "[data-id^='a-THIS-']",
        "[data-id|='a-THIS']",
        "[data-id$='-THIS-z']",
        "[data-tags~='tTHIS']",
        "[data-nTHIS]",
        ":where(#rTHIS)",
        "[data-group='THIS'] rect",
        "#beforeTHIS + rect"
      })
  void ruleForEachElementIsFoundWithoutTryingTheOthers(String selector) {
    String content =
        "<style>%s</style>".formatted(each(selector + " { x: THISpx }"))
            + each(
                "<g data-group='THIS'><g id='beforeTHIS'/>"
                    + "<rect id='rTHIS' data-id='a-THIS-z' data-tags='s tTHIS' data-nTHIS='' width='1' height='1'/></g>");
    Svg svg = loadWithin(SvgLimit.SELECTOR_STEPS, 100, content);
    assertThat(List.of(box(svg, "r7").x(), box(svg, "r77").x(), box(svg, "r777").x()))
        .containsExactly(7.0, 77.0, 777.0);
  }

  @Test
  void ruleForEachChildIsFoundWithoutTryingTheOthers() {
    String content =
        "<style>%s</style><g>%s</g>"
            .formatted(
                each("rect:nth-child(THIS) { x: THISpx }"),
                each("<rect id='rTHIS' width='1' height='1'/>"));
    assertThat(box(loadWithin(SvgLimit.SELECTOR_STEPS, 20, content), "r700").x()).isEqualTo(701);
  }

  @Test
  void selectorThatIconsRepeatIsMatchedOnceAndItsLastRuleWins() {
    String icon =
        "<g><style>.a, .cTHIS { x: THISpx } @media (min-width: 9px) { .b { y: THISpx } }</style>"
            + "<rect id='rTHIS' class='a b' width='1' height='1'/></g>";
    assertThat(box(loadWithin(SvgLimit.SELECTOR_STEPS, 20, each(icon)), "r0"))
        .isEqualTo(new Rect(PARTS - 1, PARTS - 1, 1, 1));
  }

  @Test
  void styleElementsThatAreAlikeCountTwice() {
    String icon =
        "<style>.a { fill: lime } .b { stroke: blue }</style><rect class='a' width='9' height='9'/>";
    Svg svg = Svg.parse(markup(each(icon)), SvgOptions.defaults().withLimit(SvgLimit.RULES, 4));
    assertThat(at(draw(svg), 5, 5)).containsExactly(LIME);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<style>.a { fill: red } .b { fill: lime } .a { stroke: none }</style>",
        "<style>.a { fill: red } .b { fill: blue } .a { fill: lime }</style>",
        "<style>.a { fill: lime !important } .a { fill: red }</style>",
        "<style>.a { fill: lime } .a { fill: nonsense }</style>",
        "<style>.a { --c: lime; --d: red } .a { --d: blue; fill: var(--c) }</style>",
        "<style>.a { --c: lime !important; fill: var(--c) } #r { --c: red }</style>",
        "<style>.a { fill: lime }</style><style>.b { fill: red }</style><style>.a { fill: lime }</style>",
        "<style>@layer x { .a { fill: red } }</style><style>@layer y { .a { fill: lime } }</style>"
            + "<style>@layer x { .a { fill: red } }</style>"
      })
  void repeatedRulesKeepTheirPlacesInTheCascade(String styles) {
    assertThat(at(draw(styles + "<rect id='r' class='a b' width='9' height='9'/>"), 5, 5))
        .containsExactly(LIME);
  }

  @Test
  void variablesOfOneRuleAreSharedByAllItsElementsUnderTheirOwn() {
    String content =
        "<style>* { %s --c: red } rect { x: var(--v50); fill: var(--c) }</style>"
                .formatted(each("--vTHIS: THISpx;"))
            + each("<rect width='9' height='9'/>")
            + "<rect y='20' width='9' height='9' style='--c: blue'/>"
            + "<rect y='40' width='9' height='9' style='--c: black; --v50: 0'/>";
    Svg svg = loadWithin(SvgLimit.SELECTOR_STEPS, 20, content);
    assertThat(at(draw(svg), 55, 5, 55, 25, 5, 45)).containsExactly(RED, BLUE, BLACK);
  }
}
