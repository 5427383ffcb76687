package dev.frisket.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a camera's Exif block says that its pixels are to be turned. The order is that of Exif. */
enum ExifOrientation {
  UPRIGHT(false, false, false),
  MIRRORED(false, true, false),
  HALF_TURN(false, true, true),
  FLIPPED(false, false, true),
  TRANSPOSED(true, false, false),
  TURN_RIGHT(true, true, false),
  TRANSVERSE(true, true, true),
  TURN_LEFT(true, false, true);

  private static final int JPEG_APP1 = 0xFFE1;
  private static final int JPEG_SCAN = 0xFFDA;
  private static final int JPEG_EXIF = 0x45786966;

  private static final int TAG = 0x0112;
  private static final int SHORT = 3;

  /** Rows become columns first, and the result is then mirrored across or down. */
  private final boolean transposes;

  private final boolean mirrors;
  private final boolean flips;

  ExifOrientation(boolean transposes, boolean mirrors, boolean flips) {
    this.transposes = transposes;
    this.mirrors = mirrors;
    this.flips = flips;
  }

  /** Reads an image's orientation. One whose Exif block is missing or damaged is upright. */
  static ExifOrientation of(byte[] encoded, ImageHeader.Format format) {
    try {
      return switch (format) {
        case JPEG -> inJpeg(ByteBuffer.wrap(encoded));
        case PNG -> inPng(ByteBuffer.wrap(encoded));
        case GIF, WEBP, BMP, ICO -> UPRIGHT;
      };
    } catch (IndexOutOfBoundsException damaged) {
      return UPRIGHT;
    }
  }

  /** Makes the upright image from the colours as they are stored. */
  <T> T apply(int width, int height, int[] colors, ImageDecoder.Result<T> result) {
    if (this == UPRIGHT) {
      return result.of(width, height, colors);
    }
    int across = transposes ? height : width;
    int down = transposes ? width : height;
    int[] upright = new int[colors.length];
    for (int y = 0; y < down; y++) {
      int row = flips ? down - 1 - y : y;
      for (int x = 0; x < across; x++) {
        int column = mirrors ? across - 1 - x : x;
        upright[y * across + x] = colors[transposes ? column * width + row : row * width + column];
      }
    }
    return result.of(across, down, upright);
  }

  private static ExifOrientation inJpeg(ByteBuffer file) {
    for (int at = 2; file.getChar(at) != JPEG_SCAN; at = ImageHeader.nextSegment(file, at)) {
      if (file.getChar(at) == JPEG_APP1 && file.getInt(at + 4) == JPEG_EXIF) {
        return inTiff(file.slice(at + 10, file.getChar(at + 2) - 8));
      }
    }
    return UPRIGHT;
  }

  private static ExifOrientation inPng(ByteBuffer file) {
    int exif = ImageHeader.findChunk(file, "eXIf");
    return exif < 0 ? UPRIGHT : inTiff(file.slice(exif, file.getInt(exif - 8)));
  }

  /** Exif is a TIFF file, whose first directory describes the main image. */
  private static ExifOrientation inTiff(ByteBuffer tiff) {
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    for (int i = 0; i < tiff.getChar(directory); i++) {
      int entry = directory + 2 + 12 * i;
      if (tiff.getChar(entry) == TAG && tiff.getChar(entry + 2) == SHORT) {
        int value = tiff.getChar(entry + 8);
        return value >= 1 && value <= values().length ? values()[value - 1] : UPRIGHT;
      }
    }
    return UPRIGHT;
  }
}
