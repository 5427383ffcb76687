package dev.frisket.text.layout;

import dev.frisket.text.glyph.Glyph;
import dev.frisket.text.glyph.ShapedGlyph;
import dev.frisket.text.glyph.Typeface;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/**
 * Glyphs that move as one: a letter with its marks, a ligature or a syllable.
 *
 * @param start the index in the text of its first character
 * @param width how far its glyphs advance
 * @param spacing the letter and word spacing to its right
 */
public record Cluster(
    int start,
    double width,
    double spacing,
    Typeface typeface,
    double size,
    List<ShapedGlyph> glyphs) {
  /** Returns the distance to the next cluster. */
  public double advance() {
    return width + spacing;
  }

  /** Adds the glyphs that show, with the left end of their baseline at a frame's origin. */
  public void place(Matrix3x2dc frame, List<PlacedGlyph> placed) {
    double pen = 0;
    for (ShapedGlyph shaped : glyphs) {
      Glyph glyph = typeface.glyph(shaped.id());
      if (!glyph.outline().isEmpty() || !glyph.paintGraph().isEmpty()) {
        placed.add(
            new PlacedGlyph(
                glyph, new Matrix3x2d(frame).scale(size).translate(pen + shaped.x(), shaped.y())));
      }
      pen += shaped.advance();
    }
  }

  Cluster withSpacing(double spacing) {
    return new Cluster(start, width, spacing, typeface, size, glyphs);
  }
}
