package dev.frisket.canvas;

import dev.frisket.codec.AtomicFile;
import dev.frisket.codec.ImageDecoder;
import dev.frisket.codec.JpegWriter;
import dev.frisket.codec.PngWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Objects;

/** An immutable image in main memory: rows from the top, {@code 0xAARRGGBB}, straight alpha. */
public final class Pixels implements Image {
  private final int width;
  private final int height;
  private final int[] colors;

  private Pixels(int width, int height, int[] colors) {
    this.width = width;
    this.height = height;
    this.colors = colors;
  }

  /**
   * Returns a copy of the given colours.
   *
   * @throws IllegalArgumentException unless the size is positive and matches their number
   */
  public static Pixels of(int width, int height, int... colors) {
    if (width <= 0 || height <= 0 || (long) width * height != colors.length) {
      throw new IllegalArgumentException(
          colors.length + " colours do not make an image of " + width + " x " + height + " pixels");
    }
    return new Pixels(width, height, colors.clone());
  }

  /**
   * Decodes a PNG, a JPEG or the first frame of a GIF or a WebP, turned as its Exif orientation
   * says and converted to sRGB from its gamma or colour profile. Profiles and BMP need the module
   * {@code java.desktop}; ICO also needs TwelveMonkeys' plug-in for ImageIO.
   *
   * @throws IOException if the bytes are of another format, damaged or too large an image
   */
  public static Pixels decode(byte[] encoded) throws IOException {
    return ImageDecoder.decode(encoded, Pixels::new);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  /** Returns the colour of one pixel. */
  public int color(int x, int y) {
    return colors[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)];
  }

  /** Returns a read-only view of all colours, row by row. */
  public IntBuffer colors() {
    return IntBuffer.wrap(colors).asReadOnlyBuffer();
  }

  /**
   * Writes a PNG file, whole or not at all: after a failure, an earlier file is still there.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public void writePng(Path file) throws IOException {
    AtomicFile.write(file, this::writePng);
  }

  /**
   * Writes a PNG to a stream, and leaves the stream open.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public void writePng(OutputStream out) throws IOException {
    var png = new PngWriter(out, width, height);
    png.writeRows(colors, height);
    png.finish();
  }

  /**
   * Writes a JPEG file, whole or not at all. JPEG has no alpha, so the image lies on white.
   *
   * @param quality from 1 to 100. Above 90, colour keeps its full resolution.
   * @throws IOException also if a side is longer than 65,500 pixels
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public void writeJpeg(Path file, int quality) throws IOException {
    AtomicFile.write(file, out -> writeJpeg(out, quality));
  }

  /** Like {@link #writeJpeg(Path, int)}, to a stream that it leaves open. */
  public void writeJpeg(OutputStream out, int quality) throws IOException {
    JpegWriter.write(colors, width, height, quality, out);
  }
}
