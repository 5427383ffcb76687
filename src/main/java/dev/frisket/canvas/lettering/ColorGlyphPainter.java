package dev.frisket.canvas.lettering;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.codec.ImageHeader;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.glyph.Glyph;
import dev.frisket.text.glyph.PaintGraph;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/**
 * Draws a colour glyph. It takes the text's opacity, and the text's colour where it asks for that.
 */
final class ColorGlyphPainter {
  /** In the order of COLR's composite modes. */
  private static final List<BlendMode> MODES =
      List.of(
          BlendMode.CLEAR,
          BlendMode.SOURCE,
          BlendMode.DESTINATION,
          BlendMode.NORMAL,
          BlendMode.DESTINATION_OVER,
          BlendMode.SOURCE_IN,
          BlendMode.DESTINATION_IN,
          BlendMode.SOURCE_OUT,
          BlendMode.DESTINATION_OUT,
          BlendMode.SOURCE_ATOP,
          BlendMode.DESTINATION_ATOP,
          BlendMode.XOR,
          BlendMode.PLUS,
          BlendMode.SCREEN,
          BlendMode.OVERLAY,
          BlendMode.DARKEN,
          BlendMode.LIGHTEN,
          BlendMode.COLOR_DODGE,
          BlendMode.COLOR_BURN,
          BlendMode.HARD_LIGHT,
          BlendMode.SOFT_LIGHT,
          BlendMode.DIFFERENCE,
          BlendMode.EXCLUSION,
          BlendMode.MULTIPLY,
          BlendMode.HUE,
          BlendMode.SATURATION,
          BlendMode.COLOR,
          BlendMode.LUMINOSITY);

  /** Decoded bitmaps live as long as their glyphs, whose cache has counted them. */
  private static final Map<PaintGraph.Bitmap, Optional<Pixels>> PIXELS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Canvas canvas;
  private final ColorGlyphPaints paints;
  private final Rect bounds;

  private ColorGlyphPainter(Canvas canvas, int textColor, Rect bounds) {
    this.canvas = canvas;
    this.paints = new ColorGlyphPaints(textColor);
    this.bounds = bounds;
  }

  /** A glyph that is an SVG document or a damaged bitmap is left to its plain outline. */
  static boolean canPaint(Glyph glyph) {
    if (glyph.paintGraph().isEmpty()) {
      return false;
    }
    PaintGraph first = glyph.paintGraph().get(0);
    return first instanceof PaintGraph.Bitmap bitmap
        ? pixels(bitmap).isPresent()
        : !(first instanceof PaintGraph.Document);
  }

  static void paint(Canvas canvas, Glyph glyph, PaintImpl ink) {
    int color = ink.source() instanceof PaintSource.Solid solid ? solid.color() : 0xFF000000;
    double opacity = ink.opacity() * (color >>> 24) / 255;
    // The parts fade and blend as one. A layer that does neither costs nothing.
    canvas.saveLayer(Layer.opacity(opacity));
    new ColorGlyphPainter(canvas, color, glyph.bounds())
        .paint(glyph.paintGraph(), new Matrix3x2d());
    canvas.restore();
  }

  /** The canvas stays in the glyph's space between parts, and the matrix leads to theirs. */
  private void paint(List<PaintGraph> parts, Matrix3x2dc matrix) {
    for (PaintGraph part : parts) {
      if (part instanceof PaintGraph.Transformed transformed) {
        Matrix3x2d inner = matrix.mul(transformed.matrix(), new Matrix3x2d());
        if (inner.isFinite() && new Matrix3x2d(inner).invert().isFinite()) {
          paint(transformed.parts(), inner);
        }
      } else if (part instanceof PaintGraph.Clipped clipped) {
        paintInside(clipped, matrix);
      } else if (part instanceof PaintGraph.Group group) {
        BlendMode mode = MODES.get(group.mode() < MODES.size() ? group.mode() : 0);
        canvas.saveLayer(Layer.isolated().withBlendMode(mode));
        paint(group.parts(), matrix);
        canvas.restore();
      } else if (part instanceof PaintGraph.Fill fill) {
        canvas.fill(VectorPath.rect(bounds), paints.paint(fill).transformed(matrix));
      } else if (part instanceof PaintGraph.Bitmap bitmap) {
        pixels(bitmap).ifPresent(image -> canvas.draw(image, bitmap.box()));
      }
    }
  }

  /** Nearly every clip holds just one fill, which is then a fill of its path. */
  private void paintInside(PaintGraph.Clipped clipped, Matrix3x2dc matrix) {
    var toFill = new Matrix3x2d();
    List<PaintGraph> parts = clipped.parts();
    while (parts.size() == 1 && parts.get(0) instanceof PaintGraph.Transformed transformed) {
      toFill.mul(transformed.matrix());
      parts = transformed.parts();
    }
    canvas.save();
    canvas.transform(matrix);
    if (parts.size() == 1 && parts.get(0) instanceof PaintGraph.Fill fill && toFill.isFinite()) {
      canvas.fill(clipped.path(), paints.paint(fill).transformed(toFill));
    } else {
      canvas.clip(clipped.path());
      canvas.transform(new Matrix3x2d(matrix).invert());
      paint(clipped.parts(), matrix);
    }
    canvas.restore();
  }

  private static Optional<Pixels> pixels(PaintGraph.Bitmap bitmap) {
    return PIXELS.computeIfAbsent(bitmap, ColorGlyphPainter::decode);
  }

  private static Optional<Pixels> decode(PaintGraph.Bitmap bitmap) {
    try {
      // The glyph cache and a document's limits have counted the size that the font states.
      if (ImageHeader.read(bitmap.png()).pixels() > bitmap.pixels()) {
        throw new IOException("the image is larger than the font says");
      }
      return Optional.of(Pixels.decode(bitmap.png()));
    } catch (IOException e) {
      System.getLogger("dev.frisket.text")
          .log(System.Logger.Level.WARNING, "a font's bitmap glyph is left out: " + e.getMessage());
      return Optional.empty();
    }
  }
}
