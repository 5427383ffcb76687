package dev.frisket.text.glyph;

import dev.frisket.text.FontMetrics;

/**
 * A face's heights. Each offset is a positive distance from the baseline, the way it usually goes.
 */
public record Metrics(
    double ascent,
    double descent,
    double lineHeight,
    double xHeight,
    double capHeight,
    double underlineOffset,
    double underlineThickness,
    double strikeOffset,
    double subscriptOffset,
    double superscriptOffset)
    implements FontMetrics {
  /** Stands in, at size 1, for what a face does not state and for a face that is not there. */
  public static final Metrics TYPICAL =
      new Metrics(0.8, 0.2, 1.2, 0.5, 0.7, 0.1, 0.05, 0.25, 0.2, 0.4);

  /** Returns these heights multiplied by a size. */
  public Metrics scaled(double size) {
    return new Metrics(
        size * ascent,
        size * descent,
        size * lineHeight,
        size * xHeight,
        size * capHeight,
        size * underlineOffset,
        size * underlineThickness,
        size * strikeOffset,
        size * subscriptOffset,
        size * superscriptOffset);
  }
}
