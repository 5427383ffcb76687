package dev.frisket.canvas.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** What an image file says of itself. Reading it takes no native code and next to no memory. */
public record ImageHeader(Format format, long width, long height) {
  /** The formats that can be decoded. */
  public enum Format {
    PNG,
    JPEG,
    GIF
  }

  private static final int IHDR = 0x49484452;

  /** Reads the header, or says why the bytes are not an image that can be decoded. */
  public static ImageHeader read(byte[] encoded) throws IOException {
    Format format = format(encoded);
    ByteBuffer file = ByteBuffer.wrap(encoded);
    try {
      return switch (format) {
        case PNG -> png(file);
        case JPEG -> jpeg(file);
        case GIF ->
            new ImageHeader(
                format, file.order(ByteOrder.LITTLE_ENDIAN).getChar(6), file.getChar(8));
      };
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("the " + format + " is damaged (it gives no size)", e);
    }
  }

  /** Returns the number of pixels. */
  public long pixels() {
    return width * height;
  }

  /** Returns the place after a chunk of a PNG. */
  static int nextChunk(ByteBuffer file, int at) {
    return at + 12 + (file.getInt(at) & 0xFFFFFF);
  }

  /** Returns the place after a segment of a JPEG, or after a byte of the padding between two. */
  static int nextSegment(ByteBuffer file, int at) {
    int marker = file.getChar(at);
    return at + (marker < 0xFF00 || marker == 0xFFFF ? 1 : 2 + file.getChar(at + 2));
  }

  /** The header is the first chunk, except in files made for iOS. */
  private static ImageHeader png(ByteBuffer file) {
    int at = 8;
    while (file.getInt(at + 4) != IHDR) {
      at = nextChunk(file, at);
    }
    return new ImageHeader(
        Format.PNG, Math.abs((long) file.getInt(at + 8)), Math.abs((long) file.getInt(at + 12)));
  }

  /** Passes segments up to a baseline, extended or progressive frame. */
  private static ImageHeader jpeg(ByteBuffer file) {
    int at = 2;
    for (int marker = file.getChar(at);
        marker < 0xFFC0 || marker > 0xFFC2;
        marker = file.getChar(at)) {
      at = nextSegment(file, at);
    }
    return new ImageHeader(Format.JPEG, file.getChar(at + 7), file.getChar(at + 5));
  }

  private static Format format(byte[] encoded) throws IOException {
    var head = new String(encoded, 0, Math.min(encoded.length, 12), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\211PNG\r\n\032\n")) {
      return Format.PNG;
    }
    if (head.startsWith("\377\330\377")) {
      return Format.JPEG;
    }
    if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
      return Format.GIF;
    }
    throw new IOException(
        (head.endsWith("WEBP") ? "the image is WebP" : "the image's format is unknown")
            + "; only PNG, JPEG and GIF can be decoded");
  }
}
