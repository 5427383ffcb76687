package dev.frisket.render.batch;

/** The variants of {@code paint.frag}; each constant's name is the macro that picks it. */
public enum Shading {
  SOLID,
  LINEAR,
  RADIAL,
  SWEEP,
  IMAGE,
  /** An image with straight alpha, whose texels are multiplied before they are filtered. */
  BILINEAR,
  BICUBIC,
  /** A blurred rounded rectangle. */
  SHADOW,
  /** A filter's result. */
  FILTERED,
  /** A layer's pixels. */
  LAYER,
  /** A layer's luminance, as alpha. */
  LUMINANCE
}
