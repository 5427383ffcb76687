package dev.frisket.canvas.lettering;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.TextStyle;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.glyph.Metrics;
import dev.frisket.text.layout.Interval;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Works out once what the lines of a paragraph paint, and then paints that on any canvas. */
final class ParagraphPainter {
  // Letters reach out of their runs, so all backgrounds come first.
  private final List<Consumer<Canvas>> backgrounds = new ArrayList<>();
  private final List<Consumer<Canvas>> foregrounds = new ArrayList<>();

  ParagraphPainter(Runs runs, List<PlacedLine> lines) {
    for (PlacedLine line : lines) {
      runs.on(line.line()).forEach(run -> add(run, line));
    }
  }

  void paint(Canvas canvas) {
    backgrounds.forEach(step -> step.accept(canvas));
    foregrounds.forEach(step -> step.accept(canvas));
  }

  private void add(Runs.Run run, PlacedLine line) {
    TextStyle style = run.style();
    List<PlacedGlyph> glyphs =
        line.line().glyphs(run.start(), run.end(), line.box().x(), line.baseline());
    foregrounds.add(canvas -> GlyphPainter.fill(canvas, glyphs, 0, 0, style.paint()));
    if (style.background().isEmpty() && !style.hasUnderline() && !style.hasStrikeThrough()) {
      return;
    }
    var font = (Metrics) style.font().metrics();
    for (Interval interval : line.line().intervals(run.start(), run.end())) {
      style
          .background()
          .ifPresent(paint -> backgrounds.add(fill(VectorPath.rect(line.box(interval)), paint)));
      if (style.hasUnderline()) {
        foregrounds.add(fill(rule(line, interval, font.underlineOffset(), font), style.paint()));
      }
      if (style.hasStrikeThrough()) {
        foregrounds.add(fill(rule(line, interval, -font.strikeOffset(), font), style.paint()));
      }
    }
  }

  private static VectorPath rule(PlacedLine line, Interval interval, double below, Metrics font) {
    double thickness = font.underlineThickness();
    double top = line.baseline() + below - thickness / 2;
    return VectorPath.rect(line.box().x() + interval.left(), top, interval.width(), thickness);
  }

  private static Consumer<Canvas> fill(VectorPath path, Paint paint) {
    return canvas -> canvas.fill(path, paint);
  }
}
