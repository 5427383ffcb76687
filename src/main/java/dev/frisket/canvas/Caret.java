package dev.frisket.canvas;

import dev.frisket.canvas.lettering.PlacedCaret;
import dev.frisket.geom.Rect;

/**
 * A place between two graphemes of a {@link Paragraph}, and the moves that an editor's keys make
 * from there. It says more than an offset does: where a line wraps, which of the two lines it is
 * on. It is immutable. A move that has nowhere to go returns a caret at the same place.
 */
public sealed interface Caret permits PlacedCaret {
  /** Returns its offset in the paragraph's text. */
  int offset();

  /** Returns a box of no width and its line's height. It stays within the wrap width. */
  Rect box();

  /**
   * Returns the caret one grapheme to the left as seen, whichever way the letters run. Past the end
   * of its line it goes on in the next, and past the start in the one before.
   */
  Caret left();

  /** Like {@link #left}, to the right. */
  Caret right();

  /** Returns the caret at the left edge of the next word to the left. */
  Caret wordLeft();

  /** Returns the caret at the right edge of the next word to the right. */
  Caret wordRight();

  /**
   * Returns the nearest caret on the line above. Several moves up and down aim at the x where the
   * first began, so a short line does not drag the caret aside.
   */
  Caret up();

  /** Like {@link #up}, on the line below. */
  Caret down();

  /** Returns the caret before its line's first char. */
  Caret lineStart();

  /** Returns the caret after its line's last char, or before the space at which that is wrapped. */
  Caret lineEnd();
}
