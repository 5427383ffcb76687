package dev.frisket.text;

import static dev.frisket.testing.Rects.assertEdges;
import static dev.frisket.testing.TestFont.fonts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.VectorPath;
import dev.frisket.testing.TestFont;
import java.lang.ref.WeakReference;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextTest {
  private static final Font BLOCKS = fonts(TestFont.blocks()).font("Blocks", 10);

  @Test
  void metricsAreTheFacesAtTheSize() {
    FontMetrics m = BLOCKS.metrics();
    assertThat(
            new double[] {
              m.ascent(),
              m.descent(),
              m.lineHeight(),
              m.xHeight(),
              m.capHeight(),
              m.underlineOffset(),
              m.underlineThickness()
            })
        .containsExactly(new double[] {8, 2, 11, 5, 8, 1, 1}, within(1e-3));
  }

  @Test
  void originIsTheLeftEndOfTheBaseline() {
    Text text = Text.of("B x ", BLOCKS);
    assertThat(text.width()).isEqualTo(25);
    assertEdges(text.bounds(), 0, -6, 20, 0);
    assertEdges(text.toPath(100, 50).bounds(), 100, 44, 120, 50);
  }

  @Test
  void eachLineIsAlignedByItself() {
    Text text = Text.of("AA\r\nA", BLOCKS).withAlign(Align.CENTER);
    assertEdges(text.bounds(), -10, -8, 10, 11);
    assertThat(text.toPath(0, 0).contains(-4, 10)).isTrue();
    assertThat(text.toPath(0, 0).contains(-6, 10)).isFalse();
    assertEdges(text.withAlign(Align.RIGHT).bounds(), -20, -8, 0, 11);
  }

  @Test
  void baselineMovesTheWholeBlock() {
    Text text = Text.of("A\nA", BLOCKS).withLineHeight(20);
    assertThat(text.height()).isCloseTo(30, within(1e-3));
    assertEdges(text.withBaseline(Baseline.TOP).bounds(), 0, 0, 10, 28);
    assertEdges(text.withBaseline(Baseline.MIDDLE).bounds(), 0, -15, 10, 13);
    assertEdges(text.withBaseline(Baseline.BOTTOM).bounds(), 0, -30, 10, -2);
  }

  @Test
  void linesBreakBetweenWordsAndSpacesHang() {
    Text text = Text.of("AA B   CC A\n\nB", BLOCKS);
    assertThat(text.wrapped(35).lines()).containsExactly("AA B", "CC A", "", "B");
    assertThat(text.wrapped(34).lines()).containsExactly("AA", "B", "CC", "A", "", "B");
  }

  @Test
  void zeroWidthSpaceOffersABreakAndANoBreakSpaceDoesNot() {
    assertThat(Text.of("AA\u200BBB", BLOCKS).wrapped(35).lines()).containsExactly("AA\u200B", "BB");
    assertThat(Text.of("A B\u00A0C", BLOCKS).wrapped(35).lines()).containsExactly("A", "B\u00A0C");
  }

  @Test
  void wordWiderThanTheLineBreaksBetweenLetters() {
    assertThat(Text.of("x ABCAB", BLOCKS).wrapped(20).lines())
        .containsExactly("x", "AB", "CA", "B");
    assertThat(Text.of("AB", BLOCKS).wrapped(0).lines()).containsExactly("A", "B");
  }

  @Test
  void wrappingLosesNoLetterAndKeepsToTheWidth() {
    Font font = Fonts.none().withData(TestFont.dejaVu("DejaVuSans")).font("sans-serif", 10);
    String[] pieces = {"AV", "To", "ffi", " ", "  ", "-", "é", "مرحبا", "שלום", "\u200B", "12"};
    var random = new Random(6);
    for (int i = 0; i < 200; i++) {
      var string = new StringBuilder();
      random.ints(20, 0, pieces.length).forEach(piece -> string.append(pieces[piece]));
      double width = 15 + random.nextInt(80);
      Text text = Text.of(string.toString(), font.withLetterSpacing(i % 3 - 1)).wrapped(width);
      assertThat(text.width()).as(string.toString()).isLessThan(width + 1e-6);
      assertThat(String.join("", text.lines()).replace(" ", ""))
          .isEqualTo(string.toString().replace(" ", ""));
    }
  }

  @Test
  void textAlongAPathTurnsWithItAndStopsAtItsEnd() {
    VectorPath down = VectorPath.line(50, 0, 50, 100);
    assertEdges(Text.of("BB", BLOCKS).along(down, 30).bounds(), 50, 30, 56, 50);
    assertEdges(
        Text.of("BB", BLOCKS).withAlign(Align.CENTER).along(down, 50).bounds(), 50, 40, 56, 60);
    assertEdges(Text.of("BB", BLOCKS).along(down, 86).bounds(), 50, 86, 56, 96);
  }

  @Test
  void emptyTextHasOneLineAndNoOutline() {
    Text text = Text.of("", BLOCKS).wrapped(5);
    assertThat(text.lines()).containsExactly("");
    assertThat(text.width()).isZero();
    assertThat(text.toPath(1, 1).isEmpty()).isTrue();
  }

  @Test
  void badArrangementsAreRefused() {
    Text text = Text.of("A", BLOCKS);
    assertThatIllegalArgumentException().isThrownBy(() -> text.wrapped(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> text.withLineHeight(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text.along(VectorPath.circle(0, 0, 1), Double.NaN));
  }

  @Test
  void textIsRememberedButDoesNotKeepItsFontsAlive() {
    assertThat(Text.of("A", BLOCKS)).isSameAs(Text.of("A", BLOCKS));
    var dropped = new WeakReference<>(Text.of("A", fonts(TestFont.blocks()).font("Blocks", 10)));
    System.gc();
    assertThat(dropped.get()).isNull();
  }
}
