package dev.frisket.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Some rows of a PNG, filtered and deflated. They end on a whole byte and refer to no earlier data,
 * so bands can be made on all cores and laid end to end, as pigz does.
 */
final class PngStrip {
  private static final byte FILTER_UP = 2;
  private static final int LEVEL = 3;
  private static final int HIGH_BITS = 0x80808080;
  private static final int ADLER_MODULUS = 65_521;

  byte[] data = new byte[1 << 12];
  int size;

  private final Adler32 checksum = new Adler32();
  private final long filteredSize;

  /**
   * Compresses rows of {@code 0xAARRGGBB} colours.
   *
   * @param above the row before the first, which is used up
   * @param stride how far each row starts from the one before
   */
  PngStrip(int[] above, int[] colors, int start, int stride, int rows) {
    ByteBuffer row = ByteBuffer.allocate(1 + 4 * above.length);
    filteredSize = (long) rows * row.capacity();
    var deflater = new Deflater(LEVEL, true);
    try {
      for (int y = 0; y < rows; y++) {
        // The quick compiler, which is all that a short run gets, is slow at a buffer's single
        // puts.
        row.clear().put(FILTER_UP).asIntBuffer().put(subtract(colors, start + y * stride, above));
        System.arraycopy(colors, start + y * stride, above, 0, above.length);
        checksum.update(row.array());
        deflater.setInput(row.array());
        deflate(deflater, y == rows - 1 ? Deflater.SYNC_FLUSH : Deflater.NO_FLUSH);
      }
    } finally {
      deflater.end();
    }
  }

  /** Returns the Adler-32 of earlier data followed by this, given that of the earlier data. */
  int extendChecksum(int earlier) {
    long own = checksum.getValue();
    long earlierSum = (earlier & 0xFFFF) + ADLER_MODULUS - 1L;
    long sum = earlierSum + (own & 0xFFFF);
    long sumOfSums = (earlier >>> 16) + (own >>> 16) + filteredSize % ADLER_MODULUS * earlierSum;
    return (int) (sumOfSums % ADLER_MODULUS << 16 | sum % ADLER_MODULUS);
  }

  /** The deflater has done what it was asked once it leaves room in its output. */
  private void deflate(Deflater deflater, int flush) {
    do {
      if (size == data.length) {
        data = Arrays.copyOf(data, 2 * size);
      }
      size += deflater.deflate(data, size, data.length - size, flush);
    } while (size == data.length || !deflater.needsInput());
  }

  /** Replaces a row with how the next one differs from it, byte by byte, as RGBA. */
  private static int[] subtract(int[] colors, int start, int[] row) {
    for (int x = 0; x < row.length; x++) {
      int a = colors[start + x];
      int b = row[x];
      int difference = ((a | HIGH_BITS) - (b & ~HIGH_BITS)) ^ ((a ^ ~b) & HIGH_BITS);
      row[x] = difference << 8 | difference >>> 24;
    }
    return row;
  }
}
