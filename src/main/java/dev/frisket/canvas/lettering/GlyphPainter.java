package dev.frisket.canvas.lettering;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.recording.Ink;
import dev.frisket.canvas.recording.Source;
import dev.frisket.text.glyph.Glyph;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.List;
import org.joml.Matrix3x2d;

/**
 * Fills each glyph's own path under a transform. A renderer then tessellates a letter once, however
 * often it occurs, and batches the fills.
 */
public final class GlyphPainter {
  private GlyphPainter() {}

  /** Fills glyphs with their origin at a point, in a paint that stays where the canvas has it. */
  public static void fill(
      Canvas canvas, List<PlacedGlyph> glyphs, double x, double y, Paint paint) {
    var ink = (Ink) paint;
    if (ink.isInvisible()) {
      return;
    }
    var placement = new Matrix3x2d();
    for (PlacedGlyph placed : glyphs) {
      placement.translation(x, y).mul(placed.placement());
      canvas.save();
      canvas.transform(placement);
      if (ink.source() instanceof Source.Solid) {
        fill(canvas, placed.glyph(), ink);
      } else if (placement.invert().isFinite()) {
        fill(canvas, placed.glyph(), ink.transformed(placement));
      }
      canvas.restore();
    }
  }

  private static void fill(Canvas canvas, Glyph glyph, Ink ink) {
    if (ColorGlyphPainter.canPaint(glyph)) {
      ColorGlyphPainter.paint(canvas, glyph, ink);
    } else {
      canvas.fill(glyph.outline(), ink);
    }
  }
}
