package dev.frisket.canvas.lettering;

import static dev.frisket.testing.Rects.assertEdges;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.Pngs;
import dev.frisket.testing.TestFont;
import dev.frisket.testing.TestFont.Table;
import dev.frisket.text.Fonts;
import dev.frisket.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Glyph 1, the A, is the colour glyph. It is drawn at size 100 on a baseline at y = 80. */
class ColorGlyphTest {
  private static final int RED = 0xFFFF0000;
  private static final int GREEN = 0xFF00FF00;
  private static final int BLUE = 0xFF0000FF;
  private static final int ONE = 0x4000;
  private static final int TEXT_COLOR = 0xFFFF;

  @Test
  void layersTakeThePalettesColoursAndTheTexts() {
    Pixels drawn = draw(layered(), GREEN);
    assertThat(new int[] {drawn.color(50, 10), drawn.color(50, 30), drawn.color(50, 70)})
        .containsExactly(RED, BLUE, GREEN);
  }

  @Test
  void translucentTextFadesTheGlyphAsAWhole() {
    assertColor(draw(layered(), 0x8000FF00).color(50, 30), 0x800000FF);
  }

  @Test
  void linearGradientIsConstantAlongItsThirdPointAndHonoursInnerStops() {
    var paint =
        new Table()
            .u8(4)
            .u24(16)
            .u16(0, 0, 1000, 700, 0, 1000)
            .add(redToBlue(0, ONE / 4, 3 * ONE / 4));
    Pixels drawn = draw(painted(inGlyph(1, paint)), GREEN);
    assertColor(drawn.color(20, 5), RED);
    assertColor(drawn.color(37, 5), 0xFFBF0040);
    assertColor(drawn.color(37, 75), 0xFFBF0040);
    assertColor(drawn.color(80, 75), BLUE);
  }

  @Test
  void radialGradientRepeats() {
    var paint = new Table().u8(6).u24(16).u16(5, 395, 0, 5, 395, 400).add(redToBlue(1, 0, ONE));
    Pixels drawn = draw(painted(inGlyph(1, paint)), GREEN);
    assertColor(drawn.color(10, 40), 0xFFBF0040);
    assertColor(drawn.color(70, 40), 0xFF4000BF);
  }

  @Test
  void sweepGradientRunsAnticlockwiseBetweenItsAngles() {
    var paint = new Table().u8(8).u24(12).u16(505, 395, -ONE, 0).add(redToBlue(0, 0, ONE));
    Pixels drawn = draw(painted(inGlyph(1, paint)), GREEN);
    assertColor(drawn.color(70, 20), 0xFFBF0040);
    assertColor(drawn.color(50, 70), BLUE);
  }

  @Test
  void transformsAndCompositeModesApply() {
    byte[] raised = new Table().u8(14).u24(8).u16(0, 200).add(inGlyph(4, solid(0)).bytes()).bytes();
    var sourceIn =
        new Table()
            .u8(32)
            .u24(8)
            .u8(5)
            .u24(8 + raised.length)
            .add(raised)
            .add(inGlyph(3, solid(1)).bytes());
    Pixels drawn = draw(painted(sourceIn), GREEN);
    assertThat(
            new int[] {
              drawn.color(25, 35), drawn.color(25, 50), drawn.color(25, 70), drawn.color(75, 50)
            })
        .containsExactly(0, RED, 0, 0);
  }

  @Test
  void sbixBitmapIsScaledFromItsStrike() throws IOException {
    byte[] glyph = new Table().u16(5, 0).tag("png ").add(png()).bytes();
    int end = 32 + glyph.length;
    TestFont font =
        TestFont.blocks()
            .table(
                "sbix",
                new Table()
                    .u16(1, 1)
                    .u32(1, 12)
                    .u16(20, 72)
                    .u32(32, 32, end, end, end, end, end)
                    .add(glyph));
    assertBitmap(font);
  }

  @Test
  void cbdtBitmapIsScaledFromItsStrike() throws IOException {
    assertBitmap(withBitmap(png()));
  }

  @Test
  void bitmapLargerThanItsStrikeSaysLeavesThePlainOutline() {
    assertThat(draw(withBitmap(Pngs.blank(11)), GREEN).color(50, 40)).isEqualTo(GREEN);
  }

  @Test
  void bitmapCountsOnceAgainstADocumentsImagePixels() throws IOException {
    assertCostOfTwo(withBitmap(png()), SvgLimit.IMAGE_PIXELS, 100);
  }

  /** A square takes a move, four lines and a close. A layer is a square, a clip and a paint. */
  @Test
  void eachGlyphCountsWithAllItsLayers() {
    assertCostOfTwo(TestFont.blocks(), SvgLimit.DRAWN_SEGMENTS, 2 * 6);
    assertCostOfTwo(layered(), SvgLimit.DRAWN_SEGMENTS, 2 * (6 + 3 * 6));
    assertCostOfTwo(layered(), SvgLimit.DRAWN_ELEMENTS, 1 + 2 * (1 + 3 * 2));
  }

