package dev.frisket.awt;

import dev.frisket.canvas.Paint;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import org.joml.Vector2d;

/** Draws the glyphs that Java2D has chosen and placed, so that text agrees with its metrics. */
final class TextPainter {
  /** Above this size in pixels Java2D keeps no bitmaps, and fills outlines where they fall. */
  private static final double MAX_BITMAP_SIZE = 100;

  private final GraphicsState state;
  private final ShapePainter shapes;

  TextPainter(GraphicsState state, ShapePainter shapes) {
    this.state = state;
    this.shapes = shapes;
  }

  void draw(GlyphVector glyphs, float x, float y) {
    double size = GlyphPaths.size(glyphs.getFont());
    if (!state.canDraw() || !Float.isFinite(x + y) || !(size > 0)) {
      return;
    }
    boolean smooth =
        state.fontSettings().getFontRenderContext().isAntiAliased()
            || glyphs.getFontRenderContext().isAntiAliased();
    boolean transformed = (glyphs.getLayoutFlags() & GlyphVector.FLAG_HAS_TRANSFORMS) != 0;
    if (transformed || !(state.settings.getPaint() instanceof Color color)) {
      shapes.fill(AwtConversions.toPath(glyphs.getOutline(x, y)), smooth);
      return;
    }
    // Starting glyphs on whole pixels keeps small text crisp, but would make turned text uneven.
    boolean snapped = state.grid().upright && size * state.grid().scale <= MAX_BITMAP_SIZE;
    state.begin(smooth || snapped);
    try {
      drawEach(glyphs, x, y, state.faded(Paint.color(color.getRGB())), snapped, snapped && !smooth);
    } finally {
      state.canvas.restore();
    }
  }

  private void drawEach(
      GlyphVector glyphs, double x, double y, Paint paint, boolean snapped, boolean bitmaps) {
    int[] codes = glyphs.getGlyphCodes(0, glyphs.getNumGlyphs(), null);
    float[] positions = glyphs.getGlyphPositions(0, codes.length, null);
    Font font = glyphs.getFont();
    FontRenderContext context = state.fontSettings().getFontRenderContext();
    PixelGrid grid = state.grid();
    if (bitmaps) {
      state.canvas.transform(grid.fromPixels);
    }
    var origin = new Vector2d();
    for (int i = 0; i < codes.length; i++) {
      origin.set(x + positions[2 * i], y + positions[2 * i + 1]);
      if (snapped) {
        grid.snap(origin, PixelGrid.Snap.TO_NEAREST);
      }
      if (!origin.isFinite()) {
        continue;
      }
      if (bitmaps) {
        grid.toPixels.transformPosition(origin).round();
        state.fillGlyph(GlyphPaths.bitmap(font, codes[i], context), origin.x, origin.y, paint);
      } else {
        state.fillGlyph(GlyphPaths.outline(font, codes[i]), origin.x, origin.y, paint);
      }
    }
  }
}
