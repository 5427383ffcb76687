package dev.frisket.chromium.font;

import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathParameters;

/** A source of glyphs as paths, in path units with y up. */
sealed interface PathFont permits OutlineFont, MissingFont {
  /** The glyph that a font shows for a character that it lacks. */
  int MISSING = 0;

  /** Stands for the character of a glyph that was asked for by its index. */
  int NO_CHARACTER = -1;

  /** Returns a character's glyph, or {@link #MISSING}. */
  int glyphFor(int codePoint);

  /** Returns a glyph as a path with some parameters. */
  PathObject path(int glyph, int codePoint, PathParameters parameters);
}
