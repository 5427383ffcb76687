package dev.frisket.canvas.lettering;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.text.glyph.Glyph;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/**
 * Fills each glyph's own path under a transform. A renderer then prepares a letter once, however
 * often it occurs, and batches the fills.
 */
public final class GlyphPainter {
  private GlyphPainter() {}

  /** Fills glyphs with their origin at a point, in a paint that stays where the canvas has it. */
  public static void fill(
      Canvas canvas, List<PlacedGlyph> glyphs, double x, double y, Paint paint) {
    var ink = (PaintImpl) paint;
    if (ink.isInvisible()) {
      return;
    }
    var placement = new Matrix3x2d();
    var inverse = new Matrix3x2d();
    for (PlacedGlyph placed : glyphs) {
      placement.set(placed.placement()).translateLocal(x, y);
      if (ink.source() instanceof PaintSource.Solid) {
        fill((Recorder) canvas, placed.glyph(), placement, ink);
      } else if (placement.invert(inverse).isFinite()) {
        fill((Recorder) canvas, placed.glyph(), placement, ink.transformed(inverse));
      }
    }
  }

  private static void fill(Recorder canvas, Glyph glyph, Matrix3x2dc placement, PaintImpl ink) {
    if (ColorGlyphPainter.canPaint(glyph)) {
      canvas.save();
      canvas.transform(placement);
      ColorGlyphPainter.paint(canvas, glyph, ink);
      canvas.restore();
    } else {
      canvas.fillGlyph(glyph.outline(), placement, ink);
    }
  }
}
