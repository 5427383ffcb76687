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
  private final int[] above;
  private final ByteBuffer row;
  private final byte[] compressed = new byte[1 << 16];
  private int pending;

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
    for (int y = 0, at = 0; y < rows; y++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the writing of a PNG was interrupted");
      }
      row.clear().put(FILTER_UP);
      for (int x = 0; x < above.length; x++, at++) {
        row.putInt(Integer.rotateLeft(subtractBytes(colors[at], above[x]), 8));
        above[x] = colors[at];
      }
      deflater.setInput(row.array());
      while (!deflater.needsInput()) {
        deflate();
      }
    }
  }

  /** Ends the file, after its last row. */
  public void finish() throws IOException {
    deflater.finish();
    while (!deflater.finished()) {
      deflate();
    }
    chunk("IDAT", compressed, pending);
    chunk("IEND", compressed, 0);
    out.flush();
  }

  @Override
  public void close() {
    deflater.end();
  }

  private void deflate() throws IOException {
    if (pending == compressed.length) {
      chunk("IDAT", compressed, pending);
      pending = 0;
    }
    pending += deflater.deflate(compressed, pending, compressed.length - pending);
  }

  private void chunk(String type, byte[] data, int length) throws IOException {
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
