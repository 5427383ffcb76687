package dev.frisket.canvas.codec;

import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_image_free;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lwjgl.system.MemoryUtil;

/** Decodes PNG, JPEG and GIF through stb. Its decoders for other formats never see the bytes. */
public final class ImageDecoder {
  /** Makes the caller's kind of image. */
  public interface Result<T> {
    /** Takes over an array of {@code 0xAARRGGBB} colours. */
    T of(int width, int height, int[] colors);
  }

  private ImageDecoder() {}

  /** Decodes an image, after checking its format and size, and turns it upright. */
  public static <T> T decode(byte[] encoded, Result<T> result) throws IOException {
    ImageHeader header = ImageHeader.read(encoded);
    ImageGuard.check(encoded, header);
    int[] width = new int[1];
    int[] height = new int[1];
    int[] channels = new int[1];
    ByteBuffer input = MemoryUtil.memAlloc(encoded.length).put(0, encoded);
    try {
      ByteBuffer rgba = stbi_load_from_memory(input, width, height, channels, 4);
      if (rgba == null) {
        throw new IOException(
            "the " + header.format() + " is damaged (" + stbi_failure_reason() + ")");
      }
      return ExifOrientation.of(encoded, header.format())
          .apply(width[0], height[0], takeColors(rgba), result);
    } finally {
      MemoryUtil.memFree(input);
    }
  }

  private static int[] takeColors(ByteBuffer rgba) throws IOException {
    try {
      if (!rgba.hasRemaining()) {
        throw new IOException("the image has no pixels");
      }
      rgba.order(ByteOrder.BIG_ENDIAN);
      int[] colors = new int[rgba.remaining() / 4];
      for (int i = 0; i < colors.length; i++) {
        colors[i] = Integer.rotateRight(rgba.getInt(4 * i), 8);
      }
      return colors;
    } finally {
      stbi_image_free(rgba);
    }
  }
}
