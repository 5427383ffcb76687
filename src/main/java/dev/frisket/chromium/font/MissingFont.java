package dev.frisket.chromium.font;

import static dev.frisket.chromium.token.NVTokens.GL_COUNT_UP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FILL_MODE_NV;

import dev.frisket.chromium.command.Commands;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathParameters;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import org.joml.Matrix3x2d;

/** The standard font "Missing", which has one box for every character. */
record MissingFont(double em) implements PathFont {
  static final int UNITS_PER_EM = 2048;

  private static final VectorPath BOX =
      VectorPath.parse("M.05 0 H.55 V.7 H.05 Z M.1 .05 V.65 H.5 V.05 Z");
  private static final double ADVANCE = 0.6;
  private static final double ASCENT = 0.8;
  private static final double UNDERLINE = 0.05;

  @Override
  public int glyphFor(int codePoint) {
    return MISSING + 1;
  }

  @Override
  public PathObject path(int glyph, int codePoint, PathParameters parameters) {
    Rect box = BOX.bounds();
    var font =
        new FontFigures(
            box,
            UNITS_PER_EM,
            ASCENT,
            1 - ASCENT,
            1,
            ADVANCE,
            1,
            -2 * UNDERLINE,
            UNDERLINE,
            false,
            -1);
    var metrics = new GlyphFigures(this, font, em, NO_CHARACTER, box, ADVANCE, 1, ASCENT);
    return new PathObject(
        Commands.of(BOX.transformed(new Matrix3x2d().scaling(em))),
        parameters.with(GL_PATH_FILL_MODE_NV, GL_COUNT_UP_NV),
        metrics);
  }
}
