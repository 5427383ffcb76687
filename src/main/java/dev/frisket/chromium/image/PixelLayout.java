package dev.frisket.chromium.image;

/**
 * How a caller's pixels lie in memory, and the textures that hold them without loss.
 *
 * @param internal the texture's format
 * @param opaque the texture's format if alpha is to be ignored
 */
public record PixelLayout(int format, int type, int bytes, int internal, int opaque) {
  /** Returns the same pixels, with padding where these have alpha. */
  public PixelLayout withoutAlpha() {
    return new PixelLayout(format, type, bytes, opaque, opaque);
  }

  /** Returns the texture's format for these pixels shown as an image format's channels. */
  int internalAs(ImageFormat shown) {
    return switch (shown) {
      case RGBA, BGRA -> internal;
      case RGB -> opaque;
      default -> shown.internal;
    };
  }
}
