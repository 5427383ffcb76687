package dev.frisket.svg.html;

import static dev.frisket.svg.html.HtmlPage.foreignObject;
import static dev.frisket.svg.html.HtmlPage.load;
import static dev.frisket.svg.html.HtmlPage.loadSvg;
import static dev.frisket.svg.html.HtmlPage.warnings;
import static dev.frisket.svg.text.TextPage.assertShapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.text.TextPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens at the edges of the subset, and of the limits. */
class HtmlSubsetTest {
  private static final String FALLBACK = "<text y='20'>B</text></switch>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <video/> | HTML's <video> is not supported, and is not drawn
          <button/> | <button> is not supported, and only its text is drawn
          <div style='float:left'/> | "float: left" is not supported in HTML, and is ignored
          <div style='display:grid'/> | "display: grid" is not supported in HTML, and is ignored
          <p style='writing-mode:vertical-rl'>日</p> | upright text in a vertical line is not supported
          <p style='writing-mode:vertical-rl'><b style='margin-top:1px'/></p> | keeping the sides of <b> upright
          <b style='filter:blur(1px)'/> | a filter, clip, mask, outline or blend mode on an inline element
          <li style='list-style:hebrew'/> | "list-style-type: hebrew" is not supported in HTML
          <p xmlns='http://www.w3.org/2000/svg'/> | <p> has neither xmlns=
          """)
  void whatIsOutsideIsWarnedOfAtItsLineAndYieldsToAFallback(String html, String warning) {
    Svg fallen = loadSvg("<switch>" + foreignObject("A\n" + html) + FALLBACK);

    assertThat(warnings(load("A\n" + html))).anyMatch(each -> each.startsWith("2: " + warning));
    assertShapes(fallen).containsExactly("0 14 10 20");
    assertThat(warnings(fallen))
        .singleElement()
        .asString()
        .startsWith("2: ")
        .endsWith("takes its fallback");
  }

  @Test
  void switchTakesHtmlThatIsInside() {
    String html = foreignObject("A<video hidden=''/><i style='float:none'/>");
    String tested =
        "<foreignObject requiredFeatures='any' requiredExtensions='http://www.w3.org/1999/xhtml'";
    Svg svg = loadSvg("<switch>" + html.replace("<foreignObject", tested) + FALLBACK);

    assertShapes(svg).containsExactly("0 0 10 8");
    assertThat(svg.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "/a.png"})
  void htmlLoadsNothingThatAnImageCouldNot(String link) {
    var refusal =
        warnings(loadSvg("<image href='%s'/>A".formatted(link))).stream()
            .filter(each -> each.contains(link))
            .toList();

    assertThat(refusal).hasSize(1);
    assertThat(warnings(load("A<img src='%s'/>".formatted(link)))).isEqualTo(refusal);
    assertThat(warnings(load("<p style='background:url(%s)'>A</p>".formatted(link))))
        .isEqualTo(refusal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <td colspan='1000'/> | 20
          <p style='height:9px;background:repeating-conic-gradient(red,blue .05deg)'/> | 1
          AAAAAAAAAA | 2000
          <style>p::after{content:""}</style><p/> | 400
          """)
  void whatLittleMarkupStandsForCountsAgainstTheLimits(String html, int times) {
    assertThatThrownBy(() -> loadWithin(html.repeat(times), 10_000))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("--limit drawn-elements");
  }

  /** Each layout of a box counts against the limit, so that bounds the work. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <div style='display:flex'><div>A<br/>B</div> | </div>
          <div style='display:flex;flex-direction:column;flex:1;padding:1px'>A | </div>
          <table width='99%'><tr><td>A</td><td> | </td></tr></table>
          <span style='display:inline-block'>A B | </span>
          """)
  void workGrowsInStepWithNesting(String open, String close) {
    for (int depth : new int[] {8, 80}) {
      assertThat(
              loadWithin(open.repeat(depth) + close.repeat(depth), 80L * depth).bounds().isEmpty())
          .isFalse();
    }
  }

  private static Svg loadWithin(String html, long drawn) {
    return Svg.parse(
        "<svg font-family='Blocks'>" + foreignObject(html) + "</svg>",
        SvgOptions.defaults().withFonts(TextPage.FONTS).withLimit(SvgLimit.DRAWN_ELEMENTS, drawn));
  }
}
