package dev.frisket.svg.text;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a rule gives way to the glyphs that cross it. */
public final class InkGaps {
  /** How many points of a glyph's outline are tried. */
  private static final int SAMPLES = 256;

  private InkGaps() {}

  /**
   * Returns the parts of a rule's bounds that stay clear of some glyphs, given from left to right.
   */
  public static VectorPath around(List<VectorPath> glyphs, Rect rule, double margin) {
    PathBuilder kept = VectorPath.builder();
    double start = rule.x();
    for (VectorPath glyph : glyphs) {
      Rect ink = crossing(glyph, rule);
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
