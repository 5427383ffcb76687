package dev.frisket.svg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Fonts;
import org.junit.jupiter.api.Test;

class TextPaintingTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  @Test
  void spansGradientIsLaidOverTheWholeTextsCells() {
    Pixels drawn =
        draw(
            "<linearGradient id='g' x2='1' y2='1'><stop/><stop offset='1' stop-color='red'/></linearGradient>"
                + "<text y='40' font-size='50'>C<tspan fill='url(#g)'>C</tspan></text>");
    double offset = (75.5 / 100 + 30.5 / 50) / 2;
    assertThat(drawn.color(75, 30) >> 16 & 0xFF).isCloseTo((int) (255 * offset), within(2));
  }

  @Test
  void ruleTakesThePaintOfTheElementThatAsksForIt() {
    Pixels drawn =
        draw(
            "<text y='50' font-size='40' fill='red' text-decoration='underline'><tspan fill='blue'>A</tspan></text>");
    assertThat(new int[] {drawn.color(20, 40), drawn.color(20, 54)}).containsExactly(BLUE, RED);
  }

  @Test
  void paintOrderPutsTheStrokeUnderTheFill() {
    String text =
        "<text x='10' y='50' font-size='40' fill='red' stroke='blue' stroke-width='8' paint-order='%s'>A</text>";
    assertThat(draw(text.formatted("normal")).color(12, 40)).isEqualTo(BLUE);
    Pixels under = draw(text.formatted("stroke"));
    assertThat(new int[] {under.color(8, 40), under.color(12, 40)}).containsExactly(BLUE, RED);
  }

  @Test
  void spanHasItsOwnOpacity() {
    Pixels drawn =
        draw("<text y='50' font-size='40' fill='red'>A<tspan opacity='0.2'>A</tspan></text>");
    assertThat(new int[] {drawn.color(20, 40) >>> 24, drawn.color(60, 40) >>> 24})
        .containsExactly(255, 51);
  }

  @Test
  void textClipsByItsOutlinesWhateverItsFill() {
    Pixels drawn =
        draw(
            "<clipPath id='c'><text y='50' font-size='40' fill='none'>C x</text></clipPath>"
                + "<rect width='100' height='100' fill='red' clip-path='url(#c)'/>");
    assertThat(
            new int[] {
              drawn.color(20, 40), drawn.color(20, 30), drawn.color(50, 40), drawn.color(70, 32)
            })
        .containsExactly(RED, 0, 0, RED);
  }

  @Test
  void firstShadowLiesOverTheSecondAndBothUnderTheText() {
    Pixels drawn =
        draw("<text y='50' font-size='40' style='text-shadow: 0 10px red, blue 0 20px 0'>A</text>");
    assertThat(new int[] {drawn.color(20, 45), drawn.color(20, 55), drawn.color(20, 65)})
        .containsExactly(0xFF000000, RED, BLUE);
  }

  @Test
  void shadowsBlurRadiusIsTwoDeviations() {
    Pixels drawn =
        draw(
            "<text y='50' font-size='80' fill-opacity='0' style='text-shadow: 0 20px 7px'>A</text>");
    // One deviation past an edge, a sixth is left.
    assertThat(drawn.color(40, 73) >>> 24).isCloseTo(40, within(5));
  }

  @Test
  void styledRuleHasItsPatternThicknessAndOffset() {
    String text =
        "<text y='50' font-size='40' fill='red' style='text-underline-offset: 6px; text-decoration: underline 8px %s'>A</text>";
    Pixels dashed = draw(text.formatted("dashed"));
    assertThat(
            new int[] {
              dashed.color(8, 55), dashed.color(8, 60), dashed.color(20, 60), dashed.color(30, 63)
            })
        .containsExactly(0, RED, 0, RED);
    Pixels doubled = draw(text.formatted("double"));
    assertThat(new int[] {doubled.color(20, 60), doubled.color(20, 64), doubled.color(20, 72)})
        .containsExactly(RED, 0, RED);
  }

  @Test
  void styledRuleGivesWayToInkThatCrossesIt() {
    String text =
        "<text y='50' font-size='40' style='text-underline-offset: -9px; text-decoration: underline 4px; text-decoration-skip-ink: %s'>A A</text>";
    Pixels skipping = draw(text.formatted("auto"));
    assertThat(new int[] {skipping.color(42, 43), skipping.color(46, 43) >>> 24})
        .containsExactly(0, 255);
    assertThat(draw(text.formatted("none")).color(42, 43) >>> 24).isEqualTo(255);
  }

  @Test
  void anchorTakesInWhatANegativeShiftUncovers() {
    TextPage.assertShapes("<text x='50' y='50' dx='0 -30' text-anchor='end'>AA</text>")
        .containsExactly("40 42 50 50", "20 42 30 50");
  }

  @Test
  void exAndChComeFromTheFont() {
    double xHeight = TextPage.FONTS.font("Blocks", 10).metrics().xHeight();
    Fonts fonts = TestFont.fonts(TestFont.blocks().glyph('0', 700, 500));
    Rect box = TextPage.load("<rect width='2ch' height='3ex'/>", fonts).picture().bounds();
    assertThat(box.width()).isCloseTo(14, within(1e-3));
    assertThat(box.height()).isCloseTo(3 * xHeight, within(1e-3));
  }

  private static Pixels draw(String content) {
    return Gpu.render(100, 100, TextPage.load(content, TextPage.FONTS)::draw);
  }
}
