package dev.frisket.canvas;

/** Which corner of the picture is at row 0 of an OpenGL texture or framebuffer. */
public enum Origin {
  /** Row 0 is the top: a texture loaded from an image file, or a surface's. */
  TOP_LEFT,
  /** Row 0 is the bottom: a window, or a texture that a 3D scene was drawn into. */
  BOTTOM_LEFT
}
