package dev.frisket.app.view;

/**
 * The window's size. The viewer measures in units, which are a document's pixels at 100%.
 *
 * @param ratio the pixels in a unit, such as 2 on a HiDPI screen
 */
record Viewport(int pixelWidth, int pixelHeight, double ratio) {
  double width() {
    return pixelWidth / ratio;
  }

  double height() {
    return pixelHeight / ratio;
  }

  /** A minimised window may have no pixels. */
  boolean isEmpty() {
    return pixelWidth < 1 || pixelHeight < 1;
  }

  /** Returns the nearest length that is whole pixels. */
  double snap(double units) {
    return Math.floor(units * ratio + 0.5) / ratio;
  }
}
