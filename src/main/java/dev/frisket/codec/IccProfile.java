package dev.frisket.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** Finds the ICC profile that a PNG, a JPEG or a WebP embeds. */
final class IccProfile {
  /** Profiles of printing presses, which are the largest, have a few megabytes. */
  private static final int MAX_BYTES = 8 << 20;

  private static final int JPEG_APP2 = 0xFFE2;
  private static final int JPEG_SCAN = 0xFFDA;
  private static final String JPEG_LABEL = "ICC_PROFILE\0";

  private IccProfile() {}

  /** Returns the profile, unless it is missing, damaged or as good as sRGB. */
  static Optional<byte[]> of(byte[] encoded, ImageHeader.Format format) {
    try {
      byte[] profile =
          switch (format) {
            case PNG -> inPng(encoded);
            case JPEG -> inJpeg(encoded);
            case WEBP -> new WebpFile(encoded).profile();
            default -> new byte[0];
          };
      return profile.length == 0 || isSrgb(ByteBuffer.wrap(profile))
          ? Optional.empty()
          : Optional.of(profile);
    } catch (IOException | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }

  /** Returns whether a profile is for inks, which the decoder has already turned into light. */
  static boolean isCmyk(byte[] profile) {
    return text(profile, 16, 4).equals("CMYK");
  }

  private static byte[] inPng(byte[] png) throws IOException {
    int chunk = ImageHeader.findChunk(ByteBuffer.wrap(png), "iCCP");
    if (chunk < 0) {
      return new byte[0];
    }
    int data = chunk;
    while (png[data] != 0) {
      data++;
    }
    // The name ends in a zero, and the method of compression follows it.
    try (var in =
        new InflaterInputStream(new ByteArrayInputStream(png, data + 2, png.length - data - 2))) {
      return in.readNBytes(MAX_BYTES);
    }
  }

  /** A long profile is cut into segments, each with its number and their count after the label. */
  private static byte[] inJpeg(byte[] jpeg) {
    var profile = new ByteArrayOutputStream();
    ByteBuffer file = ByteBuffer.wrap(jpeg);
    for (int at = 2; file.getChar(at) != JPEG_SCAN; at = ImageHeader.nextSegment(file, at)) {
      if (file.getChar(at) == JPEG_APP2 && text(jpeg, at + 4, 12).equals(JPEG_LABEL)) {
        profile.write(jpeg, at + 18, file.getChar(at + 2) - 16);
      }
    }
    return profile.toByteArray();
  }

  /** Most profiles are sRGB under some name. Its primaries and its curve tell, without AWT. */
  private static boolean isSrgb(ByteBuffer profile) {
    int curve = tag(profile, "rTRC");
    return isNear(profile, tag(profile, "rXYZ"), 8, 0.4361)
        && isNear(profile, tag(profile, "gXYZ"), 12, 0.7169)
        && isNear(profile, tag(profile, "bXYZ"), 16, 0.7141)
        && curve > 0
        && (ImageHeader.name(profile, curve).equals("para")
            ? isNear(profile, curve, 12, 2.4)
            : isSrgbTable(profile, curve));
  }

  /** Half way along, sRGB gives 21% of the light. */
  private static boolean isSrgbTable(ByteBuffer profile, int curve) {
    int entries = profile.getInt(curve + 8);
    return entries > 2
        && Math.abs(profile.getChar(curve + 12 + entries / 2 * 2) / 65535.0 - 0.22) < 0.02;
  }

  private static boolean isNear(ByteBuffer profile, int tag, int offset, double expected) {
    return tag > 0 && Math.abs(profile.getInt(tag + offset) / 65536.0 - expected) < 0.002;
  }

  /** Returns where a tag's data starts, or 0. */
  private static int tag(ByteBuffer profile, String name) {
    for (int i = 0; i < profile.getInt(128); i++) {
      if (ImageHeader.name(profile, 132 + 12 * i).equals(name)) {
        return profile.getInt(136 + 12 * i);
      }
    }
    return 0;
  }

  private static String text(byte[] bytes, int start, int length) {
    return new String(bytes, start, length, StandardCharsets.ISO_8859_1);
  }
}
