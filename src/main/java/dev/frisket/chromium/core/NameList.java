package dev.frisket.chromium.core;

import static dev.frisket.chromium.token.NVTokens.GL_2_BYTES_NV;
import static dev.frisket.chromium.token.NVTokens.GL_3_BYTES_NV;
import static dev.frisket.chromium.token.NVTokens.GL_4_BYTES_NV;
import static dev.frisket.chromium.token.NVTokens.GL_UTF16_NV;
import static dev.frisket.chromium.token.NVTokens.GL_UTF8_NV;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_SHORT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads lists of path names and character codes by NV_path_rendering's rules. */
public final class NameList {
  private NameList() {}

  /** Returns all the names that a buffer has left. Text ends at its first malformed character. */
  public static int[] read(String parameter, int type, @Nullable ByteBuffer names) {
    ByteBuffer bytes = names == null ? ByteBuffer.allocate(0) : names;
    ByteBuffer in = (ByteBuffer) Objects.requireNonNull(Arguments.asDriverReads(bytes));
    return switch (type) {
      case GL_UTF8_NV -> decode(in, StandardCharsets.UTF_8);
      case GL_UTF16_NV ->
          decode(
              in,
              in.order() == ByteOrder.BIG_ENDIAN
                  ? StandardCharsets.UTF_16BE
                  : StandardCharsets.UTF_16LE);
      case GL_2_BYTES_NV, GL_3_BYTES_NV, GL_4_BYTES_NV ->
          highByteFirst(in, type - GL_2_BYTES_NV + 2);
      case GL_FLOAT -> numbers(NumberType.FLOAT, in);
      case GL_BYTE, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_SHORT, GL_INT, GL_UNSIGNED_INT ->
          numbers(NumberType.ofNames(type), in);
      default ->
          throw Refusal.badEnum(
              parameter,
              type,
              "a number type, GL_UTF8_NV, GL_UTF16_NV or one such as GL_2_BYTES_NV");
    };
  }

  /** Returns what a buffer has left as text, up to a NUL if there is one. */
  public static String text(String parameter, @Nullable ByteBuffer buffer, Charset charset) {
    String all = charset.decode(Arguments.present(parameter, buffer).duplicate()).toString();
    int end = all.indexOf('\0');
    return end < 0 ? all : all.substring(0, end);
  }

  private static int[] numbers(NumberType type, ByteBuffer in) {
    return type.readIntegers("paths", in, type.countIn(in));
  }

  private static int[] highByteFirst(ByteBuffer in, int bytesEach) {
    int[] names = new int[in.remaining() / bytesEach];
    for (int i = 0; i < names.length * bytesEach; i++) {
      names[i / bytesEach] =
          names[i / bytesEach] << 8 | Byte.toUnsignedInt(in.get(in.position() + i));
    }
    return names;
  }

  private static int[] decode(ByteBuffer in, Charset charset) {
    CharBuffer text = CharBuffer.allocate(in.remaining());
    charset.newDecoder().decode(in.duplicate(), text, true);
    return text.flip().codePoints().toArray();
  }
}
