package dev.frisket.codec;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/**
 * Decodes the first frame of a WebP onto its canvas. The library that does the work reads only
 * still images. It is no module, and requiring it would keep jlink from linking this one, so it is
 * called by reflection.
 */
final class WebpDecoder {
  private static final String LIBRARY = "org.ngengine.webp.decoder.WebPDecoder";

  private WebpDecoder() {}

  /** Returns the canvas as {@code 0xAARRGGBB} colours. It is clear outside the frame. */
  static int[] decode(byte[] encoded) throws IOException {
    try {
      var file = new WebpFile(encoded);
      WebpFile.Area frame = file.firstFrame();
      return place(decodeStill(file.firstFrameAsStill()), frame, file.canvas());
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("the WEBP is damaged (a chunk is too short)", e);
    }
  }

  /** Returns the pixels as {@code 0xRRGGBBAA}. */
  private static IntBuffer decodeStill(byte[] still) throws IOException {
    try {
      Object image = Class.forName(LIBRARY).getMethod("decode", byte[].class).invoke(null, still);
      ByteBuffer rgba = (ByteBuffer) image.getClass().getField("rgba").get(image);
      return rgba.order(ByteOrder.BIG_ENDIAN).asIntBuffer();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException("the WEBP is damaged (its pixels cannot be decoded)", e);
    } catch (ReflectiveOperationException e) {
      throw new IOException(
          "WEBP needs the library org.ngengine:image-webp-decoder; add it, or convert the image to PNG",
          e);
    }
  }

  private static int[] place(IntBuffer rgba, WebpFile.Area frame, WebpFile.Area canvas) {
    int[] colors = new int[canvas.width() * canvas.height()];
    for (int y = 0; y < frame.height(); y++) {
      int start = (frame.y() + y) * canvas.width() + frame.x();
      for (int x = 0; x < frame.width(); x++) {
        colors[start + x] = Integer.rotateRight(rgba.get(), 8);
      }
    }
    return colors;
  }
}
