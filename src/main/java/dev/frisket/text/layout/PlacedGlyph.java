package dev.frisket.text.layout;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.glyph.Glyph;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix3x2dc;

/** A glyph, and the transform from its ems to where it shows. */
public record PlacedGlyph(Glyph glyph, Matrix3x2dc placement) {
  /** Returns the bounds of what some glyphs paint, if there are any. */
  public static Optional<Rect> bounds(List<PlacedGlyph> glyphs) {
    return glyphs.stream()
        .map(placed -> placed.glyph.bounds().transformed(placed.placement))
        .reduce(Rect::union);
  }

  /** Returns the outlines of some glyphs as one path. */
  public static VectorPath outline(List<PlacedGlyph> glyphs) {
    PathBuilder path = VectorPath.builder();
    for (PlacedGlyph placed : glyphs) {
      path.add(placed.glyph.outline().transformed(placed.placement));
    }
    return path.build();
  }
}
