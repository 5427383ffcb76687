package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_SHORT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The element types of an array that C would pass as {@code void *}. */
public enum NumberType {
  BYTE(1),
  UNSIGNED_BYTE(1),
  SHORT(2),
  UNSIGNED_SHORT(2),
  INT(4),
  FLOAT(4);

  private final int bytes;

  NumberType(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the type of path coordinates that a token names. */
  public static NumberType ofCoordinates(int token) {
    return token == GL_FLOAT ? FLOAT : small("coordType", token, "GL_FLOAT");
  }

  /** Returns the type of path names that a token names. Names wrap, so 32 bits need no sign. */
  public static NumberType ofNames(int token) {
    return token == GL_INT || token == GL_UNSIGNED_INT
        ? INT
        : small("pathNameType", token, "GL_INT, GL_UNSIGNED_INT");
  }

  private static NumberType small(String parameter, int token, String others) {
    return switch (token) {
      case GL_BYTE -> BYTE;
      case GL_UNSIGNED_BYTE -> UNSIGNED_BYTE;
      case GL_SHORT -> SHORT;
      case GL_UNSIGNED_SHORT -> UNSIGNED_SHORT;
      default -> throw Refusal.badEnum(parameter, token, others + " or a byte or short type");
    };
  }

  /** Returns the size of one element. */
  public int bytes() {
    return bytes;
  }

  /** Returns how many elements a buffer has left. */
  public int countIn(@Nullable Buffer buffer) {
    if (buffer == null) {
      return 0;
    }
    return buffer instanceof ByteBuffer ? buffer.remaining() / bytes : buffer.remaining();
  }

  /**
   * Copies elements from a buffer's position on. A byte buffer may hold any type, in its own byte
   * order. The buffer may be null if nothing is needed.
   */
  public double[] read(String name, @Nullable Buffer buffer, int count) {
    if (count == 0) {
      return new double[0];
    }
    Buffer typed = Arguments.holding(name, view(name, Arguments.present(name, buffer)), count);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = get(typed, typed.position() + i);
    }
    return values;
  }

  /** The same as names, which wrap at 32 bits. */
  public int[] readIntegers(String name, @Nullable Buffer buffer, int count) {
    double[] values = read(name, buffer, count);
    int[] names = new int[count];
    Arrays.setAll(names, i -> (int) (long) values[i]);
    return names;
  }

  private Buffer view(String name, Buffer buffer) {
    if (buffer instanceof ByteBuffer raw) {
      return switch (this) {
        case BYTE, UNSIGNED_BYTE -> raw;
        case SHORT, UNSIGNED_SHORT -> raw.asShortBuffer();
        case INT -> raw.asIntBuffer();
        case FLOAT -> raw.asFloatBuffer();
      };
    }
    if ((buffer instanceof ShortBuffer && bytes == Short.BYTES)
        || (buffer instanceof IntBuffer && this == INT)
        || (buffer instanceof FloatBuffer && this == FLOAT)) {
      return buffer;
    }
    throw Refusal.badValue(name + " does not hold GL_" + this + "; pass the type that it holds");
  }

  private double get(Buffer typed, int index) {
    return switch (this) {
      case BYTE -> ((ByteBuffer) typed).get(index);
      case UNSIGNED_BYTE -> Byte.toUnsignedInt(((ByteBuffer) typed).get(index));
      case SHORT -> ((ShortBuffer) typed).get(index);
      case UNSIGNED_SHORT -> Short.toUnsignedInt(((ShortBuffer) typed).get(index));
      case INT -> ((IntBuffer) typed).get(index);
      case FLOAT -> ((FloatBuffer) typed).get(index);
    };
  }
}
