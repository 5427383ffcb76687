package dev.frisket.geom;

/** Which points are inside a path, by the number of times that it winds around them. */
public enum FillRule {
  /** Points with a winding number other than zero. */
  NON_ZERO,
  /** Points with an odd winding number. */
  EVEN_ODD
}
