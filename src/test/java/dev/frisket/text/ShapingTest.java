package dev.frisket.text;

import static dev.frisket.testing.Rects.assertEdges;
import static dev.frisket.testing.TestFont.fonts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.VectorPath;
import dev.frisket.testing.TestFont;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapingTest {
  private static final byte[] DEJAVU = TestFont.dejaVu("DejaVuSans");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AVATAR To office",
        "x\u0301q\u0323",
        "السلام عليكم",
        "abc אבג (דה) 12 def",
        "אבג abc!"
      })
  void outlinesAgreeWithJava2d(String string) throws IOException, FontFormatException {
    java.awt.Font oracle =
        java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(DEJAVU))
            .deriveFont(
                Map.of(
                    TextAttribute.SIZE, 100,
                    TextAttribute.KERNING, TextAttribute.KERNING_ON,
                    TextAttribute.LIGATURES, TextAttribute.LIGATURES_ON));
    Shape expected =
        new TextLayout(string, oracle, new FontRenderContext(null, true, true)).getOutline(null);
    VectorPath actual = Text.of(string, Font.load(DEJAVU, 100)).toPath(0, 0);
    int inked = 0;
    int differing = 0;
    for (double x = 0.3; x < expected.getBounds2D().getMaxX(); x += 4.1) {
      for (double y = -90.3; y < 30; y += 4.1) {
        inked += expected.contains(x, y) ? 1 : 0;
        differing += expected.contains(x, y) == actual.contains(x, y) ? 0 : 1;
      }
    }
    assertThat(differing).isLessThan(inked / 30);
  }

  @Test
  void kerningAppliesUnlessTurnedOff() {
    Font font = font(TestFont.blocks().kerning('A', 'B', -250));
    assertThat(font.measure("AB")).isCloseTo(17.5, within(1e-3));
    assertThat(font.withFeature("kern", 0).measure("AB")).isEqualTo(20);
  }

  @Test
  void letterSpacingGoesBetweenLettersAndBreaksLigatures() {
    Font font = font(TestFont.blocks().substitution("liga", "AB", 'x'));
    assertThat(font.measure("ABC")).isEqualTo(15);
    assertThat(font.withLetterSpacing(3).measure("ABC")).isEqualTo(36);
  }

  @Test
  void joinedScriptIsNotSpaced() throws IOException {
    Font font = Font.load(DEJAVU, 20);
    assertThat(font.withLetterSpacing(5).measure("مرحبا")).isEqualTo(font.measure("مرحبا"));
  }

  @Test
  void indicVowelSignMovesBeforeItsConsonant() {
    Font font = font(TestFont.blocks().glyph('क', 1000, 400).glyph(0x93F, 500, 800));
    VectorPath syllable = Text.of("क\u093F", font).toPath(0, 0);
    assertThat(syllable.contains(2, -7)).isTrue();
    assertThat(syllable.contains(12, -7)).isFalse();
  }

  @Test
  void smallCapsAreTheFacesOwnOrElseScaledCapitals() {
    TestFont face = TestFont.blocks().glyph('a', 250, 100);
    assertEdges(Text.of("a", font(face).withSmallCaps(true)).bounds(), 0, -5.6, 7, 0);
    Font own = font(face.substitution("smcp", "a", 'x')).withSmallCaps(true);
    assertEdges(Text.of("a", own).bounds(), 0, -5, 5, 0);
  }

  @Test
  void invisibleAndControlCharactersTakeNoRoomAndATabIsASpace() {
    Font font = font(TestFont.blocks());
    assertThat(font.measure("\uFEFFA\u200B\0\u00ADB\tC")).isEqualTo(35);
  }

  @Test
  void stringLongerThanTheNativeStackIsShaped() {
    assertThat(font(TestFont.blocks()).measure("A".repeat(100_000))).isEqualTo(1e6);
  }

  @Test
  void mixedDirectionsWithAnyNumberOfOpenBracketsAreShaped() {
    Font font = font(TestFont.blocks().glyph('א', 1000, 1).glyph('(', 1000, 1).glyph(')', 1000, 1));
    assertThat(font.measure("Aא" + "(".repeat(40_000))).isEqualTo(400_020);
  }

  @Test
  void directionControlsInAnyOrderTakeNoRoom() {
    Font font = font(TestFont.blocks().glyph('א', 1000, 1).glyph('(', 1000, 1).glyph(')', 1000, 1));
    String letters = "Aא()";
    String all = letters + "\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069\u200F\u200D";
    var random = new Random(6);
    for (int i = 0; i < 3000; i++) {
      var string = new StringBuilder();
      random.ints(1 + i % 40, 0, all.length()).forEach(at -> string.append(all.charAt(at)));
      long visible = string.chars().filter(c -> letters.indexOf(c) >= 0).count();
      assertThat(font.measure(string.toString()))
          .as("%s", string.chars().boxed().toList())
          .isEqualTo(10.0 * visible);
    }
  }

  @Test
  void threadsSharingAFontGetWhatOneThreadGets() throws IOException {
    Font shared = Font.load(DEJAVU, 12);
    Font alone = Font.load(DEJAVU, 12);
    List<String> strings =
        IntStream.range(0x21, 0x17F).mapToObj(c -> "To" + (char) c + "مرحبا").toList();
    assertThat(strings.parallelStream().map(s -> Text.of(s, shared).toPath(0, 0)).toList())
        .isEqualTo(strings.stream().map(s -> Text.of(s, alone).toPath(0, 0)).toList());
  }

  private static Font font(TestFont face) {
    return fonts(face).font("Blocks", 10);
  }
}
