package dev.frisket.app;

/** The size that is asked for. A width or height of 0 is left open. */
record Framing(int width, int height, double zoom) {
  /** Returns the factor from a document's pixels to the picture's. */
  double scale(double documentWidth, double documentHeight) {
    double across = width == 0 ? Double.POSITIVE_INFINITY : width / documentWidth;
    double down = height == 0 ? Double.POSITIVE_INFINITY : height / documentHeight;
    return width == 0 && height == 0 ? zoom : Math.min(across, down);
  }

  /** Returns the whole number of pixels that is nearest to a scaled side. */
  static int pixels(double side) {
    return (int) Math.max(1, Math.floor(side + 0.5));
  }
}
