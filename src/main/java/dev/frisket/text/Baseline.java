package dev.frisket.text;

/** Which level of a text lies at the y where the text is drawn. */
public enum Baseline {
  /** The line on which the letters of the first line stand. */
  ALPHABETIC,
  /** The top of the first line, at the font's ascent. */
  TOP,
  /** Half way from the top to the bottom. */
  MIDDLE,
  /** The bottom of the last line, at the font's descent. */
  BOTTOM
}
