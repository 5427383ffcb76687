package dev.frisket.text;

import static dev.frisket.testing.Rects.assertEdges;
import static dev.frisket.testing.TestFont.fonts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.testing.TestFont;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each face here has a letter of its own width, which shows that it was chosen. */
class FontMatchingTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "400, 300 500 600, 500",
    "400, 300 600, 300",
    "450, 400 500, 500",
    "500, 400 600, 400",
    "400, 600 900, 600",
    "350, 100 400, 100",
    "200, 300 400, 300",
    "550, 500 900, 900",
    "900, 400 700, 700"
  })
  void weightIsMatchedAsInCss(int wanted, String offered, int expected) {
    TestFont[] faces =
        Arrays.stream(offered.split(" "))
            .map(Integer::parseInt)
            .map(weight -> face("F", weight).design(weight, 5, false))
            .toArray(TestFont[]::new);
    assertThat(widthOf("a", fonts(faces).font("F", 1000).withWeight(wanted))).isEqualTo(expected);
  }

  @Test
  void widthCountsBeforeStyleAndStyleBeforeWeight() {
    Font font =
        fonts(
                face("F", 1).design(700, 5, false),
                face("F", 2).design(400, 5, true),
                face("F", 3).design(400, 3, false),
                face("F", 4).design(400, 8, false))
            .font("f", 1000);
    assertThat(widthOf("a", font)).isEqualTo(1);
    assertThat(widthOf("a", font.withWeight(700).withStyle(FontStyle.OBLIQUE))).isEqualTo(2);
    assertThat(widthOf("a", font.withStretch(95).withStyle(FontStyle.ITALIC))).isEqualTo(3);
    assertThat(widthOf("a", font.withStretch(105))).isEqualTo(4);
  }

  @Test
  void firstInstalledFamilyOfTheListIsUsedWithoutAWarning() {
    Fonts fonts = watched(face("One, Two", 1), face("Three Four", 2));
    assertThat(widthOf("a", fonts.font("Nope, 'One, Two', Three Four", 1000))).isEqualTo(1);
    assertThat(widthOf("a", fonts.font("\"Nope\",  three   four", 1000))).isEqualTo(2);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Arial, 1", "Helvetica, 1", "Verdana, 1", "Times, 2", "Courier, 3", "Zzyzx, 2"})
  void missingFamilyGetsOneOfItsClassAndOneWarning(String family, int expected) {
    Font font =
        watched(face("X Mono", 3), face("X Sans", 1), face("X Serif", 2)).font(family, 1000);
    assertThat(widthOf("a", font)).isEqualTo(expected);
    assertThat(widthOf("a", font.withWeight(300))).isEqualTo(expected);
    assertThat(warnings).singleElement().asString().contains('"' + family + '"', "not installed");
  }

  @Test
  void laterFamilysStandInWithItsWidthsWinsOverALookalike() {
    Fonts fonts = watched(face("DejaVu Sans", 1), face("Arimo", 2));
    assertThat(widthOf("a", fonts.font("verdana, arial, sans-serif", 1000))).isEqualTo(2);
    assertThat(widthOf("a", fonts.font("verdana, sans-serif", 1000))).isEqualTo(1);
  }

  @Test
  void familyWithTheSameWidthsStandsInBeforeTheGenericOne() {
    Fonts fonts = watched(face("Noto Sans", 1), face("Arimo", 2));
    assertThat(widthOf("a", fonts.font("Helvetica, sans-serif", 1000))).isEqualTo(2);
    assertThat(widthOf("a", fonts.font("sans-serif", 1000))).isEqualTo(1);
  }

  @Test
  void genericAndDefaultFamiliesCanBeChosen() {
    Fonts fonts =
        watched(face("P", 1), face("Q", 2), face("R", 3))
            .withGenericFamily(GenericFamily.CURSIVE, "Q")
            .withDefaultFamily("R");
    assertThat(widthOf("a", fonts.font("cursive", 1000))).isEqualTo(2);
    assertThat(widthOf("a", fonts.font("", 1000))).isEqualTo(3);
    assertThat(warnings).isEmpty();
    assertThat(widthOf("a", fonts.withDefaultFamily("Gone").font("", 1000))).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("Gone");
    assertThat(widthOf("a", fonts.font("Arial", 1000))).isEqualTo(3);
  }

  @Test
  void eachCharacterComesFromTheFirstFontThatHasIt() {
    Fonts fonts =
        watched(
            face("Other", 100).glyph('b', 200, 1).glyph('c', 400, 1),
            face("First", 1),
            face("Second", 10).glyph('b', 20, 1));
    assertThat(widthOf("abc", fonts.font("First, Second", 1000))).isEqualTo(421);
  }

  @Test
  void letterAndItsMarkComeFromOneFace() {
    Fonts fonts = watched(face("First", 1), face("Marks", 10).glyph(0x20D7, 0, 1));
    assertThat(widthOf("aa\u20D7", fonts.font("First", 1000))).isEqualTo(11);
  }

  @Test
  void characterInNoFontIsABoxWithOneWarningForItsScript() {
    assertThat(widthOf("aกข", watched(face("F", 1)).font("F", 1000))).isEqualTo(1201);
    assertThat(warnings).singleElement().asString().contains("U+0E01", "Thai");
  }

  @Test
  void symbolFontIsTheLastStandIn() {
    assertThat(
            widthOf("a", watched(face("A Symbol", 1), face("Z Serif", 2)).font("sans-serif", 1000)))
        .isEqualTo(2);
  }

  @Test
  void missingCharacterShowsEvenInAFaceWithABlankForIt() {
    TestFont blank = face("F", 1).table("loca", new TestFont.Table().u32(0, 0, 0));
    assertThat(Text.of("?", watched(blank).font("F", 10)).bounds().isEmpty()).isFalse();
  }

  @Test
  void withNoFontAtAllTheWarningSaysWhatToInstall() {
    Text text = Text.of("Hello", watched().font("serif", 10));
    assertThat(text.toPath(0, 0).isEmpty()).isTrue();
    assertThat(text.wrapped(1).height()).isPositive();
    assertThat(warnings).singleElement().asString().contains("install", "fonts-dejavu-core");
  }

  @Test
  void boldAndItalicAreImitatedWhereTheFamilyHasNone() {
    Font font = fonts(TestFont.blocks()).font("Blocks", 64);
    assertEdges(Text.of("x", font.withStyle(FontStyle.ITALIC)).bounds(), 0, -32, 32 + 8, 0);
    assertThat(Text.of("x", font.withWeight(700)).bounds().width()).isCloseTo(34, within(0.01));
    assertThat(Text.of("x", font.withWeight(500)).bounds().width()).isCloseTo(32, within(0.01));
  }

  @Test
  void variableFaceFollowsTheWeightUnlessItsAxisIsSet() {
    Font font = fonts(TestFont.blocks().axis("wght", 400, 800)).font("Blocks", 100);
    assertEdges(Text.of("x", font).bounds(), 0, -50, 50, 0);
    assertEdges(Text.of("x", font.withWeight(600)).bounds(), 0, -60, 50, 0);
    assertEdges(Text.of("x", font.withWeight(1000)).bounds(), 0, -70, 50, 0);
    assertEdges(
        Text.of("x", font.withWeight(800).withVariation("wght", 500)).bounds(), 0, -55, 50, 0);
  }

  @Test
  void opticalSizeFollowsTheSize() {
    Font font = fonts(TestFont.blocks().axis("opsz", 10, 30)).font("Blocks", 20);
    assertEdges(Text.of("x", font).bounds(), 0, -12, 10, 0);
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    Font font = Fonts.none().font("F", 10);
    assertThatIllegalArgumentException().isThrownBy(() -> font.withSize(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> font.withSize(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> font.withWeight(1001));
    assertThatIllegalArgumentException().isThrownBy(() -> font.withStretch(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> font.withFeature("ligatures", 1))
        .withMessageContaining("four");
  }

  private Fonts watched(TestFont... faces) {
    return fonts(faces).withWarnings(warnings::add);
  }

  private static TestFont face(String family, int width) {
    return new TestFont(family).glyph('a', width, 500);
  }

  private static long widthOf(String string, Font font) {
    return Math.round(font.measure(string));
  }
}
