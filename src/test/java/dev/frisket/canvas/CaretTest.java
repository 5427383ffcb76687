package dev.frisket.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.Rect;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Font;
import dev.frisket.text.Fonts;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextHitInfo;
import java.awt.font.TextLayout;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaretTest {
  private static final byte[] DEJAVU = TestFont.dejaVu("DejaVuSans");
  private static final Font FONT =
      Fonts.none().withData(DEJAVU).withWarnings(missing -> {}).font("DejaVu Sans", 20);
  private static final TextStyle STYLE = TextStyle.of(FONT, Paint.color(0xFF000000));

  /** Each is one grapheme, and none joins the next. */
  private static final List<String> GRAPHEMES =
      List.of(
          "f",
          "f",
          "i",
          "l",
          "A",
          "V",
          "e\u0301",
          " ",
          " ",
          " ",
          "ل",
          "ا",
          "م",
          "ر",
          "بَ",
          "٣",
          "7",
          "(",
          ")",
          ",",
          "-",
          "😀",
          "👍🏽",
          "👨‍👩‍👧",
          "🇫🇷",
          "❤️",
          "\n",
          "\r\n");

  @Test
  void offsetAtEachCaretIsThatCaretsInMixedLatinArabicAndEmoji() {
    var random = new Random(16);
    for (int trial = 0; trial < 300; trial++) {
      var offsets = new ArrayList<>(List.of(0));
      Paragraph.Builder runs = Paragraph.builder(STYLE);
      TextStyle style = STYLE;
      for (int i = random.nextInt(40); i > 0; i--) {
        String grapheme = GRAPHEMES.get(random.nextInt(GRAPHEMES.size()));
        style =
            random.nextInt(8) > 0 ? style : STYLE.withFont(FONT.withSize(9 + random.nextInt(20)));
        runs.add(grapheme, style);
        offsets.add(offsets.get(offsets.size() - 1) + grapheme.length());
      }
      int width = random.nextInt(300);
      Paragraph.Alignment alignment = Paragraph.Alignment.values()[random.nextInt(6)];
      Paragraph.Direction direction = Paragraph.Direction.values()[random.nextInt(3)];
      Paragraph paragraph =
          runs.build().wrapped(width).withAlignment(alignment).withDirection(direction);
      assertCarets(paragraph, offsets, width);
      if (direction != Paragraph.Direction.AUTO) {
        assertArrowsVisitEachCaret(
            paragraph, offsets, direction == Paragraph.Direction.LEFT_TO_RIGHT);
      }
    }
  }

  private static void assertArrowsVisitEachCaret(
      Paragraph paragraph, List<Integer> offsets, boolean rightwards) {
    Caret caret = paragraph.caretAt(0);
    var visited = new ArrayList<>(List.of(0));
    while (visited.size() < offsets.size()) {
      Caret next = rightwards ? caret.right() : caret.left();
      double across = (next.box().x() - caret.box().x()) * (rightwards ? 1 : -1);
      assertThat(next.box().y() > caret.box().y() || across >= 0).as("%s", next).isTrue();
      assertThat((rightwards ? next.left() : next.right()).offset()).isEqualTo(caret.offset());
      visited.add(next.offset());
      caret = next;
    }
    assertThat(visited).as("%s", paragraph).containsExactlyInAnyOrderElementsOf(offsets);
  }

  private static void assertCarets(Paragraph paragraph, List<Integer> offsets, double width) {
    for (int i = 0; i < offsets.size(); i++) {
      int offset = offsets.get(i);
      Rect caret = paragraph.caret(offset);
      assertThat(caret.x()).isBetween(-1e-9, width + 1e-9);
      assertThat(new int[] {paragraph.offsetAfter(offset), paragraph.offsetBefore(offset)})
          .as("at %d of %s", offset, paragraph)
          .containsExactly(
              offsets.get(Math.min(i + 1, offsets.size() - 1)), offsets.get(Math.max(i - 1, 0)));
      Caret clicked = paragraph.caretAt(caret.x(), caret.y());
      assertThat(clicked.box()).isEqualTo(caret);
      // The carets of spaces that hang past an edge share one place.
      if (caret.x() > 0.2 && caret.x() < width - 0.2) {
        assertThat(
                new int[] {
                  clicked.offset(),
                  paragraph.offsetAt(caret.x() + 0.1, caret.y() + caret.height() / 2)
                })
            .as("at %d of %s", offset, paragraph)
            .containsOnly(offset);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"abc مرحب def", "مرحب abc 12 عمر", "ab عمر 12 مر cd"})
  void caretsAndSelectionsAgreeWithJava2d(String text) throws Exception {
    java.awt.Font oracle =
        java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(DEJAVU))
            .deriveFont(
                Map.of(TextAttribute.SIZE, 20, TextAttribute.KERNING, TextAttribute.KERNING_ON));
    var expected = new TextLayout(text, oracle, new FontRenderContext(null, true, true));
    Paragraph paragraph = Paragraph.of(text, STYLE);
    for (int offset = 0; offset <= text.length(); offset++) {
      double strong = expected.getCaretShapes(offset)[0].getBounds2D().getCenterX();
      assertThat(paragraph.caret(offset).x()).as("at %d", offset).isCloseTo(strong, within(0.1));
      Caret caret = paragraph.caretAt(offset);
      TextHitInfo right = expected.getNextRightHit(offset);
      TextHitInfo left = expected.getNextLeftHit(offset);
      assertThat(caret.right().offset())
          .isEqualTo(right == null ? offset : right.getInsertionIndex());
      assertThat(caret.left().offset()).isEqualTo(left == null ? offset : left.getInsertionIndex());
      List<Rect> selection = paragraph.selection(offset, 2);
      var highlight = expected.getLogicalHighlightShape(2, offset);
      for (double x = 1.37; x < paragraph.width(); x += 5) {
        double at = x;
        assertThat(selection.stream().anyMatch(box -> box.x() < at && at < box.right()))
            .as("from 2 to %d, at %f", offset, x)
            .isEqualTo(highlight.contains(x, -5));
      }
    }
  }

  @Test
  void wordMovesStopAtTheFarEdgeOfEachWordAsSeen() {
    // As seen, the second Arabic word comes before the first.
    Paragraph paragraph = Paragraph.of("It's, عمر مر go\n  3.5 end", STYLE);

    assertThat(offsets(paragraph.caretAt(0), Caret::wordRight, 7))
        .containsExactly(4, 10, 12, 15, 21, 25, 25);
    assertThat(offsets(paragraph.caretAt(25), Caret::wordLeft, 7))
        .containsExactly(22, 18, 13, 9, 6, 0, 0);
  }

  @Test
  void aWordMovePassesAllOfAWordThatIsWrapped() {
    Paragraph paragraph = Paragraph.of("a unbreakable, end", STYLE).wrapped(50);

    assertThat(offsets(paragraph.caretAt(0), Caret::wordRight, 4)).containsExactly(1, 13, 18, 18);
    assertThat(offsets(paragraph.caretAt(18), Caret::wordLeft, 4)).containsExactly(15, 2, 0, 0);
  }

  @Test
  void movesUpAndDownKeepTheirColumnPastAShortLine() {
    Paragraph paragraph = Paragraph.of("00000\n0\n00000", STYLE);

    assertThat(offsets(paragraph.caretAt(4), Caret::down, 3)).containsExactly(7, 12, 12);
    assertThat(offsets(paragraph.caretAt(11), Caret::up, 3)).containsExactly(7, 3, 3);
    assertThat(paragraph.caretAt(4).down().left().down().offset()).isEqualTo(8);
  }

  @Test
  void aClickPastAWrappedLineOfChineseLandsAtItsEnd() {
    Paragraph paragraph = Paragraph.of("天地玄黄宇宙洪荒日月", STYLE).wrapped(50);
    Paragraph.Line first = paragraph.lines().get(0);
    Caret end = paragraph.caretAt(500, 1);

    assertThat(end.offset()).isEqualTo(first.end()).isEqualTo(paragraph.lines().get(1).start());
    assertThat(end.box()).isEqualTo(new Rect(first.box().right(), 0, 0, first.box().height()));
    assertThat(paragraph.caretAt(0).lineEnd()).isEqualTo(end);
    assertThat(end.lineStart().offset()).isZero();
    assertThat(end.left().offset()).isEqualTo(first.end() - 1);
    assertThat(end.right().offset()).isEqualTo(first.end() + 1);
    assertThat(end.down().offset()).isEqualTo(paragraph.lines().get(1).end());
  }

  @Test
  void aLineThatIsWrappedAtASpaceEndsBeforeIt() {
    Paragraph paragraph = Paragraph.of("one two", STYLE).wrapped(60);

    assertThat(paragraph.offsetAt(500, 1)).isEqualTo(3);
    assertThat(paragraph.caretAt(0).lineEnd().offset()).isEqualTo(3);
  }

  private static List<Integer> offsets(Caret start, UnaryOperator<Caret> move, int count) {
    return Stream.iterate(start, move).skip(1).limit(count).map(Caret::offset).toList();
  }

  @Test
  void lettersOfALigatureShareItsWidth() {
    TestFont joined = TestFont.blocks().substitution("liga", "AB", 'x');
    Paragraph paragraph =
        Paragraph.of("AB", STYLE.withFont(TestFont.fonts(joined).font("Blocks", 20)));

    assertThat(paragraph.caret(1).x()).isCloseTo(5, within(1e-3));
    assertThat(paragraph.selection(1, 2).get(0).width()).isCloseTo(5, within(1e-3));
  }

  @Test
  void offsetInsideAGraphemeOrBeforeWhatHasNoWidthHasNoCaretOfItsOwn() {
    Paragraph paragraph = Paragraph.of("a😀b\u200Bc", STYLE);

    assertThat(paragraph.caret(2)).isEqualTo(paragraph.caret(1));
    assertThat(paragraph.offsetAfter(3)).isEqualTo(5);
  }

  @Test
  void pointOutsideFindsTheNearestEnd() {
    Paragraph paragraph = Paragraph.of("ab\ncd", STYLE);

    assertThat(paragraph.offsetAt(Double.POSITIVE_INFINITY, -100)).isEqualTo(2);
    assertThat(paragraph.offsetAt(-1e300, 1e300)).isEqualTo(3);
  }
}
