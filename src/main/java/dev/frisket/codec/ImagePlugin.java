package dev.frisket.codec;

import java.io.IOException;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** The decoding that needs {@code java.desktop}. It is loaded only for an image that needs it. */
public interface ImagePlugin {
  /** Decodes the image of a BMP or ICO file that a header describes. */
  <T> T decode(byte[] encoded, ImageHeader header, ImageDecoder.Result<T> result)
      throws IOException;

  /** Converts {@code 0xAARRGGBB} colours from an ICC profile. A damaged one changes nothing. */
  void toSrgb(byte[] profile, int[] colors);

  /** Returns the plug-in, unless the Java runtime lacks what it needs. */
  static Optional<ImagePlugin> find() {
    try {
      return ModuleLayer.boot()
          .findModule("java.desktop")
          .flatMap(
              desktop ->
                  ServiceLoader.load(ImagePlugin.class, ImagePlugin.class.getClassLoader())
                      .findFirst());
    } catch (ServiceConfigurationError unusable) {
      return Optional.empty();
    }
  }
}
