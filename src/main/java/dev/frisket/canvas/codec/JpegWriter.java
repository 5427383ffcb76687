package dev.frisket.canvas.codec;

import static org.lwjgl.stb.STBImageWrite.stbi_write_bmp;
import static org.lwjgl.stb.STBImageWrite.stbi_write_jpg;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Writes a baseline JPEG with stb. It goes through a temporary file, as the callback that stb
 * offers instead does not link when a host brings another version of LWJGL.
 */
public final class JpegWriter {
  private static final int MAX_SIDE = 65_500;
  private static final int CHANNELS = 3;
  private static final int END_OF_IMAGE = 0xFFD9;

  private JpegWriter() {}

  /** Writes {@code 0xAARRGGBB} colours as they look on white. */
  public static void write(int[] colors, int width, int height, int quality, OutputStream out)
      throws IOException {
    if (quality < 1 || quality > 100) {
      throw new IllegalArgumentException("a JPEG's quality goes from 1 to 100, not " + quality);
    }
    if (Math.max(width, height) > MAX_SIDE || colors.length > Integer.MAX_VALUE / CHANNELS) {
      throw new IOException(width + " x " + height + " pixels are too many for JPEG; write a PNG");
    }
    Path draft = Files.createTempFile("frisket-", ".jpg");
    try {
      out.write(encode(colors, width, quality, draft));
      out.flush();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] encode(int[] colors, int width, int quality, Path draft)
      throws IOException {
    int height = colors.length / width;
    boolean flips = flips(draft);
    ByteBuffer rgb = MemoryUtil.memAlloc(CHANNELS * colors.length);
    try {
      for (int y = 0; y < height; y++) {
        putOnWhite(colors, (flips ? height - 1 - y : y) * width, width, rgb);
      }
      boolean opened =
          stbi_write_jpg(draft.toString(), width, height, CHANNELS, rgb.flip(), quality);
      byte[] jpeg = Files.readAllBytes(draft);
      // stb does not notice when the disk is full.
      if (!opened
          || jpeg.length < 2
          || ByteBuffer.wrap(jpeg).getChar(jpeg.length - 2) != END_OF_IMAGE) {
        throw new IOException("the temporary file " + draft + " cannot be written");
      }
      return jpeg;
    } finally {
      MemoryUtil.memFree((Buffer) rgb);
    }
  }

  private static void putOnWhite(int[] colors, int start, int count, ByteBuffer rgb) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the writing of a JPEG was interrupted");
    }
    for (int i = start; i < start + count; i++) {
      int alpha = colors[i] >>> 24;
      for (int shift = 16; shift >= 0; shift -= 8) {
        rgb.put((byte) (255 - ((~colors[i] >> shift & 255) * alpha + 127) / 255));
      }
    }
  }

  /**
   * Returns whether stb turns images upside down, as hosts tell it to for their screenshots. That
   * holds for the whole process, and shows only in what it writes.
   */
  private static boolean flips(Path draft) throws IOException {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      stbi_write_bmp(draft.toString(), 1, 2, 1, stack.bytes((byte) 1, (byte) 0));
    }
    // A bitmap ends with its top row, which is filled up to four bytes.
    byte[] bitmap = Files.readAllBytes(draft);
    return bitmap.length >= 4 && bitmap[bitmap.length - 4] == 0;
  }
}
