package dev.frisket.chromium.core;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;

/** Reads and writes the arrays of a call, and refuses a count or an array that will not do. */
public final class Arguments {
  private static final long MAX_BYTES = 0xFFFF_FFFFL;

  private Arguments() {}

  /** Refuses a negative number. */
  public static void notNegative(String name, long value) {
    if (value < 0) {
      throw Refusal.badValue(name + " is " + value + "; it must not be negative");
    }
  }

  /** Refuses null. */
  public static <T> T present(String name, @Nullable T value) {
    if (value == null) {
      throw Refusal.badValue(name + " is null");
    }
    return value;
  }

  /** Refuses a buffer that is null or has too few elements left. */
  public static <B extends Buffer> B holding(String name, @Nullable B buffer, long count) {
    B given = present(name, buffer);
    if (given.remaining() < count) {
      throw Refusal.badValue(
          name + " has " + given.remaining() + " elements, and the call needs " + count);
    }
    return given;
  }

  /** Copies floats from a buffer's position on. The buffer may be null if none are needed. */
  public static float[] floats(String name, @Nullable FloatBuffer buffer, int count) {
    if (count == 0) {
      return new float[0];
    }
    FloatBuffer source = holding(name, buffer, count);
    float[] values = new float[count];
    source.get(source.position(), values);
    return values;
  }

  /** Returns so many bytes from the position of a buffer of any type, which must have them. */
  public static ByteBuffer bytes(String name, @Nullable Buffer buffer, long count) {
    Buffer given = present(name, buffer);
    if (given instanceof ByteBuffer raw) {
      return holding(name, raw, count).slice();
    }
    int each = given instanceof ShortBuffer ? Short.BYTES : Integer.BYTES;
    long elements = (count + each - 1) / each;
    holding(name, given, elements);
    ByteBuffer bytes =
        ByteBuffer.allocate(bufferSize((double) each * elements)).order(ByteOrder.nativeOrder());
    if (given instanceof IntBuffer ints) {
      bytes.asIntBuffer().put(0, ints, ints.position(), (int) elements);
    } else if (given instanceof FloatBuffer floats) {
      bytes.asFloatBuffer().put(0, floats, floats.position(), (int) elements);
    } else if (given instanceof ShortBuffer shorts) {
      bytes.asShortBuffer().put(0, shorts, shorts.position(), (int) elements);
    } else {
      throw Refusal.badValue(name + " must be a buffer of bytes, shorts, ints or floats");
    }
    return bytes;
  }

  /**
   * Returns a view of a direct byte buffer in native order, as LWJGL hands it on; else the same.
   */
  public static @Nullable Buffer asDriverReads(@Nullable Buffer buffer) {
    return buffer instanceof ByteBuffer raw && raw.isDirect()
        ? raw.duplicate().order(ByteOrder.nativeOrder())
        : buffer;
  }

  /** Writes an answer at a buffer's position, which stays. */
  public static void put(byte[] values, @Nullable ByteBuffer params) {
    ByteBuffer target = holding("params", params, values.length);
    target.put(target.position(), values);
  }

  /** Writes an answer at a buffer's position, which stays. */
  public static void put(int[] values, @Nullable IntBuffer params) {
    IntBuffer target = holding("params", params, values.length);
    target.put(target.position(), values);
  }

  /** Writes an answer at a buffer's position, which stays. */
  public static void put(float[] values, @Nullable FloatBuffer params) {
    FloatBuffer target = holding("params", params, values.length);
    target.put(target.position(), values);
  }

  /** Writes an answer at a buffer's position, which stays. */
  public static void put(double[] values, @Nullable DoubleBuffer params) {
    DoubleBuffer target = holding("params", params, values.length);
    target.put(target.position(), values);
  }

  /** Writes an answer at a buffer's position, which stays. */
  public static void put(long[] values, @Nullable LongBuffer params) {
    LongBuffer target = holding("params", params, values.length);
    target.put(target.position(), values);
  }

  /** Returns a size that a Java buffer can have, and refuses more with {@code GL_OUT_OF_MEMORY}. */
  public static int bufferSize(double bytes) {
    if (bytes > Integer.MAX_VALUE) {
      throw Refusal.outOfMemory("that takes %.0f bytes; keep it under 2 GB".formatted(bytes));
    }
    return (int) bytes;
  }

  /** Refuses, with {@code GL_INVALID_OPERATION}, a total that 32 bits cannot count. */
  public static void fitsIn32Bits(long bytes) {
    if (bytes > MAX_BYTES) {
      throw Refusal.badOperation("the arrays total " + bytes + " bytes; keep them under 4 GB");
    }
  }

  /** Views an array as a buffer, and null as null. */
  public static @Nullable ByteBuffer wrap(byte @Nullable [] array) {
    return array == null ? null : ByteBuffer.wrap(array).order(ByteOrder.nativeOrder());
  }

  /** Views an array as a buffer, and null as null. */
  public static @Nullable ShortBuffer wrap(short @Nullable [] array) {
    return array == null ? null : ShortBuffer.wrap(array);
  }

  /** Views an array as a buffer, and null as null. */
  public static @Nullable IntBuffer wrap(int @Nullable [] array) {
    return array == null ? null : IntBuffer.wrap(array);
  }

  /** Views an array as a buffer, and null as null. */
  public static @Nullable FloatBuffer wrap(float @Nullable [] array) {
    return array == null ? null : FloatBuffer.wrap(array);
  }

  /** Views an array as a buffer, and null as null. */
  public static @Nullable DoubleBuffer wrap(double @Nullable [] array) {
    return array == null ? null : DoubleBuffer.wrap(array);
  }
}
