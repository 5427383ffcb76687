package dev.frisket.codec;

import static org.lwjgl.stb.STBImageWrite.nstbi_write_bmp_to_func;
import static org.lwjgl.stb.STBImageWrite.nstbi_write_jpg_to_func;
import static org.lwjgl.system.MemoryUtil.memAddress;

import dev.frisket.natives.Upcalls;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Writes a baseline JPEG with stb. */
public final class JpegWriter {
  /** What stb has written so far. An error cannot pass through its frames, and so waits here. */
  private static final class Output {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    @Nullable OutOfMemoryError failure;

    void add(long address, int count) {
      try {
        for (int i = 0; i < count && failure == null; i++) {
          bytes.write(MemoryUtil.memGetByte(address + i));
        }
      } catch (OutOfMemoryError e) {
        failure = e;
      }
    }
  }

  private static final int MAX_SIDE = 65_500;
  private static final int CHANNELS = 3;
  private static final ThreadLocal<Output> OUTPUT = ThreadLocal.withInitial(Output::new);
  private static final long CALLBACK =
      Upcalls.create("v(ppi)", call -> OUTPUT.get().add(call.pointer(1), call.integer(2)));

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
    boolean flips = flips();
    ByteBuffer rgb = MemoryUtil.memAlloc(CHANNELS * colors.length);
    try {
      long start = memAddress(rgb);
      for (int y = 0; y < height; y++) {
        putOnWhite(colors, (flips ? height - 1 - y : y) * width, width, rgb);
      }
      out.write(
          collect(
              () -> nstbi_write_jpg_to_func(CALLBACK, 0, width, height, CHANNELS, start, quality)));
      out.flush();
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
  private static boolean flips() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long lightOverDark = memAddress(stack.bytes((byte) 1, (byte) 0));
      byte[] bitmap = collect(() -> nstbi_write_bmp_to_func(CALLBACK, 0, 1, 2, 1, lightOverDark));
      // A bitmap ends with its top row, which is filled up to four bytes.
      return bitmap[bitmap.length - 4] == 0;
    }
  }

  /** Returns what one of stb's functions writes to the callback. */
  private static byte[] collect(Runnable writing) {
    Output output = OUTPUT.get();
    try {
      writing.run();
    } finally {
      OUTPUT.remove();
    }
    if (output.failure != null) {
      throw output.failure;
    }
    return output.bytes.toByteArray();
  }
}
