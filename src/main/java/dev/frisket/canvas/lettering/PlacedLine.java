package dev.frisket.canvas.lettering;

import dev.frisket.canvas.Paragraph;
import dev.frisket.geom.Rect;
import dev.frisket.text.FontMetrics;
import dev.frisket.text.glyph.Lazy;
import dev.frisket.text.layout.Carets;
import dev.frisket.text.layout.Interval;
import dev.frisket.text.layout.Line;

/** A line at its place in a paragraph. */
record PlacedLine(Line line, Rect box, double baseline, Lazy<Carets> carets) {
  /**
   * Places a line with its top left corner at a point, as high as what it holds needs.
   *
   * @param wrapWidth infinite if the paragraph is not wrapped
   */
  static PlacedLine of(Line line, double x, double y, Runs runs, double spacing, double wrapWidth) {
    double above = Double.NEGATIVE_INFINITY;
    double below = Double.NEGATIVE_INFINITY;
    for (Runs.Run run : runs.on(line)) {
      FontMetrics font = run.style().font().metrics();
      double halfLeading = (spacing * font.lineHeight() - font.ascent() - font.descent()) / 2;
      above = Math.max(above, font.ascent() + halfLeading);
      below = Math.max(below, font.descent() + halfLeading);
    }
    for (Rect placeholder : runs.placeholders().subMap(line.start(), line.end()).values()) {
      above = Math.max(above, -placeholder.y());
      below = Math.max(below, placeholder.bottom());
    }
    var room = new Interval(Double.isFinite(wrapWidth) ? -x : -wrapWidth, wrapWidth - x);
    return new PlacedLine(
        line,
        new Rect(x, y, Math.max(0, line.width()), Math.max(0, above + below)),
        y + above,
        new Lazy<>(() -> new Carets(line, runs.text().string(), room)));
  }

  /** Returns a stretch of this at its full height. */
  Rect box(Interval interval) {
    return new Rect(box.x() + interval.left(), box.y(), interval.width(), box.height());
  }

  int nearestCaret(double x) {
    return carets.get().nearest(x - box.x());
  }

  Paragraph.Line describe() {
    return new Paragraph.Line(line.start(), line.visibleEnd(), box, baseline);
  }
}