  @Test
  void svgGlyphShowsInADocumentAndLeavesTheCanvasItsOutline() {
    String markup =
        "<svg xmlns='http://www.w3.org/2000/svg'><g id='glyph1'><path d='M0 0V-800H500V0' fill='blue'/><path d='M500 0V-400H1000V0' fill='currentColor'/></g></svg>";
    TestFont font =
        TestFont.blocks()
            .table(
                "SVG ",
                new Table().u16(0).u32(10, 0).u16(1, 1, 1).u32(14, markup.length()).tag(markup));
    Svg svg =
        Svg.parse(
            "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='80'><text y='80' font-size='100' fill='red'>A</text></svg>",
            SvgOptions.defaults().withFonts(TestFont.fonts(font)));
    Pixels drawn = Gpu.render(100, 80, svg::draw);
    assertThat(new int[] {drawn.color(25, 20), drawn.color(75, 20), drawn.color(75, 60)})
        .containsExactly(BLUE, 0, RED);
    assertThat(draw(font, GREEN).color(75, 20)).isEqualTo(GREEN);
  }

  @Test
  void emojiComesFromAColourFontUnlessAPlainOneIsNamedOrAskedFor() {
    Fonts fonts =
        TestFont.fonts(
            new TestFont("Plain").glyph('a', 1, 1).glyph(0x2615, 250, 1),
            layered().glyph(0x2615, 750, 1));
    assertThat(fonts.font("sans-serif", 100).measure("\u2615")).isEqualTo(75);
    assertThat(fonts.font("sans-serif", 100).measure("\u2615\uFE0E")).isEqualTo(25);
    assertThat(fonts.font("Plain", 100).measure("\u2615")).isEqualTo(25);
    assertThat(fonts.font("Plain", 100).measure("\u2615\uFE0F")).isEqualTo(75);
  }

  private static void assertBitmap(TestFont font) {
    assertEdges(Text.of("A", TestFont.fonts(font).font("Blocks", 10)).bounds(), 2.5, -5, 7.5, 0);
    Pixels drawn = draw(font, GREEN);
    assertThat(new int[] {drawn.color(50, 25), drawn.color(50, 40), drawn.color(50, 70)})
        .containsExactly(0, RED, BLUE);
  }

  private static void assertCostOfTwo(TestFont font, SvgLimit limit, long cost) {
    String markup = "<svg width='9' height='9'><text>AA</text></svg>";
    SvgOptions options = SvgOptions.defaults().withFonts(TestFont.fonts(font));
    assertThatCode(() -> Svg.parse(markup, options.withLimit(limit, cost)))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> Svg.parse(markup, options.withLimit(limit, cost - 1)))
        .hasMessageContaining(limit.unit());
  }

  /** The CBDT strike says that the image is ten pixels square. */
  private static TestFont withBitmap(byte[] png) {
    byte[] glyph = new Table().u8(10, 10, 5, 10, 20).u32(png.length).add(png).bytes();
    var locations =
        new Table().u16(3, 0).u32(1, 56, 24, 1, 0).add(new byte[24]).u16(1, 1).u8(20, 20, 32, 1);
    locations.u16(1, 1).u32(8).u16(1, 17).u32(4, 0, glyph.length);
    return TestFont.blocks()
        .table("CBLC", locations)
        .table("CBDT", new Table().u16(3, 0).add(glyph));
  }

  /** Ten pixels square, red above blue. */
  private static byte[] png() throws IOException {
    int[] colors = new int[100];
    Arrays.setAll(colors, i -> i < 50 ? RED : BLUE);
    var file = new ByteArrayOutputStream();
    Pixels.of(10, 10, colors).writePng(file);
    return file.toByteArray();
  }

  private static TestFont layered() {
    return withPalette(
        new Table().u16(0, 1).u32(14, 20).u16(3, 1, 0, 3, 1, 0, 2, 1, 3, TEXT_COLOR));
  }

  private static TestFont painted(Table paint) {
    return withPalette(
        new Table()
            .u16(1, 0)
            .u32(0, 0)
            .u16(0)
            .u32(34, 0, 0, 0, 0, 1)
            .u16(1)
            .u32(10)
            .add(paint.bytes()));
  }

  /** The palette is red and blue. */
  private static TestFont withPalette(Table colr) {
    return TestFont.blocks()
        .table("COLR", colr)
        .table(
            "CPAL", new Table().u16(0, 2, 1, 2).u32(14).u16(0).u8(0, 0, 255, 255, 255, 0, 0, 255));
  }

  private static Table inGlyph(int glyph, Table paint) {
    return new Table().u8(10).u24(6).u16(glyph).add(paint.bytes());
  }

  private static Table solid(int color) {
    return new Table().u8(2).u16(color, ONE);
  }

  private static byte[] redToBlue(int extend, int from, int to) {
    return new Table().u8(extend).u16(2, from, 0, ONE, to, 1, ONE).bytes();
  }

  private static Pixels draw(TestFont font, int color) {
    return Gpu.render(
        100,
        80,
        canvas ->
            canvas.fillText(
                "A", 0, 80, TestFont.fonts(font).font("Blocks", 100), Paint.color(color)));
  }

  private static void assertColor(int actual, int expected) {
    for (int shift = 0; shift < 32; shift += 8) {
      assertThat(actual >>> shift & 0xFF)
          .as("%08X for %08X", actual, expected)
          .isCloseTo(expected >>> shift & 0xFF, within(3));
    }
  }
}
