package dev.frisket.svg.text;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.List;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Finds where a rule gives way to the glyphs that cross it. */
final class InkGaps {
  /** How many points of a glyph's outline are tried. */
  private static final int SAMPLES = 256;

  private InkGaps() {}

  /**
   * Returns the parts of a rule's bounds that stay clear of the cells' ink, in a frame along it.
   */
  static VectorPath around(List<Cell> cells, Matrix3x2d frame, Rect rule, double margin) {
    Matrix3x2d toLine = frame.invert(new Matrix3x2d());
    PathBuilder kept = VectorPath.builder();
    double start = rule.x();
    for (Cell cell : cells) {
      Rect ink = crossing(PlacedGlyph.outline(cell.glyphs()).transformed(toLine), rule);
      if (ink != null) {
        keep(kept, rule, start, ink.x() - margin);
        start = Math.max(start, ink.right() + margin);
      }
    }
    keep(kept, rule, start, rule.right());
    return kept.build();
  }

  private static void keep(PathBuilder kept, Rect rule, double left, double right) {
    if (right > left) {
      kept.add(VectorPath.rect(left, rule.y() - 1, right - left, rule.height() + 2));
    }
  }

  /** Returns the bounds of the part of an outline that lies level with a rule. */
  private static @Nullable Rect crossing(VectorPath glyph, Rect rule) {
    if (glyph.isEmpty()
        || glyph.bounds().bottom() < rule.y()
        || glyph.bounds().y() > rule.bottom()) {
      return null;
    }
    PathMeasure outline = PathMeasure.of(glyph);
    Rect ink = null;
    for (int i = 0; i < SAMPLES; i++) {
      PathMeasure.Position point = outline.at(outline.length() * i / SAMPLES);
      if (point.y() >= rule.y() && point.y() <= rule.bottom()) {
        var dot = new Rect(point.x(), point.y(), 0, 0);
        ink = ink == null ? dot : ink.union(dot);
      }
    }
    return ink;
  }
}
