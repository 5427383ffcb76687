package dev.frisket.svg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.Gpu;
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

  private static Pixels draw(String content) {
    return Gpu.render(100, 100, TextPage.load(content, TextPage.FONTS)::draw);
  }
}
