package dev.frisket.render.filter;

/** How many pixels of the {@link Grid} one texel spans along each axis: powers of two from 1. */
record Pitch(double x, double y) {
  static final Pitch FULL = new Pitch(1, 1);

  /** Returns the finest pitch, from this one, at which two lengths are at most so many texels. */
  Pitch fitting(double lengthX, double lengthY, double texels) {
    return new Pitch(fit(x, lengthX / texels), fit(y, lengthY / texels));
  }

  Pitch finer(Pitch other) {
    return new Pitch(Math.min(x, other.x), Math.min(y, other.y));
  }

  Pitch doubled() {
    return new Pitch(2 * x, 2 * y);
  }

  boolean matches(Pitch other) {
    return x == other.x && y == other.y;
  }

  private static double fit(double pitch, double least) {
    // A hair over still counts, so that rounding in a transform does not change the choice.
    double bound = least * (1 - 1e-9);
    return bound <= pitch ? pitch : Math.scalb(1.0, Math.getExponent(bound) + 1);
  }
}
