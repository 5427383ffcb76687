package dev.frisket.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.Rect;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Font;
import dev.frisket.text.Fonts;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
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
      assertCarets(
          runs.build()
              .wrapped(random.nextInt(300))
              .withAlignment(Paragraph.Alignment.values()[random.nextInt(6)])
              .withDirection(Paragraph.Direction.values()[random.nextInt(3)]),
          offsets);
    }
  }

  private static void assertCarets(Paragraph paragraph, List<Integer> offsets) {
    for (int i = 0; i < offsets.size(); i++) {
      int offset = offsets.get(i);
      Rect caret = paragraph.caret(offset);
      int[] found = {
        paragraph.offsetAt(caret.x(), caret.y()),
        paragraph.offsetAt(caret.x() + 0.1, caret.y() + caret.height() / 2),
        paragraph.offsetAfter(offset),
        paragraph.offsetBefore(offset)
      };
      int after = offsets.get(Math.min(i + 1, offsets.size() - 1));
      assertThat(found)
          .as("at %d of %s", offset, paragraph)
          .containsExactly(offset, offset, after, offsets.get(Math.max(i - 1, 0)));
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
