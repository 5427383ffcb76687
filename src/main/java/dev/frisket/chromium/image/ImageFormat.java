package dev.frisket.chromium.image;

import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_R8;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGB8;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;

import dev.frisket.chromium.core.ExtensionSet;
import org.jspecify.annotations.Nullable;

/** The formats of images. A compressed one is stored in blocks of 4 x 4 pixels. */
enum ImageFormat {
  RED(GL_RED, GL_R8, 1),
  RGB(GL_RGB, GL_RGB8, 3),
  RGBA(GL_RGBA, GL_RGBA8, 4),
  BGRA(GL_BGRA, GL_RGBA8, 4),
  DXT1(0x83F0, 0x83F0, 8, "GL_EXT_texture_compression_s3tc"),
  DXT5(0x83F3, 0x83F3, 16, "GL_EXT_texture_compression_s3tc"),
  /** Desktop drivers have only ETC2, which reads all ETC1 data. */
  ETC1(0x8D64, 0x9274, 8, "GL_ARB_ES3_compatibility"),
  ATC(0x8C92, 0x8C92, 8, "GL_AMD_compressed_ATC_texture"),
  ATC_ALPHA(0x87EE, 0x87EE, 16, "GL_AMD_compressed_ATC_texture");

  /** The multiple of bytes at which rows start. */
  static final int ALIGNMENT = 4;

  private static final int BLOCK = 4;

  final int token;
  final int internal;

  /** The size of a pixel, or of a block. */
  private final int bytes;

  private final String extension;

  ImageFormat(int token, int internal, int bytes) {
    this(token, internal, bytes, "");
  }

  ImageFormat(int token, int internal, int bytes, String extension) {
    this.token = token;
    this.internal = internal;
    this.bytes = bytes;
    this.extension = extension;
  }

  /** Returns the format of a token, or null if this driver has none such. */
  static @Nullable ImageFormat find(int token) {
    for (ImageFormat format : values()) {
      if (format.token == token
          && (!format.isCompressed() || ExtensionSet.ofDriver().contains(format.extension))) {
        return format;
      }
    }
    return null;
  }

  boolean isCompressed() {
    return !extension.isEmpty();
  }

  /** Returns how many pixels, or blocks, lie along a side. */
  int units(int pixels) {
    return isCompressed() ? (pixels + BLOCK - 1) / BLOCK : pixels;
  }

  /** Returns how an image of this format holds its pixels, or its blocks. */
  PixelLayout layout() {
    return new PixelLayout(token, GL_UNSIGNED_BYTE, bytes, GL_RGBA8, GL_RGB8);
  }
}
