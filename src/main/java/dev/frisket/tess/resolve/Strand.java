package dev.frisket.tess.resolve;

/** A chain while the sweep is passing over it. */
final class Strand {
  int winding;
  double bottom;

  /** Where it enters the current band: x, and the first point of the edge there. */
  double topX;

  int topEdge;

  /** Where it leaves the current band. */
  double bottomX;

  int bottomEdge;

  /** Where it left the band before. This differs from the top only at a level edge. */
  double lastX;

  int lastEdge;

  /** 1 if the inside is to its right, -1 if to its left, and 0 if on both sides or neither. */
  int side;

  /** The piece of boundary that it is tracing, unless its side is 0. */
  int piece;
}
