package dev.frisket.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * Writes an 8-bit RGBA PNG band by band. ImageIO would bring in {@code java.desktop}, and stb's
 * writer needs the whole image at once and compresses it worse.
 */
public final class PngWriter {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte RGBA = 6;

  /** A zlib stream's header, and the empty block that ends its data. */
  private static final byte[] ZLIB_START = {0x78, 0x5E};

  private static final byte[] LAST_BLOCK = {3, 0};

  /** Bands depend on the picture alone, so the file is the same on any number of cores. */
  private static final int BAND_PIXELS = 1 << 17;

  private static final int BANDS_AT_ONCE = 32;

  private final OutputStream out;
  private final byte[] compressed = new byte[1 << 16];
  private int[] above = {};
  private int pending;
  private int checksum;

  /** The chunks of an animation's frames so far, which are numbered. */
  private int sequence;

  /** Writes the header. */
  public PngWriter(OutputStream out, int width, int height) throws IOException {
    this.out = out;
    out.write(SIGNATURE);
    byte[] header =
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put(RGBA).array();
    chunk("IHDR", header, header.length);
    beginImage(width);
  }

  /** Adds rows of {@code 0xAARRGGBB} colours, unless the thread is interrupted. */
  public void writeRows(int[] colors, int rows) throws IOException {
    writeRows(colors, 0, above.length, rows);
  }

  /** Ends the file, after its last row. */
  public void finish() throws IOException {
    endImage();
    chunk("IEND", compressed, 0);
    out.flush();
  }

  /** Adds rows that start at an index, each a stride after the one before. */
  void writeRows(int[] colors, int start, int stride, int rows) throws IOException {
    int height = Math.max(1, BAND_PIXELS / above.length);
    for (int top = 0; top < rows; top += BANDS_AT_ONCE * height) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the writing of a PNG was interrupted");
      }
      int first = start + top * stride;
      int count = Math.min(BANDS_AT_ONCE * height, rows - top);
      for (PngStrip band : compress(colors, first, stride, count, height)) {
        write(band.data, band.size);
        checksum = band.extendChecksum(checksum);
      }
      above = row(colors, first + (count - 1) * stride);
    }
  }

  /**
   * Starts a frame of an animation, whose rows follow.
   *
   * @param control its {@code fcTL} chunk, with room for the number
   */
  void beginFrame(byte[] control, int width) throws IOException {
    if (sequence > 0) {
      endImage();
    }
    ByteBuffer.wrap(control).putInt(sequence++);
    chunk("fcTL", control, control.length);
    beginImage(width);
  }

  private List<PngStrip> compress(int[] colors, int start, int stride, int rows, int height) {
    return IntStream.range(0, (rows + height - 1) / height)
        .parallel()
        .mapToObj(
            band -> {
              int first = start + band * height * stride;
              int[] before = band == 0 ? above : row(colors, first - stride);
              return new PngStrip(
                  before, colors, first, stride, Math.min(height, rows - band * height));
            })
        .toList();
  }

  private int[] row(int[] colors, int start) {
    return Arrays.copyOfRange(colors, start, start + above.length);
  }

  private void beginImage(int width) throws IOException {
    above = new int[width];
    checksum = 1;
    pending = 0;
    write(ZLIB_START, ZLIB_START.length);
  }

  private void endImage() throws IOException {
    byte[] end = ByteBuffer.allocate(6).put(LAST_BLOCK).putInt(checksum).array();
    write(end, end.length);
    flushData();
  }

  private void write(byte[] data, int length) throws IOException {
    for (int done = 0, part; done < length; done += part) {
      if (pending == compressed.length) {
        flushData();
      }
      part = Math.min(length - done, compressed.length - pending);
      System.arraycopy(data, done, compressed, pending, part);
      pending += part;
    }
  }

  /** An animation's first frame is the picture that every reader of PNG shows. */
  private void flushData() throws IOException {
    if (sequence <= 1) {
      chunk("IDAT", compressed, pending);
    } else {
      var data = ByteBuffer.allocate(4 + pending).putInt(sequence++).put(compressed, 0, pending);
      chunk("fdAT", data.array(), data.capacity());
    }
    pending = 0;
  }

  void chunk(String type, byte[] data, int length) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    var crc = new CRC32();
    crc.update(name);
    crc.update(data, 0, length);
    out.write(ByteBuffer.allocate(8).putInt(length).put(name).array());
    out.write(data, 0, length);
    out.write(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
  }
}
