package dev.frisket.text;

/** Whether letters lean. A family with no leaning face is slanted by 14 degrees. */
public enum FontStyle {
  /** Upright. */
  NORMAL,
  /** The cursive design, or else the slanted one. */
  ITALIC,
  /** The slanted design, or else the cursive one. */
  OBLIQUE
}
