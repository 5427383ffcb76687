package dev.frisket.awt.imageio;

import dev.frisket.codec.ImageDecoder;
import dev.frisket.codec.ImageHeader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Runs whichever reader ImageIO has for a format. */
final class Readers {
  private Readers() {}

  static <T> T decode(byte[] encoded, ImageHeader header, ImageDecoder.Result<T> result)
      throws IOException {
    ImageReader reader = reader(header.format());
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(encoded))) {
      reader.setInput(in);
      BufferedImage image = reader.read(0);
      int width = image.getWidth();
      int height = image.getHeight();
      return result.of(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    } catch (IOException | RuntimeException e) {
      // The readers meet damage with whatever exception it happens to cause.
      throw new IOException("the " + header.format() + " is damaged", e);
    } finally {
      reader.dispose();
    }
  }

  private static ImageReader reader(ImageHeader.Format format) throws IOException {
    String name = format.name().toLowerCase(Locale.ROOT);
    Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(name);
    if (!readers.hasNext()) {
      throw new IOException(
          format
              + " needs the library com.twelvemonkeys.imageio:imageio-bmp; add it, or convert the image to PNG");
    }
    return readers.next();
  }
}
