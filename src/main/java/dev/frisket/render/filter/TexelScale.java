package dev.frisket.render.filter;

/**
 * How many pixels of the {@link Grid} one texel spans along each axis: from 1, and with so few bits
 * that arithmetic on texels is exact.
 */
record TexelScale(double x, double y) {
  static final TexelScale FULL = new TexelScale(1, 1);

  /**
   * Returns the finest powers of two, from this scale, at which two lengths are at most so many
   * texels.
   */
  TexelScale fitting(double lengthX, double lengthY, double texels) {
    return new TexelScale(fit(x, lengthX / texels), fit(y, lengthY / texels));
  }

  /**
   * Returns the coarsest scale, from this one and in four steps to the octave, at which two lengths
   * are at least so many texels.
   */
  TexelScale spanning(double lengthX, double lengthY, double texels) {
    return new TexelScale(span(x, lengthX / texels), span(y, lengthY / texels));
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

  private static double span(double scale, double most) {
    double bound = most * (1 + 1e-9);
    double step = Math.scalb(0.25, Math.getExponent(bound));
    return bound <= scale ? scale : Math.floor(bound / step) * step;
  }
}
