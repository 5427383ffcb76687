package dev.frisket.geom;

/** The shape of a stroke's open ends. */
public enum Cap {
  /** Stops at the end point. */
  BUTT,
  /** Adds a half disc. */
  ROUND,
  /** Goes on for half the width. */
  SQUARE
}
