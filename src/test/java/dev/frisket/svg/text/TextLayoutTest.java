package dev.frisket.svg.text;

import static dev.frisket.svg.text.TextPage.assertShapes;
import static dev.frisket.svg.text.TextPage.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgWarning;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Fonts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextLayoutTest {
  private static final String DOWN = "<defs><path id='p' d='M50 0 V100'/></defs>";

  @Test
  void positionListsRunOutAndInnerOnesWin() {
    assertShapes("<text x='10 30 50' y='20' dy='0 0 5'>A<tspan x='35'>B</tspan>Cx</text>")
        .containsExactly("10 12 20 20", "35 14 45 20", "50 21 60 25", "60 20 65 25");
  }

  @Test
  void markStaysWithItsLetterAndUsesUpAPosition() {
    Fonts marked = TestFont.fonts(TestFont.blocks().glyph(0x20D7, 0, 0));
    assertShapes(load("<text x='10 70 30' y='20'>A\u20D7B</text>", marked))
        .containsExactly("10 12 20 20", "30 14 40 20");
  }

  @Test
  void zeroWidthSpaceCarriesAPositionAndLeavesTheNextLetterItsOwn() {
    assertShapes("<text y='20'>A<tspan x='40'>\u200B</tspan><tspan dy='10'>B</tspan></text>")
        .containsExactly("0 12 10 20", "40 24 50 30");
  }

  @Test
  void lastRotationAppliesToAllLaterLetters() {
    assertShapes("<text x='10' y='20' rotate='0 90'>A<tspan>BB</tspan></text>")
        .containsExactly("10 12 20 20", "20 20 26 30", "30 20 36 30");
  }

  @Test
  void whiteSpaceCollapsesAcrossElementsAndTakesNoPosition() {
    assertShapes("<text x='10 0 40' y='20'>\n  A <tspan> \n B </tspan> </text>")
        .containsExactly("10 12 20 20", "40 14 50 20");
    assertShapes("<text x='50' y='20' text-anchor='end'> A </text>").containsExactly("40 12 50 20");
  }

  @ParameterizedTest
  @CsvSource({"xml:space='preserve'", "style='white-space: pre'"})
  void preservedWhiteSpaceKeepsEverySpaceTabAndLineEnd(String attribute) {
    assertShapes("<text y='20' " + attribute + "> \t\nA</text>").containsExactly("15 12 25 20");
  }

  @Test
  void eachChunkIsAnchoredWithItsShiftsAndItsTrailingSpacing() {
    assertShapes(
            "<text x='50' y='20' text-anchor='middle' letter-spacing='2'>A<tspan dx='4'>B</tspan><tspan x='50' y='40' text-anchor='end'>C</tspan></text>")
        .containsExactly("36 12 46 20", "52 14 62 20", "38 36 48 40");
  }

  @Test
  void wordSpacingWidensSpaces() {
    assertShapes("<text y='20' word-spacing='7'>A B</text>")
        .containsExactly("0 12 10 20", "22 14 32 20");
  }

  @Test
  void kerningReachesAcrossSpansAndStopsAtAPosition() {
    Fonts kerned = TestFont.fonts(TestFont.blocks().kerning('A', 'B', -200));
    assertShapes(load("<text y='20'>A<tspan fill='red'>B</tspan></text>", kerned))
        .endsWith("8 14 18 20");
    assertShapes(load("<text y='20 20'>AB</text>", kerned)).endsWith("10 14 20 20");
    assertShapes(load("<text y='20' style='font-kerning:none'>AB</text>", kerned))
        .endsWith("10 14 20 20");
  }

  @Test
  void ligatureDoesNotJoinLettersThatAreMovedApart() {
    Fonts joining = TestFont.fonts(TestFont.blocks().substitution("liga", "AB", 'x'));
    assertShapes(load("<text y='20'>AB</text>", joining)).containsExactly("0 15 5 20");
    assertShapes(load("<text y='20' dx='0 3'>AB</text>", joining))
        .containsExactly("0 12 10 20", "13 14 23 20");
    assertShapes(
            load("<text y='20' style=\"font-feature-settings: 'liga' off\">AB</text>", joining))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "alphabetic, 50",
    "middle, 52.5",
    "central, 53",
    "hanging, 56.4",
    "mathematical, 54",
    "text-before-edge, 58",
    "text-after-edge, 48"
  })
  void dominantBaselineIsInheritedAndSetsTheAlphabeticOne(String name, String bottom) {
    assertShapes("<g dominant-baseline='" + name + "'><text y='50'><tspan>A</tspan></text></g>")
        .singleElement()
        .asString()
        .endsWith(" " + bottom);
  }

  @Test
  void baselineShiftsAddUpAndEndWithTheirElement() {
    assertShapes(
            "<text y='50'><tspan baseline-shift='super'>A<tspan baseline-shift='-10%'>A</tspan></tspan><tspan baseline-shift='sub'>A</tspan>A</text>")
        .containsExactly("0 38 10 46", "10 39 20 47", "20 44 30 52", "30 42 40 50");
  }

  @Test
  void textLengthSpreadsTheGapsOrStretchesTheGlyphs() {
    assertShapes("<text x='50' y='20' text-anchor='middle' textLength='50'>ABC</text>")
        .containsExactly("25 12 35 20", "45 14 55 20", "65 16 75 20");
    assertShapes(
            "<text y='20'><tspan textLength='40' lengthAdjust='spacingAndGlyphs'>AB</tspan>C</text>")
        .containsExactly("0 12 20 20", "20 14 40 20", "40 16 50 20");
  }

  @Test
  void outerTextLengthLeavesAnInnerOneAsItIs() {
    assertShapes("<text y='20' textLength='90'><tspan textLength='30'>AB</tspan>C</text>")
        .containsExactly("0 12 10 20", "20 14 30 20", "80 16 90 20");
  }

  @Test
  void rightToLeftTextStartsAtItsRightEndAndAllOfItTakesTheFirstShift() {
    assertShapes("<text x='50' dy='20' direction='rtl'>אבAB</text>")
        .containsExactly("10 12 20 20", "20 14 30 20", "30 18 40 20", "40 17 50 20");
  }

  @Test
  void overrideReversesLatinLetters() {
    assertShapes(
            "<text y='20'>A<tspan direction='rtl' unicode-bidi='bidi-override'>BC</tspan>x</text>")
        .containsExactly("0 12 10 20", "10 16 20 20", "20 14 30 20", "30 15 35 20");
  }

  @Test
  void verticalTextTurnsLatinAndKeepsIdeographsUprightOnTheMiddle() {
    assertShapes("<text x='50' y='10' writing-mode='tb'>B日</text>")
        .containsExactly("47 10 53 20", "45 22 55 28");
    assertShapes(
            "<text x='50' y='10' style='writing-mode:vertical-rl;text-orientation:upright'>xx</text>")
        .containsExactly("47.5 13 52.5 18", "47.5 23 52.5 28");
  }

  @Test
  void textPathPlacesLettersByTheirMiddleAndDropsThoseOffIt() {
    assertShapes(
            DOWN
                + "<text><textPath href='#p' startOffset='82%'>B<tspan dy='-2'>CA</tspan></textPath></text>")
        .containsExactly("50 82 56 92", "52 92 56 102");
    assertShapes(
            DOWN
                + "<text text-anchor='middle'><textPath href='#p' startOffset='50'>B</textPath></text>")
        .containsExactly("50 45 56 55");
  }

  @Test
  void textPathTakesItsSideItsOwnDataAndTheShapesTransformAndLength() {
    assertShapes(DOWN + "<text><textPath href='#p' side='right'>B</textPath></text>")
        .containsExactly("44 90 50 100");
    assertShapes(DOWN + "<text><textPath href='#p' path='M5 30 H90'>B</textPath></text>")
        .containsExactly("5 24 15 30");
    assertShapes(
            "<defs><line id='p' x2='40' pathLength='4' transform='translate(0 30)'/></defs><text><textPath href='#p' startOffset='2'>B</textPath></text>")
        .containsExactly("20 24 30 30");
  }

  @Test
  void textAfterAPathStartsAtThePathsEndWhicheverWayItReads() {
    assertShapes("<text><textPath path='M0 30 H40'>B </textPath> C</text>")
        .containsExactly("0 24 10 30", "40 26 50 30");
    assertShapes(
            "<text direction='rtl'><textPath path='M0 30 H40' startOffset='30'>א</textPath>ב</text>")
        .containsExactly("20 27 30 30", "40 28 50 30");
  }

  @Test
  void textLengthHoldsTheSpacingAfterTheLastLetter() {
    assertShapes("<text y='20' textLength='50' letter-spacing='5'>AB</text>")
        .containsExactly("0 12 10 20", "35 14 45 20");
  }

  @Test
  void textPathWithoutAPathIsLeftOutWithAWarning() {
    Svg svg = load("<text y='20'><textPath href='#gone'>A</textPath>B</text>", TextPage.FONTS);
    assertShapes(svg).containsExactly("0 14 10 20");
    assertThat(svg.warnings())
        .extracting(SvgWarning::toString)
        .singleElement()
        .asString()
        .contains("#gone");
  }

  @Test
  void trefQuotesAllTheTextOfItsTargetEvenItsOwnParent() {
    assertShapes(
            "<defs><text id='t'>A<tspan x='70'>B</tspan></text></defs><text y='20'><tref href='#t'/></text>")
        .containsExactly("0 12 10 20", "10 14 20 20");
    assertShapes("<text id='t' y='20'>A<tref href='#t'/></text>").hasSize(2);
  }

  @Test
  void hiddenLettersKeepTheirRoomAndUndisplayedOnesDoNot() {
    assertShapes(
            "<text y='20'><tspan visibility='hidden'>A</tspan><tspan display='none'>A</tspan><title>A</title>B</text>")
        .containsExactly("10 14 20 20");
  }

  @Test
  void rulesLieUnderTheLettersExceptTheOneThroughThem() {
    assertShapes(
            "<g text-decoration='overline'><text y='20' text-decoration='line-through underline'>B x</text></g>")
        .containsExactly(
            "0 11.5 20 12.5", "0 20.5 20 21.5", "0 14 10 20", "15 15 20 20", "0 16.5 20 17.5");
  }

  @Test
  void fontShorthandSmallCapsTransformAndSizeAdjustApply() {
    assertShapes("<text y='30' style='font: small-caps 20px Blocks'>a</text>")
        .containsExactly("0 18.8 14 30");
    assertShapes("<text y='20' style='text-transform: uppercase'>b</text>")
        .containsExactly("0 14 10 20");
    assertShapes("<text y='20' font-size-adjust='1'>x</text>").containsExactly("0 10 10 20");
  }

  @Test
  void textWithNoLettersOrNoSizeDrawsNothing() {
    assertShapes("<text/><text> <tspan x='1' textLength='5'/> </text>").isEmpty();
    assertThat(
            load(
                    "<text font-size='0' textLength='5' lengthAdjust='spacingAndGlyphs'>A</text>",
                    TextPage.FONTS)
                .picture()
                .bounds()
                .isEmpty())
        .isTrue();
  }

  @Test
  void sharpSBecomesTwoCapitals() {
    Fonts fonts = TestFont.fonts(TestFont.blocks().glyph('S', 1000, 700));
    assertShapes(load("<text y='20' style='text-transform: uppercase'>ß</text>", fonts))
        .containsExactly("0 13 10 20", "10 13 20 20");
  }
}
