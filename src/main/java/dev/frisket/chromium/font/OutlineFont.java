package dev.frisket.chromium.font;

import static dev.frisket.chromium.token.NVTokens.GL_COUNT_DOWN_NV;
import static dev.frisket.chromium.token.NVTokens.GL_COUNT_UP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_MODE_NV;

import dev.frisket.chromium.command.Commands;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathParameters;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.catalog.Face;
import dev.frisket.text.catalog.Traits;
import dev.frisket.text.glyph.FaceTables;
import dev.frisket.text.glyph.ShapedGlyph;
import dev.frisket.text.glyph.ShapingRun;
import dev.frisket.text.glyph.Typeface;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3x2d;

/** A typeface at one scale. */
final class OutlineFont implements PathFont {
  /** Each character keeps its own glyph, so all that shaping could put in its place is off. */
  private static final Map<String, Integer> KERNING_ONLY =
      Map.of("liga", 0, "clig", 0, "rlig", 0, "calt", 0, "rclt", 0, "ccmp", 0, "locl", 0);

  /** The glyph of a control character in a standard font, which has all of Latin-1. */
  private static final int BLANK = -1;

  private final Face face;
  private final boolean standard;
  private final Typeface typeface;
  private final FaceTables tables;
  private final FontFigures figures;
  private final double em;

  /** TrueType's outer contours run clockwise, and PostScript's the other way. */
  private final int fillMode;

  OutlineFont(Face face, Traits traits, boolean standard, float emScale) {
    this.face = face;
    this.standard = standard;
    typeface = face.typeface(traits, Double.NaN, Map.of());
    tables = typeface.tables();
    figures = FontFigures.of(typeface, standard);
    em = emScale == 0 ? figures.unitsPerEm() : emScale;
    fillMode = tables.has("glyf") ? GL_COUNT_DOWN_NV : GL_COUNT_UP_NV;
  }

  int glyphCount() {
    return tables.glyphCount();
  }

  @Override
  public int glyphFor(int codePoint) {
    int glyph = Character.isValidCodePoint(codePoint) ? tables.glyphFor(codePoint) : MISSING;
    return glyph == MISSING && standard && Character.isISOControl(codePoint) ? BLANK : glyph;
  }

  @Override
  public PathObject path(int glyph, int codePoint, PathParameters parameters) {
    PathParameters filled = parameters.with(GL_PATH_FILL_MODE_NV, fillMode);
    if (glyph == BLANK) {
      VectorPath empty = VectorPath.builder().build();
      var zeros = new GlyphFigures(this, figures, em, NO_CHARACTER, empty.bounds(), 0, 0, 0);
      return new PathObject(Commands.of(empty), filled, zeros);
    }
    VectorPath upright =
        typeface.glyph(glyph).outline().transformed(new Matrix3x2d().scaling(1, -1));
    var metrics =
        new GlyphFigures(
            this,
            figures,
            em,
            glyph == MISSING ? NO_CHARACTER : codePoint,
            upright.bounds(),
            tables.advance(glyph),
            tables.verticalAdvance(glyph),
            tables.verticalOrigin(glyph));
    return new PathObject(
        Commands.of(upright.transformed(new Matrix3x2d().scaling(em))), filled, metrics);
  }

  /** Returns whether another font is this face, as two calls that load one file make it. */
  boolean sharesFace(PathFont other) {
    return other instanceof OutlineFont font
        && face.origin().equals(font.face.origin())
        && face.names().equals(font.face.names());
  }

  /**
   * Returns, in ems, how much further apart shaping sets two characters than their advance does.
   */
  double kerning(int first, int second) {
    String pair = Character.toString(first) + Character.toString(second);
    List<ShapedGlyph> shaped =
        typeface.shape(new ShapingRun(pair, 0, pair.length(), false, "und", KERNING_ONLY));
    if (shaped.size() != 2
        || shaped.get(0).id() != glyphFor(first)
        || shaped.get(1).advance() == 0) {
      return 0;
    }
    ShapedGlyph left = shaped.get(0);
    return left.advance() - left.x() + shaped.get(1).x() - tables.advance(left.id());
  }
}
