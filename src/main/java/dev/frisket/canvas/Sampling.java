package dev.frisket.canvas;

/** How an image's colour is found between and across its pixels. */
public enum Sampling {
  /** The nearest pixel: hard squares when enlarged. */
  NEAREST,
  /** A blend of the four nearest pixels. */
  LINEAR,
  /** Like {@link #LINEAR}, and averaged when the image shrinks, so that detail does not sparkle. */
  MIPMAP,
  /** A Mitchell cubic over sixteen pixels when enlarged; like {@link #MIPMAP} when shrunk. */
  BICUBIC
}
