package dev.frisket.codec;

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
    GIF,
    WEBP,
    BMP,
    ICO
  }

  private static final int IHDR = 0x49484452;
  private static final int BMP_FILE_HEADER = 14;

  /** Reads the header, or says why the bytes are not an image that can be decoded. */
  public static ImageHeader read(byte[] encoded) throws IOException {
    byte[] image = Icons.isIcon(encoded) ? Icons.best(encoded) : encoded;
    Format format = format(image);
    ByteBuffer file = ByteBuffer.wrap(image);
    try {
      return switch (format) {
        case PNG -> png(file);
        case JPEG -> jpeg(file);
        case GIF ->
            new ImageHeader(
                format, file.order(ByteOrder.LITTLE_ENDIAN).getChar(6), file.getChar(8));
        case WEBP -> webp(image);
        case BMP -> bitmap(format, file.order(ByteOrder.LITTLE_ENDIAN), BMP_FILE_HEADER);
        case ICO -> bitmap(format, file.order(ByteOrder.LITTLE_ENDIAN), Icons.FIRST_IMAGE);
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

  /** Returns where the data of a PNG's chunk starts, if that comes before the pixels, or -1. */
  static int findChunk(ByteBuffer file, String name) {
    for (int at = 8; at + 12 <= file.limit(); at = nextChunk(file, at)) {
      String found = name(file, at + 4);
      if (found.equals(name) || found.equals("IDAT")) {
        return found.equals(name) ? at + 8 : -1;
      }
    }
    return -1;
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

  private static ImageHeader webp(byte[] file) throws IOException {
    WebpFile.Area canvas = new WebpFile(file).canvas();
    return new ImageHeader(Format.WEBP, canvas.width(), canvas.height());
  }

  /** An icon's height counts its mask too. */
  private static ImageHeader bitmap(Format format, ByteBuffer file, int at) throws IOException {
    boolean oldest = file.getInt(at) == 12;
    int compression = oldest ? 0 : file.getInt(at + 16);
    if (compression == 4 || compression == 5) {
      throw new IOException("the " + format + " wraps a JPEG or a PNG; use that by itself");
    }
    long width = oldest ? file.getChar(at + 4) : file.getInt(at + 4);
    long height = oldest ? file.getChar(at + 6) : file.getInt(at + 8);
    return new ImageHeader(
        format, Math.abs(width), Math.abs(height) / (format == Format.ICO ? 2 : 1));
  }

  /** Returns the four letters that name a chunk or a tag. */
  static String name(ByteBuffer file, int at) {
    return StandardCharsets.ISO_8859_1.decode(file.slice(at, 4)).toString();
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
    if (head.startsWith("RIFF") && head.endsWith("WEBP")) {
      return Format.WEBP;
    }
    if (head.startsWith("BM") || Icons.isIcon(encoded)) {
      return head.startsWith("BM") ? Format.BMP : Format.ICO;
    }
    throw new IOException(
        (head.endsWith("avif") ? "the image is AVIF" : "the image's format is unknown")
            + "; only PNG, JPEG, GIF, WebP, BMP and ICO can be decoded");
  }
}
