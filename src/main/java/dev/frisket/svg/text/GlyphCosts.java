package dev.frisket.svg.text;

import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Report;
import dev.frisket.text.glyph.Glyph;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Counts glyphs against the limits. A document can bring its own font, with glyphs of any size. */
final class GlyphCosts {
  private final Report report;
  private final Set<Glyph> bitmaps = new HashSet<>();

  GlyphCosts(Report report) {
    this.report = report;
  }

  void spend(List<PlacedGlyph> glyphs, int line) {
    for (PlacedGlyph placed : glyphs) {
      Glyph.Cost cost = placed.glyph().cost();
      report.spend(SvgLimit.DRAWN_SEGMENTS, cost.segments(), line);
      report.spend(SvgLimit.DRAWN_ELEMENTS, cost.steps(), line);
      if (cost.pixels() > 0 && bitmaps.add(placed.glyph())) {
        report.spend(SvgLimit.IMAGE_PIXELS, cost.pixels(), line);
      }
    }
  }

  /** Returns glyphs as one path, whose copies of their segments count as path data does. */
  VectorPath outline(List<PlacedGlyph> glyphs, int line) {
    for (PlacedGlyph placed : glyphs) {
      report.spend(SvgLimit.SEGMENTS, placed.glyph().cost().segments(), line);
    }
    return PlacedGlyph.outline(glyphs);
  }
}
