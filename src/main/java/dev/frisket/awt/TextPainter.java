package dev.frisket.awt;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.recording.Stamps;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.awt.Color;
import java.awt.Font;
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
        !state.isXor()
            && (state.settings.getFontRenderContext().isAntiAliased()
                || glyphs.getFontRenderContext().isAntiAliased());
    boolean transformed = (glyphs.getLayoutFlags() & GlyphVector.FLAG_HAS_TRANSFORMS) != 0;
    if (transformed || !(state.settings.getPaint() instanceof Color color)) {
      shapes.fill(AwtConversions.toPath(glyphs.getOutline(x, y)), smooth);
      return;
    }
    // Starting glyphs on whole pixels keeps small text crisp, but would make turned text uneven.
    PixelGrid grid = state.grid();
    boolean snapped = grid.snaps && grid.upright && size * grid.scale <= MAX_BITMAP_SIZE;
    drawEach(glyphs, x, y, color.getRGB(), snapped, smooth);
  }

  private void drawEach(
      GlyphVector glyphs, double x, double y, int color, boolean snapped, boolean smooth) {
    int[] codes = glyphs.getGlyphCodes(0, glyphs.getNumGlyphs(), null);
    float[] positions = glyphs.getGlyphPositions(0, codes.length, null);
    Font font = glyphs.getFont();
    PixelGrid grid = state.grid();
    boolean bitmaps = snapped && !smooth;
    GlyphPaths paths =
        bitmaps
            ? GlyphPaths.bitmaps(font, state.settings.getFontRenderContext())
            : GlyphPaths.outlines(font);
    var outlines = new VectorPath[codes.length];
    double[] origins = new double[2 * codes.length];
    var origin = new Vector2d();
    var bounds = new Box();
    var glyphBounds = new Box();
    int count = 0;
    for (int i = 0; i < codes.length; i++) {
      origin.set(x + positions[2 * i], y + positions[2 * i + 1]);
      if (bitmaps) {
        state.pixels().snap(grid.toPixels.transformPosition(origin), PixelGrid.Snap.TO_GLYPH);
      } else if (snapped) {
        grid.snap(origin, PixelGrid.Snap.TO_GLYPH);
      }
      VectorPath outline = paths.get(codes[i]);
      if (origin.isFinite() && !outline.isEmpty()) {
        bounds.include(glyphBounds.set(outline.bounds()).translate(origin.x, origin.y));
        origins[2 * count] = origin.x;
        origins[2 * count + 1] = origin.y;
        outlines[count++] = outline;
      }
    }
    if (count == 0) {
      return;
    }
    if (bitmaps) {
      state.beginOnDevice(bounds.toRect(), true, true);
    } else {
      state.begin(bounds.toRect(), smooth);
    }
    // One command for all of the glyphs costs less to record and to plan than one for each.
    Stamps stamps = bitmaps || smooth ? state.beginStamps(bounds, color) : null;
    Paint paint = state.faded(Paint.color(color));
    for (int i = 0; i < count; i++) {
      if (stamps == null || !stamps.tryAdd(outlines[i], origins[2 * i], origins[2 * i + 1])) {
        state.fillGlyph(outlines[i], origins[2 * i], origins[2 * i + 1], paint);
      }
    }
    state.end();
  }
}
