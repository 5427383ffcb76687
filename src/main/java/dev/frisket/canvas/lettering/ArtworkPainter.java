package dev.frisket.canvas.lettering;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.codec.ImageHeader;
import dev.frisket.canvas.recording.Ink;
import dev.frisket.canvas.recording.Source;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.glyph.Artwork;
import dev.frisket.text.glyph.Glyph;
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
final class ArtworkPainter {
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
  private static final Map<Artwork.Bitmap, Optional<Pixels>> PIXELS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Canvas canvas;
  private final Washes washes;
  private final Rect bounds;

  private ArtworkPainter(Canvas canvas, int textColor, Rect bounds) {
    this.canvas = canvas;
    this.washes = new Washes(textColor);
    this.bounds = bounds;
  }

  /** A glyph that is an SVG document or a damaged bitmap is left to its plain outline. */
  static boolean canPaint(Glyph glyph) {
    if (glyph.artwork().isEmpty()) {
      return false;
    }
    Artwork first = glyph.artwork().get(0);
    return first instanceof Artwork.Bitmap bitmap
        ? pixels(bitmap).isPresent()
        : !(first instanceof Artwork.Document);
  }

  static void paint(Canvas canvas, Glyph glyph, Ink ink) {
    int color = ink.source() instanceof Source.Solid solid ? solid.color() : 0xFF000000;
    double opacity = ink.opacity() * (color >>> 24) / 255;
    if (opacity < 1) {
      canvas.saveLayer(Layer.opacity(opacity));
    } else {
      canvas.save();
    }
    new ArtworkPainter(canvas, color, glyph.bounds()).paint(glyph.artwork(), new Matrix3x2d());
    canvas.restore();
  }

  /** The canvas stays in the glyph's space between parts, and the matrix leads to theirs. */
  private void paint(List<Artwork> parts, Matrix3x2dc matrix) {
    for (Artwork part : parts) {
      if (part instanceof Artwork.Transformed transformed) {
        Matrix3x2d inner = matrix.mul(transformed.matrix(), new Matrix3x2d());
        if (inner.isFinite() && new Matrix3x2d(inner).invert().isFinite()) {
          paint(transformed.parts(), inner);
        }
      } else if (part instanceof Artwork.Clipped clipped) {
        paintInside(clipped, matrix);
      } else if (part instanceof Artwork.Group group) {
        BlendMode mode = MODES.get(group.mode() < MODES.size() ? group.mode() : 0);
        canvas.saveLayer(Layer.isolated().withBlendMode(mode));
        paint(group.parts(), matrix);
        canvas.restore();
      } else if (part instanceof Artwork.Wash wash) {
        canvas.fill(VectorPath.rect(bounds), washes.paint(wash).transformed(matrix));
      } else if (part instanceof Artwork.Bitmap bitmap) {
        pixels(bitmap).ifPresent(image -> canvas.draw(image, bitmap.box()));
      }
    }
  }

  /** Nearly every clip holds just one wash, and that is a plain fill. */
  private void paintInside(Artwork.Clipped clipped, Matrix3x2dc matrix) {
    var toWash = new Matrix3x2d();
    List<Artwork> parts = clipped.parts();
    while (parts.size() == 1 && parts.get(0) instanceof Artwork.Transformed transformed) {
      toWash.mul(transformed.matrix());
      parts = transformed.parts();
    }
    canvas.save();
    canvas.transform(matrix);
    if (parts.size() == 1 && parts.get(0) instanceof Artwork.Wash wash && toWash.isFinite()) {
      canvas.fill(clipped.path(), washes.paint(wash).transformed(toWash));
    } else {
      canvas.clip(clipped.path());
      canvas.transform(new Matrix3x2d(matrix).invert());
      paint(clipped.parts(), matrix);
    }
    canvas.restore();
  }

  private static Optional<Pixels> pixels(Artwork.Bitmap bitmap) {
    return PIXELS.computeIfAbsent(bitmap, ArtworkPainter::decode);
  }

  private static Optional<Pixels> decode(Artwork.Bitmap bitmap) {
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
