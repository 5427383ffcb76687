package dev.frisket.text;

/** Which point of each line of a text lies at the x where the text is drawn. */
public enum Align {
  /** The left end. */
  LEFT,
  /** The middle. */
  CENTER,
  /** The right end. */
  RIGHT
}
