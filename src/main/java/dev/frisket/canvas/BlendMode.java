package dev.frisket.canvas;

/**
 * How a layer or a shape (the source) combines with what lies under it (the destination), as CSS
 * Compositing and Blending defines: first the sixteen blend modes, then the other Porter-Duff
 * operators. A layer's operator acts on the whole clip, also where the layer is transparent; a
 * shape's acts only inside the shape.
 */
public enum BlendMode {
  /** The source over the destination. */
  NORMAL,
  /** The product of the colours. */
  MULTIPLY,
  /** The complement of the product of the complements. */
  SCREEN,
  /** Multiply or screen, as the destination is dark or light. */
  OVERLAY,
  /** The darker, channel by channel. */
  DARKEN,
  /** The lighter, channel by channel. */
  LIGHTEN,
  /** Brightens the destination by the source. */
  COLOR_DODGE,
  /** Darkens the destination by the source. */
  COLOR_BURN,
  /** Multiply or screen, as the source is dark or light. */
  HARD_LIGHT,
  /** A gentler {@link #HARD_LIGHT}. */
  SOFT_LIGHT,
  /** The lighter less the darker. */
  DIFFERENCE,
  /** Like {@link #DIFFERENCE}, with less contrast. */
  EXCLUSION,
  /** The source's hue, with the rest from the destination. */
  HUE,
  /** The source's saturation, with the rest from the destination. */
  SATURATION,
  /** The source's hue and saturation, with the destination's luminosity. */
  COLOR,
  /** The source's luminosity, with the rest from the destination. */
  LUMINOSITY,
  /** Neither. */
  CLEAR,
  /** The source alone. */
  SOURCE,
  /** The destination alone. */
  DESTINATION,
  /** The destination over the source. */
  DESTINATION_OVER,
  /** The source where the destination is. */
  SOURCE_IN,
  /** The destination where the source is. */
  DESTINATION_IN,
  /** The source where the destination is not. */
  SOURCE_OUT,
  /** The destination where the source is not. */
  DESTINATION_OUT,
  /** The source over the destination, only where the destination is. */
  SOURCE_ATOP,
  /** The destination over the source, only where the source is. */
  DESTINATION_ATOP,
  /** Each where the other is not. */
  XOR,
  /** The sum of both. */
  PLUS
}
