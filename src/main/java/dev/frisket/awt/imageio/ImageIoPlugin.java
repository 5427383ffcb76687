package dev.frisket.awt.imageio;

import dev.frisket.codec.ImageDecoder;
import dev.frisket.codec.ImageHeader;
import dev.frisket.codec.ImagePlugin;
import java.io.IOException;

/** The service that the codecs look up. It names no class of AWT, so it loads without those. */
public final class ImageIoPlugin implements ImagePlugin {
  /** Creates the service. */
  public ImageIoPlugin() {}

  @Override
  public <T> T decode(byte[] encoded, ImageHeader header, ImageDecoder.Result<T> result)
      throws IOException {
    return Readers.decode(encoded, header, result);
  }

  @Override
  public void toSrgb(byte[] profile, int[] colors) {
    Profiles.toSrgb(profile, colors);
  }
}
