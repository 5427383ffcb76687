package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_ACCUM_ADJACENT_PAIRS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_ADJACENT_PAIRS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_BOLD_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FILE_NAME_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FIRST_TO_REST_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_ASCENDER_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_DESCENDER_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_GLYPHS_AVAILABLE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_HAS_KERNING_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_HEIGHT_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_MAX_ADVANCE_WIDTH_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_NUM_GLYPH_INDICES_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_UNAVAILABLE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_UNDERLINE_POSITION_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_UNDERLINE_THICKNESS_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_UNINTELLIGIBLE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FONT_UNITS_PER_EM_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_GLYPH_HORIZONTAL_BEARING_ADVANCE_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_GLYPH_VERTICAL_BEARING_Y_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_GLYPH_WIDTH_BIT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FILL_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_SKIP_MISSING_GLYPH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_STANDARD_FONT_FORMAT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_STANDARD_FONT_NAME_NV;
import static dev.frisket.chromium.NVPathRendering.GL_SYSTEM_FONT_NAME_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_2D_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_X_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_Y_NV;
import static dev.frisket.chromium.NVPathRendering.GL_USE_MISSING_GLYPH_NV;
import static dev.frisket.chromium.NVPathRendering.GL_UTF8_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;

import dev.frisket.testing.TestFont;
import dev.frisket.text.Fonts;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NVGlyphsTest extends NVFixture {
  private static final int ADVANCE = GL_GLYPH_HORIZONTAL_BEARING_ADVANCE_BIT_NV;

  /** Glyph 1 is A, 1000 wide and 800 high; glyph 2 is V, 500 by 600. A before V is 100 closer. */
  private final TestFont font =
      new TestFont("Pair").glyph('A', 1000, 800).glyph('V', 500, 600).kerning('A', 'V', -100);

  @TempDir Path folder;

  @Test
  void glyphsStandUprightAtTheirScaleWithTheTemplatesParameters() throws IOException {
    int template = svg("");
    nv.glPathParameteriNV(template, GL_PATH_STROKE_WIDTH_NV, 3);
    nv.glPathGlyphsNV(
        1,
        GL_FILE_NAME_NV,
        file(font.bytes()),
        0,
        GL_UTF8_NV,
        text("VéA"),
        GL_SKIP_MISSING_GLYPH_NV,
        template,
        20);
    assertClose(boxOf(1), 0, 0, 10, 12);
    assertThat(nv.glIsPathNV(2)).isFalse();
    assertThat(nv.glGetPathParameteriNV(3, GL_PATH_STROKE_WIDTH_NV)).isEqualTo(3);
    nv.glStencilFillPathNV(3, GL_PATH_FILL_MODE_NV, 0xFF);
    assertThat(count(stencil())).isEqualTo(20 * 16);
    assertThat(stencil(5, 5)).isOne();

    // A later font fills only the gaps.
    nv.glPathGlyphRangeNV(
        1, GL_STANDARD_FONT_NAME_NV, "Missing", 0, 0, 3, GL_SKIP_MISSING_GLYPH_NV, ~0, 100);
    assertClose(metrics(ADVANCE, 1, 4), 10, 60, 20, -1);
  }

  @Test
  void metricsComeInTheOrderOfTheirBitsAndKeepTheStridesGaps() throws IOException {
    load(font.bytes(), 0);
    assertClose(
        metrics(0x1FF & ~GL_GLYPH_VERTICAL_BEARING_Y_BIT_NV, 'V', 1),
        500,
        600,
        0,
        600,
        500,
        -250,
        1000,
        1);
    int ofFont =
        GL_FONT_UNITS_PER_EM_BIT_NV
            | GL_FONT_ASCENDER_BIT_NV
            | GL_FONT_DESCENDER_BIT_NV
            | GL_FONT_HEIGHT_BIT_NV
            | GL_FONT_UNDERLINE_POSITION_BIT_NV
            | GL_FONT_UNDERLINE_THICKNESS_BIT_NV
            | GL_FONT_NUM_GLYPH_INDICES_BIT_NV;
    float[] values = metrics(ofFont, 'A', 1);
    assertThat(values)
        .containsExactly(new float[] {1000, 800, 200, 1100, -150, 100, 3}, within(0.02f));
    float[] spaced = {7, 7, 7, 7};
    nv.glGetPathMetricsNV(ADVANCE, GL_UNSIGNED_BYTE, text("AV"), 0, 8, spaced);
    assertClose(spaced, 1000, 7, 500, 7);
  }

  @Test
  void aRealFontGivesItsTablesFiguresAndKernsByGpos() throws IOException, FontFormatException {
    load(TestFont.dejaVu("DejaVuSans"), 0);
    // Given a file, Java2D would keep it open, and Windows could not delete the folder.
    var file = new ByteArrayInputStream(TestFont.dejaVu("DejaVuSans"));
    Font peer = Font.createFont(Font.TRUETYPE_FONT, file).deriveFont(2048f);
    var plain = new FontRenderContext(null, true, true);
    Font kerned = peer.deriveFont(Map.of(TextAttribute.KERNING, 1));
    double second =
        kerned.layoutGlyphVector(plain, "To".toCharArray(), 0, 2, 0).getGlyphPosition(1).getX();
    assertThat((double) spacing(GL_ADJACENT_PAIRS_NV, "To", 1)[0])
        .isCloseTo(second, within(0.1))
        .isLessThan(metrics(ADVANCE, 'T', 1)[0] - 100);
    float[] bounds = metrics(0xF0000 | GL_FONT_MAX_ADVANCE_WIDTH_BIT_NV, 'T', 1);
    float[] g = boxOf('g');
    assertThat(g[1]).isBetween(bounds[1], -300f);
    assertThat(g[3]).isBetween(1000f, bounds[3]);
    assertThat(bounds[4]).isBetween(metrics(ADVANCE, 'W', 1)[0], bounds[2] - bounds[0]);
  }

  @Test
  void spacingIsKernedInEachMode() throws IOException {
    load(font.bytes(), 10);
    nv.glPathStringNV('-', GL_PATH_FORMAT_SVG_NV, "M1 0h3");
    assertClose(spacing(GL_ADJACENT_PAIRS_NV, "AVA-?A", 1), 9, 5, 10, 3, 0);
    assertClose(spacing(GL_ACCUM_ADJACENT_PAIRS_NV, "AVA", 2), 8, 13);
    assertClose(spacing(GL_FIRST_TO_REST_NV, "AAV", 1), 10, 9);
    float[] pairs = {7, 7};
    nv.glGetPathSpacingNV(
        GL_ADJACENT_PAIRS_NV, GL_UNSIGNED_BYTE, text("AV"), 0, 2, 0, GL_TRANSLATE_2D_NV, pairs);
    assertClose(pairs, 20, 0);
  }

  @Test
  void glyphsLoadByIndexFromFilesAndMemory() throws IOException {
    int[] baseAndCount = new int[2];
    assertThat(
            nv.glPathGlyphIndexRangeNV(
                GL_FILE_NAME_NV, file(font.bytes()), 0, ~0, 10, baseAndCount))
        .isEqualTo(GL_FONT_GLYPHS_AVAILABLE_NV);
    assertThat(baseAndCount).containsExactly(1, 3);
    assertClose(metrics(ADVANCE | GL_FONT_HAS_KERNING_BIT_NV, 2, 2), 10, 0, 5, 0);
    nv.glPathGlyphIndexArrayNV(10, GL_FILE_NAME_NV, file(font.bytes()), 0, 2, 9, ~0, 10);
    assertClose(metrics(ADVANCE, 10, 2), 5, -1);
    ByteBuffer both =
        ByteBuffer.wrap(TestFont.collection(font, new TestFont("Other").glyph('x', 300, 300)));
    assertThat(
            nv.glPathMemoryGlyphIndexArrayNV(20, GL_STANDARD_FONT_FORMAT_NV, both, 1, 1, 1, ~0, 10))
        .isEqualTo(GL_FONT_GLYPHS_AVAILABLE_NV);
    assertClose(boxOf(20), 0, 0, 3, 3);
  }

  @Test
  void aFontThatCannotBeLoadedGivesAStatusAndNoError() throws IOException {
    int[] baseAndCount = {7, 7};
    assertThat(
            nv.glPathGlyphIndexRangeNV(
                GL_SYSTEM_FONT_NAME_NV, text("No Such Font"), 0, 0, 1, baseAndCount))
        .isEqualTo(GL_FONT_UNAVAILABLE_NV);
    assertThat(baseAndCount).containsOnly(0);
    assertThat(nv.glPathGlyphIndexArrayNV(1, GL_FILE_NAME_NV, text("no/such.ttf"), 0, 0, 1, 0, 1))
        .isEqualTo(GL_FONT_UNAVAILABLE_NV);
    assertThat(nv.glPathGlyphIndexArrayNV(1, GL_FILE_NAME_NV, file(new byte[99]), 0, 0, 1, 0, 1))
        .isEqualTo(GL_FONT_UNINTELLIGIBLE_NV);
    for (ByteBuffer data : List.of(bytes(), bytes(1, 2), ByteBuffer.wrap(font.bytes()))) {
      assertThat(
              nv.glPathMemoryGlyphIndexArrayNV(1, GL_STANDARD_FONT_FORMAT_NV, data, 1, 0, 1, 0, 1))
          .isEqualTo(GL_FONT_UNINTELLIGIBLE_NV);
    }
    nv.glPathGlyphRangeNV(
        1, GL_SYSTEM_FONT_NAME_NV, "No Such Font", 0, 'A', 1, GL_USE_MISSING_GLYPH_NV, 0, 1);
    assertThat(nv.glIsPathNV(1)).isFalse();
  }

  @Test
  void standardAndSystemFontsFollowTheirNamesAndStyles() {
    assumeTrue(Fonts.system().families().contains("DejaVu Sans Mono"));
    nv.glPathGlyphsNV(
        1,
        GL_STANDARD_FONT_NAME_NV,
        text("Mono\0"),
        0,
        GL_UNSIGNED_BYTE,
        text("iW"),
        GL_USE_MISSING_GLYPH_NV,
        0,
        0);
    nv.glPathGlyphRangeNV(
        3,
        GL_SYSTEM_FONT_NAME_NV,
        "DejaVu Sans Mono",
        GL_BOLD_BIT_NV,
        'i',
        1,
        GL_USE_MISSING_GLYPH_NV,
        0,
        0);
    assertThat(metrics(ADVANCE, 1, 3))
        .containsExactly(new float[] {1233, 1233, 1233}, within(0.1f));
    assertThat(boxOf(3)[2] - boxOf(3)[0]).isGreaterThan(boxOf(1)[2] - boxOf(1)[0]);
    assertClose(metrics(GL_FONT_NUM_GLYPH_INDICES_BIT_NV, 1, 1), -1);
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_SKIP_MISSING_GLYPH_NV, GL_USE_MISSING_GLYPH_NV})
  void aStandardFontHasAllOfLatin1AndItsControlCharactersAreBlank(int missing) {
    assumeTrue(Fonts.system().families().contains("DejaVu Sans"));
    nv.glPathGlyphRangeNV(0, GL_STANDARD_FONT_NAME_NV, "Sans", 0, 0, 256, missing, ~0, 10);
    assertThat(IntStream.range(0, 256)).allMatch(nv::glIsPathNV);
    for (int control : new int[] {'\t', '\n', '\r', 0x7F, 0x85}) {
      assertThat(coordsOf(control)).isEmpty();
      assertClose(metrics(GL_GLYPH_WIDTH_BIT_NV | ADVANCE, control, 1), 0, 0);
    }
  }

  @Test
  void aRangeOfBillionsCostsNothingAndKeepsItsOrderThroughDeletions() throws IOException {
    nv.glPathGlyphRangeNV(
        0, GL_FILE_NAME_NV, file(font.bytes()), 0, 0, 0x110000, GL_SKIP_MISSING_GLYPH_NV, ~0, 10);
    nv.glPathGlyphRangeNV(
        0,
        GL_STANDARD_FONT_NAME_NV,
        "Missing",
        0,
        0,
        Integer.MAX_VALUE,
        GL_USE_MISSING_GLYPH_NV,
        ~0,
        10);
    nv.glDeletePathsNV('C', 1);
    assertClose(metrics(ADVANCE, 'A', 4), 10, 6, -1, 6);
    assertThat(nv.glGenPathsNV(2)).isEqualTo(Integer.MAX_VALUE);
    nv.glDeletePathsNV(0, Integer.MAX_VALUE);
    assertClose(metrics(ADVANCE, 'A', 2), -1, -1);
  }

  @Test
  void badGlyphArgumentsAreRefused() {
    int standard = GL_STANDARD_FONT_NAME_NV;
    int use = GL_USE_MISSING_GLYPH_NV;
    ByteBuffer sans = text("Sans");
    refuses(GL_INVALID_ENUM, () -> nv.glPathGlyphRangeNV(1, GL_NONE, sans, 0, 0, 1, use, 0, 1));
    refuses(
        GL_INVALID_VALUE, () -> nv.glPathGlyphRangeNV(1, standard, "Arial", 0, 0, 1, use, 0, 1));
    refuses(GL_INVALID_VALUE, () -> nv.glPathGlyphRangeNV(1, standard, sans, 4, 0, 1, use, 0, 1));
    refuses(GL_INVALID_VALUE, () -> nv.glPathGlyphRangeNV(1, standard, sans, 0, 0, -1, use, 0, 1));
    refuses(
        GL_INVALID_ENUM, () -> nv.glPathGlyphRangeNV(1, standard, sans, 0, 0, 1, GL_NONE, 0, 1));
    refuses(GL_INVALID_VALUE, () -> nv.glPathGlyphRangeNV(1, standard, sans, 0, 0, 1, use, 0, -1));
    refuses(
        GL_INVALID_OPERATION,
        () -> nv.glPathGlyphRangeNV(-1, standard, "Missing", 0, 0, 2, use, 0, 1));
    refuses(
        GL_INVALID_ENUM,
        () -> nv.glPathGlyphsNV(1, standard, sans, 0, GL_FLOAT, bytes(), use, 0, 1));
    refuses(
        GL_INVALID_ENUM,
        () ->
            assertThat(nv.glPathGlyphIndexArrayNV(1, standard, sans, 0, 0, 1, 0, 1))
                .isEqualTo(GL_INVALID_ENUM));
    refuses(
        GL_INVALID_VALUE,
        () -> nv.glPathGlyphIndexArrayNV(1, GL_FILE_NAME_NV, sans, 0, 0, -1, 0, 1));
    refuses(
        GL_INVALID_VALUE,
        () -> nv.glPathGlyphIndexRangeNV(GL_FILE_NAME_NV, sans, 0, 0, 1, new int[1]));
    refuses(
        GL_INVALID_ENUM, () -> nv.glPathMemoryGlyphIndexArrayNV(1, standard, sans, 0, 0, 1, 0, 1));
    refuses(
        GL_INVALID_VALUE,
        () ->
            nv.glPathMemoryGlyphIndexArrayNV(1, GL_STANDARD_FONT_FORMAT_NV, sans, -1, 0, 1, 0, 1));
    float[] out = new float[4];
    refuses(GL_INVALID_VALUE, () -> nv.glGetPathMetricRangeNV(0x200, 1, 1, 0, out));
    refuses(GL_INVALID_VALUE, () -> nv.glGetPathMetricRangeNV(1, 1, -1, 0, out));
    refuses(GL_INVALID_VALUE, () -> nv.glGetPathMetricRangeNV(1, 1, 1, 6, out));
    refuses(GL_INVALID_OPERATION, () -> nv.glGetPathMetricRangeNV(3, 1, 1, 4, out));
    refuses(GL_INVALID_VALUE, () -> nv.glGetPathMetricRangeNV(3, 1, 3, 0, out));
    refuses(GL_INVALID_ENUM, () -> nv.glGetPathMetricsNV(1, GL_NONE, sans, 0, 0, out));
    refuses(GL_INVALID_ENUM, () -> spacing(GL_NONE, "AV", 1));
    refuses(
        GL_INVALID_ENUM,
        () ->
            nv.glGetPathSpacingNV(
                GL_ADJACENT_PAIRS_NV, GL_BYTE, sans, 0, 1, 1, GL_TRANSLATE_Y_NV, out));
    refuses(
        GL_INVALID_VALUE,
        () ->
            nv.glGetPathSpacingNV(
                GL_ADJACENT_PAIRS_NV, GL_BYTE, sans, 0, 1, 1, GL_TRANSLATE_2D_NV, out));
    assertThat(nv.glIsPathNV(1)).isFalse();
  }

  private ByteBuffer file(byte[] contents) throws IOException {
    return text(Files.write(folder.resolve("font.ttf"), contents) + "\0");
  }

  /** Gives each ASCII character's glyph its code as its name. */
  private void load(byte[] contents, float emScale) throws IOException {
    nv.glPathGlyphRangeNV(
        0, GL_FILE_NAME_NV, file(contents), 0, 0, 128, GL_SKIP_MISSING_GLYPH_NV, ~0, emScale);
  }

  private float[] metrics(int mask, int first, int count) {
    float[] values = new float[Integer.bitCount(mask) * count];
    nv.glGetPathMetricRangeNV(mask, first, count, 0, values);
    return values;
  }

  private float[] spacing(int mode, String text, float kerningScale) {
    float[] values = new float[text.length() - 1];
    nv.glGetPathSpacingNV(
        mode, GL_UNSIGNED_BYTE, text(text), 0, 1, kerningScale, GL_TRANSLATE_X_NV, values);
    return values;
  }
}
