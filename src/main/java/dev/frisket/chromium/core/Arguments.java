package dev.frisket.chromium.core;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;

/** The checks that raise {@code GL_INVALID_VALUE} for a count or an array. */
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
}
