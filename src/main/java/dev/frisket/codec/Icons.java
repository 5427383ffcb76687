package dev.frisket.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Picks from an ICO file the image that a browser shows: the largest, and then the deepest. */
final class Icons {
  private static final int HEADER = 6;
  private static final int ENTRY = 16;

  /** Where the image of a file that holds only one starts. */
  static final int FIRST_IMAGE = HEADER + ENTRY;

  private Icons() {}

  static boolean isIcon(byte[] file) {
    return file.length > HEADER && ByteBuffer.wrap(file).getInt() == 0x100;
  }

  /** Returns the best image as a file of its own, which is a PNG or else an ICO. */
  static byte[] best(byte[] icon) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(icon).order(ByteOrder.LITTLE_ENDIAN);
    try {
      int best = HEADER;
      for (int at = HEADER; at < HEADER + ENTRY * file.getChar(4); at += ENTRY) {
        best = quality(file, at) > quality(file, best) ? at : best;
      }
      ByteBuffer image = file.slice(file.getInt(best + 12), file.getInt(best + 8));
      int start = image.get(1) == 'P' ? 0 : FIRST_IMAGE;
      byte[] single = Arrays.copyOf(icon, start + image.limit());
      image.get(single, start, image.limit());
      if (start > 0) {
        ByteBuffer.wrap(single)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putChar(4, (char) 1)
            .put(HEADER, icon, best, ENTRY)
            .putInt(HEADER + 12, start);
      }
      return single;
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("the ICO is damaged (its directory points outside it)", e);
    }
  }

  /** A side of 0 stands for 256. */
  private static long quality(ByteBuffer file, int entry) {
    long area = (((file.get(entry) - 1) & 255) + 1L) * (((file.get(entry + 1) - 1) & 255) + 1);
    return area << 16 | file.getChar(entry + 6);
  }
}
