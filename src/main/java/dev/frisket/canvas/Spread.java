package dev.frisket.canvas;

/** What a gradient or an image paints beyond its ends. */
public enum Spread {
  /** The colour at the nearest end. */
  PAD,
  /** The same again. */
  REPEAT,
  /** The same again, mirrored each time. */
  REFLECT
}
