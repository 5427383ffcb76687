package dev.frisket.chromium.transfer;

import static org.lwjgl.opengl.GL33C.GL_BGR;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_BGRA_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_BGR_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_BLUE;
import static org.lwjgl.opengl.GL33C.GL_BLUE_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static org.lwjgl.opengl.GL33C.GL_GREEN;
import static org.lwjgl.opengl.GL33C.GL_GREEN_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_RG;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_RGB_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_RG_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_SHORT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE_2_3_3_REV;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE_3_3_2;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_10_10_10_2;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_24_8;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_5_9_9_9_REV;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT_1_5_5_5_REV;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT_4_4_4_4;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT_4_4_4_4_REV;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT_5_5_5_1;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT_5_6_5;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT_5_6_5_REV;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;

/** A rectangle of pixels in memory, with each row starting at a multiple of an alignment. */
public record PixelBlock(int width, int height, int format, int type, int alignment) {
  /** Describes pixels at the context's unpack alignment. */
  public static PixelBlock of(int width, int height, int format, int type) {
    Arguments.notNegative("width", width);
    Arguments.notNegative("height", height);
    return new PixelBlock(width, height, format, type, glGetInteger(GL_UNPACK_ALIGNMENT));
  }

  /** Returns the size of all rows. The last is not padded. Refuses a bad format or type. */
  int bytes() {
    long lastRow = dataBytes();
    return height == 0 ? 0 : Arguments.bufferSize((double) stride(width) * (height - 1) + lastRow);
  }

  long dataBytes() {
    return (long) width * pixelBytes();
  }

  /** Returns the distance between rows of so many pixels. */
  long stride(int pixels) {
    return ((long) pixels * pixelBytes() + alignment - 1) & -alignment;
  }

  int pixelBytes() {
    int channels = channels();
    return switch (type) {
      case GL_BYTE, GL_UNSIGNED_BYTE -> channels;
      case GL_SHORT, GL_UNSIGNED_SHORT, GL_HALF_FLOAT -> 2 * channels;
      case GL_INT, GL_UNSIGNED_INT, GL_FLOAT -> 4 * channels;
      case GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV -> 1;
      case GL_UNSIGNED_SHORT_5_6_5,
          GL_UNSIGNED_SHORT_5_6_5_REV,
          GL_UNSIGNED_SHORT_4_4_4_4,
          GL_UNSIGNED_SHORT_4_4_4_4_REV,
          GL_UNSIGNED_SHORT_5_5_5_1,
          GL_UNSIGNED_SHORT_1_5_5_5_REV ->
          2;
      case GL_UNSIGNED_INT_8_8_8_8,
          GL_UNSIGNED_INT_8_8_8_8_REV,
          GL_UNSIGNED_INT_10_10_10_2,
          GL_UNSIGNED_INT_2_10_10_10_REV,
          GL_UNSIGNED_INT_24_8,
          GL_UNSIGNED_INT_10F_11F_11F_REV,
          GL_UNSIGNED_INT_5_9_9_9_REV ->
          4;
      case GL_FLOAT_32_UNSIGNED_INT_24_8_REV -> 8;
      default -> throw Refusal.badEnum("type", type, "a pixel type such as GL_UNSIGNED_BYTE");
    };
  }

  private int channels() {
    return switch (format) {
      case GL_RED,
          GL_GREEN,
          GL_BLUE,
          GL_RED_INTEGER,
          GL_GREEN_INTEGER,
          GL_BLUE_INTEGER,
          GL_DEPTH_COMPONENT,
          GL_STENCIL_INDEX ->
          1;
      case GL_RG, GL_RG_INTEGER, GL_DEPTH_STENCIL -> 2;
      case GL_RGB, GL_BGR, GL_RGB_INTEGER, GL_BGR_INTEGER -> 3;
      case GL_RGBA, GL_BGRA, GL_RGBA_INTEGER, GL_BGRA_INTEGER -> 4;
      default ->
          throw Refusal.badEnum(
              "format", format, "a pixel format of the core profile, such as GL_RGBA");
    };
  }
}
