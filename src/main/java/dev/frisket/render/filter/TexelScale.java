package dev.frisket.render.filter;

/** How many pixels of the {@link Grid} one texel spans along each axis: powers of two from 1. */
record TexelScale(double x, double y) {
  static final TexelScale FULL = new TexelScale(1, 1);

  /** Returns the finest scale, from this one, at which two lengths are at most so many texels. */
  TexelScale fitting(double lengthX, double lengthY, double texels) {
    return new TexelScale(fit(x, lengthX / texels), fit(y, lengthY / texels));
  }

  TexelScale finer(TexelScale other) {
    return new TexelScale(Math.min(x, other.x), Math.min(y, other.y));
  }

  TexelScale doubled() {
    return new TexelScale(2 * x, 2 * y);
  }

  boolean matches(TexelScale other) {
    return x == other.x && y == other.y;
  }

  private static double fit(double scale, double least) {
    // A hair over still counts, so that rounding in a transform does not change the choice.
    double bound = least * (1 - 1e-9);
    return bound <= scale ? scale : Math.scalb(1.0, Math.getExponent(bound) + 1);
  }
}
