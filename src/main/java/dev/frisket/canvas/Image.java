package dev.frisket.canvas;

/** A grid of colours that a canvas can draw: {@link Pixels} in main memory, or a texture. */
public sealed interface Image permits Pixels, TextureImage {
  /**
   * Returns a {@code GL_TEXTURE_2D} of the caller's as an image, with premultiplied alpha and its
   * top in row 0. Nothing is copied: the texture is read each time that it is drawn, and must then
   * exist in the renderer's context.
   */
  static TextureImage ofTexture(int texture, int width, int height) {
    return new TextureImage(texture, width, height, Origin.TOP_LEFT, true);
  }

  /** Returns the width in pixels. */
  int width();

  /** Returns the height in pixels. */
  int height();
}
