package dev.frisket.chromium.font;

import dev.frisket.geom.Rect;
import dev.frisket.text.glyph.FaceTables;
import dev.frisket.text.glyph.Metrics;
import dev.frisket.text.glyph.Typeface;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The metrics that all glyphs of a font share. Lengths are in ems, with y up.
 *
 * @param descent how far below the baseline the font reaches
 * @param glyphCount -1 for a standard font, whose glyphs have no indices
 */
record FontFigures(
    Rect bounds,
    int unitsPerEm,
    double ascent,
    double descent,
    double lineHeight,
    double maxAdvance,
    double maxVerticalAdvance,
    double underlinePosition,
    double underlineThickness,
    boolean hasKerning,
    int glyphCount) {
  private static final int HEAD_BOUNDS = 36;

  /** The place of the greatest advance, in both the horizontal and the vertical header. */
  private static final int HEADER_MAX_ADVANCE = 10;

  static FontFigures of(Typeface typeface, boolean standard) {
    FaceTables tables = typeface.tables();
    Metrics heights = typeface.metrics();
    double unit = 1.0 / tables.unitsPerEm();
    double[] edges = new double[4];
    Arrays.setAll(edges, i -> unit * number(tables, "head", HEAD_BOUNDS + i * Short.BYTES));
    double maxVerticalAdvance = unit * number(tables, "vhea", HEADER_MAX_ADVANCE);
    return new FontFigures(
        Rect.ofEdges(
            edges[0], edges[1], Math.max(edges[0], edges[2]), Math.max(edges[1], edges[3])),
        tables.unitsPerEm(),
        heights.ascent(),
        heights.descent(),
        heights.lineHeight(),
        unit * number(tables, "hhea", HEADER_MAX_ADVANCE),
        maxVerticalAdvance == 0 ? heights.lineHeight() : maxVerticalAdvance,
        // A font gives the top of the underline, and NV_path_rendering its middle.
        -heights.underlineOffset() - heights.underlineThickness() / 2,
        heights.underlineThickness(),
        tables.hasKerning(),
        standard ? -1 : tables.glyphCount());
  }

  /** Returns a signed 16-bit number of a table, or 0 if that is too short. */
  private static int number(FaceTables tables, String tag, int offset) {
    ByteBuffer table = tables.read(tag, offset + Short.BYTES);
    return table.limit() == offset + Short.BYTES ? table.getShort(offset) : 0;
  }
}
