package dev.frisket.text.layout;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.glyph.Glyph;
import java.util.List;
import org.joml.Matrix3x2dc;

/** A glyph, and the transform from its ems to where it shows. */
public record PlacedGlyph(Glyph glyph, Matrix3x2dc placement) {
  /** Returns the outlines of some glyphs as one path. */
  public static VectorPath outline(List<PlacedGlyph> glyphs) {
    PathBuilder path = VectorPath.builder();
    for (PlacedGlyph placed : glyphs) {
      path.add(placed.glyph.outline().transformed(placed.placement));
    }
    return path.build();
  }
}
