package dev.frisket.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Keeps from stb the files on which it would spend far more than their size in pixels suggests. */
final class ImageGuard {
  private static final long MAX_PIXELS = 1L << 27;

  /** Each scan is a pass over the whole image. Encoders write about ten. */
  private static final int MAX_SCANS = 256;

  /** Deflate expands by at most 1032 to 1, so a smaller file stays within 64 MB. */
  private static final int HARMLESS_BYTES = 1 << 16;

  private static final int IDAT = 0x49444154;
  private static final int CGBI = 0x43674249;

  private ImageGuard() {}

  static void check(byte[] encoded, ImageHeader header) throws IOException {
    if (header.pixels() > MAX_PIXELS) {
      throw new IOException(
          "the %s has %s x %s pixels, over the limit of %s in all"
              .formatted(header.format(), header.width(), header.height(), MAX_PIXELS));
    }
    if (header.format() == ImageHeader.Format.JPEG && scans(encoded) > MAX_SCANS) {
      throw new IOException("the JPEG has over " + MAX_SCANS + " scans; save it again");
    }
    // Sixteen bits to a channel, and a filter byte to each row of each of the interlaced passes.
    long mostBytes = 8 * header.pixels() + 7 * header.height() + HARMLESS_BYTES;
    if (header.format() == ImageHeader.Format.PNG
        && encoded.length > HARMLESS_BYTES
        && inflatesPast(ByteBuffer.wrap(encoded), mostBytes)) {
      throw new IOException("the PNG is damaged (it holds more data than pixels)");
    }
  }

  private static int scans(byte[] jpeg) {
    int count = 0;
    for (int i = 1; i < jpeg.length; i++) {
      count += jpeg[i] == (byte) 0xDA && jpeg[i - 1] == (byte) 0xFF ? 1 : 0;
    }
    return count;
  }

  /** stb grows its buffer for as long as the data lasts, up to gigabytes. */
  private static boolean inflatesPast(ByteBuffer png, long mostBytes) throws IOException {
    // Read without its wrapper, since stb checks no checksum, and files made for iOS have none.
    var inflater = new Inflater(true);
    int wrapper = png.getInt(12) == CGBI ? 0 : 2;
    byte[] discarded = new byte[1 << 16];
    try {
      for (int at = 8, length; at + 8 <= png.limit(); at += 12 + length) {
        length = (int) Math.min(Integer.toUnsignedLong(png.getInt(at)), png.limit() - at - 8);
        if (png.getInt(at + 4) == IDAT) {
          int skipped = Math.min(wrapper, length);
          wrapper -= skipped;
          inflater.setInput(png.slice(at + 8 + skipped, length - skipped));
          while (inflater.inflate(discarded) > 0) {
            if (inflater.getBytesWritten() > mostBytes) {
              return true;
            }
          }
        }
      }
      return false;
    } catch (DataFormatException e) {
      throw new IOException("the PNG is damaged (" + e.getMessage() + ")", e);
    } finally {
      inflater.end();
    }
  }
}
