package dev.frisket.chromium.font;

import static dev.frisket.chromium.token.NVTokens.GL_FONT_ASCENDER_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_DESCENDER_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_HAS_KERNING_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_HEIGHT_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_MAX_ADVANCE_HEIGHT_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_MAX_ADVANCE_WIDTH_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_NUM_GLYPH_INDICES_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_UNDERLINE_POSITION_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_UNDERLINE_THICKNESS_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_UNITS_PER_EM_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_X_MAX_BOUNDS_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_X_MIN_BOUNDS_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_Y_MAX_BOUNDS_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_Y_MIN_BOUNDS_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_HAS_KERNING_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_HEIGHT_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_HORIZONTAL_BEARING_ADVANCE_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_HORIZONTAL_BEARING_X_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_HORIZONTAL_BEARING_Y_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_VERTICAL_BEARING_ADVANCE_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_VERTICAL_BEARING_X_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_VERTICAL_BEARING_Y_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_GLYPH_WIDTH_BIT_NV;

import dev.frisket.chromium.path.GlyphMetrics;
import dev.frisket.geom.Rect;

/**
 * One glyph's metrics. Lengths are kept in ems, with y up.
 *
 * @param em the path units in an em
 * @param top the height of the origin for vertical text
 */
record GlyphFigures(
    PathFont source,
    FontFigures font,
    double em,
    int codePoint,
    Rect box,
    double advance,
    double verticalAdvance,
    double top)
    implements GlyphMetrics {
  @Override
  public double get(int bit) {
    return switch (bit) {
      case GL_GLYPH_HAS_KERNING_BIT_NV, GL_FONT_HAS_KERNING_BIT_NV -> kerns() ? 1 : 0;
      case GL_FONT_UNITS_PER_EM_BIT_NV -> font.unitsPerEm();
      case GL_FONT_NUM_GLYPH_INDICES_BIT_NV -> font.glyphCount();
      default -> em * length(bit);
    };
  }

  @Override
  public double kerning(GlyphMetrics next) {
    return kerns()
            && next instanceof GlyphFigures other
            && other.kerns()
            && source instanceof OutlineFont face
            && face.sharesFace(other.source)
        ? em * face.kerning(codePoint, other.codePoint)
        : 0;
  }

  private boolean kerns() {
    return font.hasKerning() && codePoint != PathFont.NO_CHARACTER;
  }

  private double length(int bit) {
    return switch (bit) {
      case GL_GLYPH_WIDTH_BIT_NV -> box.width();
      case GL_GLYPH_HEIGHT_BIT_NV -> box.height();
      case GL_GLYPH_HORIZONTAL_BEARING_X_BIT_NV -> box.x();
      case GL_GLYPH_HORIZONTAL_BEARING_Y_BIT_NV -> box.y() + box.height();
      case GL_GLYPH_HORIZONTAL_BEARING_ADVANCE_BIT_NV -> advance;
      case GL_GLYPH_VERTICAL_BEARING_X_BIT_NV -> box.x() - advance / 2;
      case GL_GLYPH_VERTICAL_BEARING_Y_BIT_NV -> top - box.y() - box.height();
      case GL_GLYPH_VERTICAL_BEARING_ADVANCE_BIT_NV -> verticalAdvance;
      case GL_FONT_X_MIN_BOUNDS_BIT_NV -> font.bounds().x();
      case GL_FONT_Y_MIN_BOUNDS_BIT_NV -> font.bounds().y();
      case GL_FONT_X_MAX_BOUNDS_BIT_NV -> font.bounds().right();
      case GL_FONT_Y_MAX_BOUNDS_BIT_NV -> font.bounds().y() + font.bounds().height();
      case GL_FONT_ASCENDER_BIT_NV -> font.ascent();
      case GL_FONT_DESCENDER_BIT_NV -> font.descent();
      case GL_FONT_HEIGHT_BIT_NV -> font.lineHeight();
      case GL_FONT_MAX_ADVANCE_WIDTH_BIT_NV -> font.maxAdvance();
      case GL_FONT_MAX_ADVANCE_HEIGHT_BIT_NV -> font.maxVerticalAdvance();
      case GL_FONT_UNDERLINE_POSITION_BIT_NV -> font.underlinePosition();
      case GL_FONT_UNDERLINE_THICKNESS_BIT_NV -> font.underlineThickness();
      default -> throw new IllegalArgumentException("no metric has bit " + bit);
    };
  }
}
