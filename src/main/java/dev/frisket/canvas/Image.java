package dev.frisket.canvas;

/** A grid of colours that a canvas can draw. */
public sealed interface Image permits Pixels {
  /** Returns the width in pixels. */
  int width();

  /** Returns the height in pixels. */
  int height();
}
