package dev.frisket.text;

import dev.frisket.text.glyph.Metrics;

/** The heights of a font at its size, as its first face states them. */
public sealed interface FontMetrics permits Metrics {
  /** Returns how far a line reaches above its baseline. */
  double ascent();

  /** Returns how far a line reaches below its baseline, as a positive distance. */
  double descent();

  /** Returns the usual distance from one baseline to the next. */
  double lineHeight();

  /** Returns the height of a small x. */
  double xHeight();

  /** Returns the height of a capital H. */
  double capHeight();

  /** Returns how far below the baseline an underline lies. */
  double underlineOffset();

  /** Returns the thickness of an underline. */
  double underlineThickness();
}
