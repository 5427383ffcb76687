package dev.frisket.codec;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * Writes an animated PNG frame by frame. Each holds only the rectangle in which it differs from the
 * one before, and only that one is kept.
 */
public final class ApngWriter {
  /** The most frames a second, and the inverse of the fewest, that a frame's delay can express. */
  public static final int MAX_RATE = 1000;

  private static final int MAX_FRACTION_PART = 65_535;

  private final PngWriter png;
  private final int width;
  private final int height;
  private final int[] shown;
  private final int[] row;
  private final short delayNumerator;
  private final short delayDenominator;
  private boolean begun;

  /** Writes the header of so many frames, which play for ever or once. */
  public ApngWriter(OutputStream out, int width, int height, int frames, double rate, boolean loops)
      throws IOException {
    this.width = width;
    this.height = height;
    shown = new int[Math.multiplyExact(width, height)];
    row = new int[width];
    int numerator = rate % 1 == 0 ? 1 : (int) (MAX_FRACTION_PART / Math.max(rate, 1));
    delayNumerator = (short) numerator;
    delayDenominator = (short) Math.round(numerator * rate);
    // A small frame is six small writes, and ffmpeg loses its place in a pipe that is fed those.
    png = new PngWriter(new BufferedOutputStream(out, 1 << 16), width, height);
    png.chunk("acTL", ByteBuffer.allocate(8).putInt(frames).putInt(loops ? 0 : 1).array(), 8);
  }

  /** Adds a frame of {@code 0xAARRGGBB} colours. */
  public void add(IntBuffer colors) throws IOException {
    Area changed = new Area();
    for (int y = 0; y < height; y++) {
      colors.get(y * width, row);
      changed.include(y);
      System.arraycopy(row, 0, shown, y * width, width);
    }
    // A frame must have a pixel, even if nothing has changed.
    int across = Math.max(changed.right - changed.left, 1);
    int down = Math.max(changed.bottom - changed.top, 1);
    int left = changed.left % width;
    int top = changed.top % height;
    png.beginFrame(control(left, top, across, down), across);
    png.writeRows(shown, top * width + left, width, down);
    begun = true;
  }

  /** Ends the file, after its last frame. */
  public void finish() throws IOException {
    png.finish();
  }

  /** The last two bytes stay zero: a frame replaces what is under it, and then stays. */
  private byte[] control(int left, int top, int across, int down) {
    byte[] control = new byte[26];
    ByteBuffer.wrap(control)
        .position(4)
        .putInt(across)
        .putInt(down)
        .putInt(left)
        .putInt(top)
        .putShort(delayNumerator)
        .putShort(delayDenominator);
    return control;
  }

  /** Where the rows so far differ from those shown. */
  private final class Area {
    int left = width;
    int top = height;
    int right;
    int bottom;

    void include(int y) {
      int start = y * width;
      int first = begun ? Arrays.mismatch(row, 0, width, shown, start, start + width) : 0;
      if (first < 0) {
        return;
      }
      int end = width;
      while (begun && end > right && row[end - 1] == shown[start + end - 1]) {
        end--;
      }
      left = Math.min(left, first);
      top = Math.min(top, y);
      right = end;
      bottom = y + 1;
    }
  }
}
