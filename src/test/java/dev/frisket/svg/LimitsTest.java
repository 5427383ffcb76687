package dev.frisket.svg;

import static dev.frisket.svg.Documents.markup;
import static dev.frisket.svg.Documents.svg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.testing.Pngs;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static void load(String content, SvgLimit limit, long most) {
    var options = SvgOptions.defaults().withResolver(link -> Pngs.blank(3)).withLimit(limit, most);
    Svg.parse(markup(content), options).checkLimits(200, 200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          LINKS | 2 | <image href='a'/><image href='b'/><image href='a'/>
          IMAGE_PIXELS | 18 | <image href='a'/><image href='b'/><image href='a'/>
          DEPTH | 3 | <g><g/></g>
          ELEMENTS | 3 | <g/><!-- <g/> --><g><![CDATA[<g/>]]></g>
          SEGMENTS | 3 | <path d='M1e-1 1e-1 A1e-1 1e-1 1e-1 0 0 1e-1 1e-1 1e-1 1e-1 1e-1 0 0 1 1'/>
          ATTRIBUTES | 4 | <g a='' b='' c='' d=''/>
          RULES | 3 | <style>a, b {} c {}</style>
          SEGMENTS | 5 | <path id='p' d='M0 0h1v1'/><use href='#p'/><polygon points='1 2 3 4'/>
          DRAWN_SEGMENTS | 6 | <path id='p' d='M0 0h1v1'/><use href='#p'/>
          DRAWN_ELEMENTS | 4 | <text>abc</text>
          OUTPUT_SIDE | 200 | <g/>
          OUTPUT_PIXELS | 40000 | <g/>
          LAYER_PIXELS | 400 | <g opacity='.5'><path d='M0 0h10v10z'/><path d='M0 0h9v9z'/></g>
          DASHES | 40 | <path d='M10 10h80' stroke='red' stroke-dasharray='1'/>
          DASHES | 80 | <path d='M10 10h80' stroke='red' stroke-dasharray='1' vector-effect='non-scaling-stroke'/>
          """)
  void documentAtALimitPassesAndOneOverItIsRefused(SvgLimit limit, long cost, String content) {
    assertThatCode(() -> load(content, limit, cost)).doesNotThrowAnyException();
    assertThatThrownBy(() -> load(content, limit, cost - 1))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining(limit.unit() + "; raise it");
  }

  @Test
  void whatIsOutOfSightCostsNothing() {
    String line = "<path d='M-1e9 9H1e9' stroke='red' stroke-dasharray='1'/>";
    assertThatCode(() -> load(line, SvgLimit.DASHES, 60)).doesNotThrowAnyException();
    String blurred = "<circle cx='900' r='99' filter='blur(1px)'/>";
    assertThatCode(() -> load(blurred, SvgLimit.LAYER_PIXELS, 0)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({"mask, mask", "pattern, fill"})
  void dashesAreFoundInsideWhatIsReferredTo(String element, String attribute) {
    String content =
        "<%1$s id='a' width='1' height='1'><path d='M0 9h99' stroke='red' stroke-dasharray='1e-6'/></%1$s>"
            + "<rect width='99' height='99' %2$s='url(#a)'/>";
    assertThatThrownBy(() -> svg(content.formatted(element, attribute)).checkLimits(100, 100))
        .hasMessageContaining("dashes");
  }

  @Test
  void imageIsJudgedByItsHeader() {
    assertThatThrownBy(() -> svg(Pngs.element(Pngs.claiming(50_000, Pngs.blank(1)))))
        .hasMessageContaining(SvgLimit.IMAGE_PIXELS.unit());
  }

  @Test
  void nestingPastTheStackIsRefusedWhenItsLimitIsLifted() {
    String nested = "<g>".repeat(200_000) + "</g>".repeat(200_000);
    assertThatThrownBy(() -> load(nested, SvgLimit.DEPTH, Long.MAX_VALUE))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("-Xss");
  }

  @Test
  void interruptCancelsALoadThatIsUnderWay() {
    var options =
        SvgOptions.defaults()
            .withResolver(
                link -> {
                  Thread.currentThread().interrupt();
                  return Pngs.blank(1);
                });
    try {
      assertThatThrownBy(() -> Svg.parse(markup("<image href='a'/><g/>"), options))
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.currentThread().isInterrupted()).isTrue();
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void lookingAheadAtLargeImagesCountsNoLinkTwice() {
    byte[] large = Pngs.claiming(5000, Pngs.blank(1));
    var options = SvgOptions.defaults().withResolver(link -> large).withLimit(SvgLimit.LINKS, 2);
    assertThatCode(() -> Svg.parse(markup("<image href='a'/><image href='b'/>"), options))
        .doesNotThrowAnyException();
  }

  @Test
  void elementThatIsOnlyDefinedIsRefusedWhenItIsAskedFor() {
    Svg svg =
        Svg.parse(
            markup("<defs><path id='p' d='M0 0h9v9z'/></defs>"),
            SvgOptions.defaults().withLimit(SvgLimit.DRAWN_SEGMENTS, 3));
    assertThatThrownBy(() -> svg.element("p")).isInstanceOf(SvgException.class);
  }
}
