package dev.frisket.svg.filter;

import dev.frisket.canvas.Filter;
import dev.frisket.geom.Rect;

/** An image in a chain of filters, and a rectangle outside which it is transparent. */
record Result(Filter image, Rect region) {
  static final Filter TRANSPARENT = Filter.color(0);

  /** Returns this over another, blended in sRGB. */
  Result over(Result below) {
    return new Result(image.inSrgb().over(below.image), region.union(below.region));
  }
}
