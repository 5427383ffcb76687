package dev.frisket.geom;

/** The shape of a stroke's outer corners. */
public enum Join {
  /** A sharp corner, or a bevel where that would pass the miter limit. */
  MITER,
  /** A sharp corner, cut off at the miter limit. */
  MITER_CLIP,
  /** An arc. */
  ROUND,
  /** A straight cut. */
  BEVEL
}
