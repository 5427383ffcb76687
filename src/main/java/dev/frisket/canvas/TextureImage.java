package dev.frisket.canvas;

import java.util.Objects;

/**
 * An image in an OpenGL texture that the caller owns. Frisket never changes the texture, so it
 * makes no mipmaps for it and reads only its base level.
 */
public final class TextureImage implements Image {
  private final int texture;
  private final int width;
  private final int height;
  private final Origin origin;
  private final boolean premultiplied;

  TextureImage(int texture, int width, int height, Origin origin, boolean premultiplied) {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException(
          "a texture's size must be positive, not " + width + " x " + height);
    }
    this.texture = texture;
    this.width = width;
    this.height = height;
    this.origin = Objects.requireNonNull(origin, "origin");
    this.premultiplied = premultiplied;
  }

  /** Returns this image with its rows the given way up. */
  public TextureImage withOrigin(Origin origin) {
    return new TextureImage(texture, width, height, origin, premultiplied);
  }

  /** Returns this image with its colours already multiplied by alpha, or not. */
  public TextureImage withPremultiplied(boolean premultiplied) {
    return new TextureImage(texture, width, height, origin, premultiplied);
  }

  /** Returns the texture's name. */
  public int texture() {
    return texture;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  /** Returns which corner is at row 0. */
  public Origin origin() {
    return origin;
  }

  /** Returns whether the colours are already multiplied by alpha. */
  public boolean isPremultiplied() {
    return premultiplied;
  }
}
