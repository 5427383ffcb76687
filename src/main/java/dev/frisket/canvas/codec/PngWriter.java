package dev.frisket.canvas.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes an 8-bit RGBA PNG row by row. ImageIO would bring in {@code java.desktop}, and stb's
 * writer needs the whole image at once and compresses it worse.
 */
public final class PngWriter implements AutoCloseable {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte RGBA = 6;
  private static final byte FILTER_UP = 2;
  private static final int LEVEL = 3;
  private static final int HIGH_BITS = 0x80808080;

  private final OutputStream out;
  private final Deflater deflater;
  private final byte[] compressed = new byte[1 << 16];
  private int[] above;
  private ByteBuffer row;
  private int pending;

  /** The chunks of an animation's frames so far, which are numbered. */
  private int sequence;

  /** Writes the header. */
  public PngWriter(OutputStream out, int width, int height) throws IOException {
    this.out = out;
    above = new int[width];
    row = ByteBuffer.allocate(1 + 4 * width);
    out.write(SIGNATURE);
    byte[] header =
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put(RGBA).array();
    chunk("IHDR", header, header.length);
    deflater = new Deflater(LEVEL);
  }

  /** Adds rows of {@code 0xAARRGGBB} colours, unless the thread is interrupted. */
  public void writeRows(int[] colors, int rows) throws IOException {
    for (int y = 0; y < rows; y++) {
      writeRow(colors, y * above.length);
    }
  }

  /** Ends the file, after its last row. */
  public void finish() throws IOException {
    endImage();
    chunk("IEND", compressed, 0);
    out.flush();
  }

  @Override
  public void close() {
    deflater.end();
  }

  /** Adds the row that starts at an index. */
  void writeRow(int[] colors, int start) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the writing of a PNG was interrupted");
    }
    // The quick compiler, which is all that a short run gets, is slow at a buffer's single puts.
    int[] filtered = above;
    for (int x = 0; x < filtered.length; x++) {
      int difference = subtractBytes(colors[start + x], filtered[x]);
      filtered[x] = difference << 8 | difference >>> 24;
    }
    row.clear().put(FILTER_UP).asIntBuffer().put(filtered);
    System.arraycopy(colors, start, above, 0, above.length);
    deflater.setInput(row.array());
    while (!deflater.needsInput()) {
      deflate();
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
      deflater.reset();
    }
    ByteBuffer.wrap(control).putInt(sequence++);
    chunk("fcTL", control, control.length);
    above = new int[width];
    row = ByteBuffer.allocate(1 + 4 * width);
  }

  private void endImage() throws IOException {
    deflater.finish();
    while (!deflater.finished()) {
      deflate();
    }
    flushData();
  }

  private void deflate() throws IOException {
    if (pending == compressed.length) {
      flushData();
    }
    pending += deflater.deflate(compressed, pending, compressed.length - pending);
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
    var checksum = new CRC32();
    checksum.update(name);
    checksum.update(data, 0, length);
    out.write(ByteBuffer.allocate(8).putInt(length).put(name).array());
    out.write(data, 0, length);
    out.write(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
  }

  /** Subtracts four bytes at once, with no borrow between them. */
  private static int subtractBytes(int a, int b) {
    return ((a | HIGH_BITS) - (b & ~HIGH_BITS)) ^ ((a ^ ~b) & HIGH_BITS);
  }
}
