package dev.frisket.canvas;

import static dev.frisket.testing.Rects.assertEdges;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Paragraph.Alignment;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Font;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At size 10, a capital of the font is 10 wide, an x, a dot or a space 5, and a line 10 high. */
class ParagraphTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;
  private static final Font FONT =
      TestFont.fonts(TestFont.blocks().glyph('.', 500, 100).glyph('-', 500, 100))
          .font("Blocks", 10);
  private static final TextStyle SMALL = TextStyle.of(FONT, Paint.color(RED));
  private static final TextStyle LARGE = SMALL.withFont(FONT.withSize(20));
  private static final double LINE = FONT.metrics().lineHeight();

  @Test
  void runsWrapAsOneAndAWordMayChangeItsStyle() {
    Paragraph paragraph =
        Paragraph.builder(SMALL).add("AA B").add("B", LARGE).add(" C").build().wrapped(50);

    assertThat(lines(paragraph)).containsExactly("AA", "BB C");
    assertEdges(paragraph.lines().get(1).box(), 0, LINE, 45, 3 * LINE);
    assertThat(paragraph.width()).isCloseTo(45, within(1e-3));
    assertThat(paragraph.height()).isCloseTo(3 * LINE, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"A.B.C AA, A.B.C|AA", "AAA-BBB, AAA-|BBB", "AAAAAAA, AAAA|AAA", "A AA.BB, A|AA.B|B"})
  void linesEndAtSpacesAndHyphensAndElseAnywhere(String text, String lines) {
    assertThat(String.join("|", lines(Paragraph.of(text, SMALL).wrapped(41)))).isEqualTo(lines);
  }

  @ParameterizedTest
  @CsvSource({
    "START, AUTO, 0",
    "END, AUTO, 80",
    "CENTER, AUTO, 40",
    "RIGHT, AUTO, 80",
    "START, RIGHT_TO_LEFT, 80",
    "END, RIGHT_TO_LEFT, 0",
    "LEFT, RIGHT_TO_LEFT, 0"
  })
  void lineIsAlignedInTheWrappedWidth(Alignment alignment, Paragraph.Direction way, double x) {
    Paragraph paragraph = Paragraph.of("AA", SMALL).wrapped(100).withAlignment(alignment);
    assertEdges(paragraph.withDirection(way).lines().get(0).box(), x, 0, x + 20, LINE);
  }

  @Test
  void justifyingWidensTheSpacesOfAllButTheLastLine() {
    Paragraph paragraph =
        Paragraph.of("A B C AA B", SMALL).wrapped(60).withAlignment(Alignment.JUSTIFY);

    assertEdges(paragraph.selection(2, 3).get(0), 25, 0, 35, LINE);
    assertEdges(paragraph.lines().get(0).box(), 0, 0, 60, LINE);
    assertEdges(paragraph.lines().get(1).box(), 0, LINE, 35, 2 * LINE);
  }

  @Test
  void lettersMakeRoomForTheEllipsis() {
    Paragraph whole = Paragraph.of("AAAA BBBB CCCC", SMALL).wrapped(42);
    Paragraph cut = whole.withMaxLines(2, "...");

    assertThat(lines(cut)).containsExactly("AAAA", "BB");
    assertEdges(cut.lines().get(1).box(), 0, LINE, 35, 2 * LINE);
    assertEdges(cut.caret(14), 20, LINE, 20, 2 * LINE);
    assertThat(cut.isTruncated()).isTrue();
    assertThat(whole.withMaxLines(3, "...").isTruncated()).isFalse();
    assertThat(lines(whole.wrapped(1).withMaxLines(1, "..."))).containsExactly("");
  }

  @Test
  void placeholderStandsOnTheBaselineAndWrapsLikeAWord() {
    Paragraph paragraph =
        Paragraph.builder(SMALL).add("A").addPlaceholder(30, 40, 35).add("B").build();
    Paragraph narrow = paragraph.wrapped(35);

    assertEdges(paragraph.placeholders().get(0), 10, 0, 40, 40);
    assertThat(paragraph.lines().get(0).baseline()).isEqualTo(35);
    assertEdges(paragraph.caret(2), 40, 0, 40, 40);
    assertEdges(narrow.placeholders().get(0), 0, LINE, 30, LINE + 40);
    assertThat(narrow.withMaxLines(1, "").placeholders()).isEmpty();
  }

  @Test
  void emptyLinesHaveAHeightAndACaret() {
    Paragraph paragraph = Paragraph.of("A\r\n\n", SMALL).withLineSpacing(2);

    assertEdges(Paragraph.of("", LARGE).caret(0), 0, 0, 0, 2 * LINE);
    assertEdges(paragraph.caret(4), 0, 4 * LINE, 0, 6 * LINE);
    assertThat(paragraph.offsetAfter(1)).isEqualTo(3);
    assertThat(paragraph.offsetBefore(3)).isEqualTo(1);
  }

  @Test
  void eachRunHasItsOwnPaintBackgroundAndLines() {
    TextStyle huge = SMALL.withFont(FONT.withSize(100));
    Paragraph paragraph =
        Paragraph.builder(huge)
            .add("C", huge.withBackground(Paint.color(BLUE)))
            .add(" ", huge.withUnderline(true))
            .add(" ", huge.withStrikeThrough(true).withPaint(Paint.color(BLUE)))
            .build();
    int baseline = (int) paragraph.lines().get(0).baseline();
    int under = baseline + (int) huge.font().metrics().underlineOffset();
    Pixels drawn = Gpu.render(220, 130, canvas -> canvas.draw(paragraph, 10, 0));

    assertThat(new int[] {drawn.color(60, baseline - 5), drawn.color(130, under)})
        .containsOnly(RED);
    assertThat(drawn.color(60, 5)).isEqualTo(BLUE);
    assertThat(IntStream.range(baseline - 50, baseline).map(y -> drawn.color(180, y)))
        .contains(BLUE, 0);
    assertThat(new int[] {drawn.color(5, 5), drawn.color(130, 5), drawn.color(180, under)})
        .containsOnly(0);
  }

  @Test
  void badArgumentsAreNamed() {
    Paragraph paragraph = Paragraph.of("AB", SMALL);

    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> paragraph.caret(3))
        .withMessageContaining("not 3");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> paragraph.selection(-1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> paragraph.offsetAt(Double.NaN, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> paragraph.wrapped(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> paragraph.withMaxLines(0, ""));
    assertThatIllegalArgumentException().isThrownBy(() -> paragraph.withLineSpacing(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Paragraph.builder(SMALL).addPlaceholder(-1, 1, 1));
  }

  private static List<String> lines(Paragraph paragraph) {
    return paragraph.lines().stream()
        .map(line -> paragraph.text().substring(line.start(), line.end()))
        .toList();
  }
}
