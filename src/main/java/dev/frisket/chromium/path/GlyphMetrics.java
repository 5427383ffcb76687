package dev.frisket.chromium.path;

/** What a path object remembers of the glyph that it was made from, in path units. */
public interface GlyphMetrics {
  /** Returns the metric that one bit of a query mask names. */
  double get(int bit);

  /** Returns what to add to this glyph's advance when another follows it. */
  double kerning(GlyphMetrics next);
}
