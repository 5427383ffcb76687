package dev.frisket.chromium;

import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGB10;
import static org.lwjgl.opengl.GL33C.GL_RGB10_A2;
import static org.lwjgl.opengl.GL33C.GL_RGB16F;
import static org.lwjgl.opengl.GL33C.GL_RGB8;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT_4_4_4_4;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT_5_6_5;

import dev.frisket.chromium.image.PixelLayout;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The caller's own pixel memory, for an {@linkplain Images image} to stand for. */
public final class ClientBuffer {
  /**
   * The layouts of a pixel, under Chromium's names. An X is padding. Packed pixels and half floats
   * are in native byte order.
   */
  public enum Format {
    /** Four bytes, red first. */
    RGBA_8888(new PixelLayout(GL_RGBA, GL_UNSIGNED_BYTE, 4, GL_RGBA8, GL_RGB8)),
    /** The same without alpha. */
    RGBX_8888(RGBA_8888.layout.withoutAlpha()),
    /** Four bytes, blue first. */
    BGRA_8888(new PixelLayout(GL_BGRA, GL_UNSIGNED_BYTE, 4, GL_RGBA8, GL_RGB8)),
    /** The same without alpha. */
    BGRX_8888(BGRA_8888.layout.withoutAlpha()),
    /** 16 bits, with blue in the lowest five. */
    BGR_565(new PixelLayout(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 2, GL_RGB8, GL_RGB8)),
    /** 16 bits, with red in the highest four. */
    RGBA_4444(new PixelLayout(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 2, GL_RGBA8, GL_RGB8)),
    /** 32 bits, with red in the lowest ten and alpha in the highest two. */
    RGBA_1010102(
        new PixelLayout(GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 4, GL_RGB10_A2, GL_RGB10)),
    /** The same without alpha. */
    RGBX_1010102(RGBA_1010102.layout.withoutAlpha()),
    /** 32 bits, with blue in the lowest ten and alpha in the highest two. */
    BGRA_1010102(
        new PixelLayout(GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, 4, GL_RGB10_A2, GL_RGB10)),
    /** The same without alpha. */
    BGRX_1010102(BGRA_1010102.layout.withoutAlpha()),
    /** Four half floats, red first. */
    RGBA_F16(new PixelLayout(GL_RGBA, GL_HALF_FLOAT, 8, GL_RGBA16F, GL_RGB16F));

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final PixelLayout layout;

    Format(PixelLayout layout) {
      this.layout = layout;
    }
  }

  final ByteBuffer memory;
  final int rowBytes;
  final @Nullable PixelLayout layout;

  private ClientBuffer(ByteBuffer memory, int rowBytes, @Nullable PixelLayout layout) {
    this.memory = memory.slice();
    this.rowBytes = rowBytes;
    this.layout = layout;
  }

  /**
   * Wraps what a buffer has left, without a copy. An image reads it each time that it is bound, in
   * the image's own format: {@code GL_RGB} is three bytes a pixel.
   *
   * @param rowBytes the distance from one row to the next; for a compressed format, of blocks
   */
  public static ClientBuffer of(ByteBuffer memory, int rowBytes) {
    return new ClientBuffer(memory, rowBytes, null);
  }

  /**
   * The same for pixels of a stated format. The image's format then only says whether alpha is
   * used: {@code GL_RGBA} or {@code GL_BGRA} if so, and {@code GL_RGB} if not.
   */
  public static ClientBuffer of(ByteBuffer memory, int rowBytes, Format format) {
    return new ClientBuffer(memory, rowBytes, format.layout);
  }
}
