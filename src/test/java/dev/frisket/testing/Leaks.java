package dev.frisket.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** Watches the current context's objects and the C heap. */
public final class Leaks {
  /** The compiler and the driver's caches come and go by a few megabytes. */
  private static final long NOISE = 24 << 20;

  private Leaks() {}

  /** Warms up with a tenth of the rounds, and fails if all of them then leave anything behind. */
  public static void assertFlat(int rounds, IntConsumer round) {
    assertFlat(rounds, 0, round);
  }

  /** The same, for a ring that grows with the most buffers ever in flight, up to a known number. */
  public static void assertFlat(int rounds, int ringBuffers, IntConsumer round) {
    IntStream.range(0, rounds / 10).forEach(round);
    List<Long> objects = countObjects();
    long buffers = count(GL33C::glIsBuffer);
    long heap = heapBytes();
    IntStream.range(0, rounds).forEach(round);
    assertThat(countObjects()).isEqualTo(objects);
    assertThat(count(GL33C::glIsBuffer)).isBetween(buffers - ringBuffers, buffers + ringBuffers);
    assertThat(lastingGrowth(heap)).isLessThan(NOISE);
  }

  /** The JIT compiler shares the C heap, and gives its memory back within seconds. A leak stays. */
  private static long lastingGrowth(long before) {
    long growth = heapBytes() - before;
    for (int wait = 0; wait < 15 && growth >= NOISE; wait++) {
      LockSupport.parkNanos(1_000_000_000L);
      growth = heapBytes() - before;
    }
    return growth;
  }

  private static List<Long> countObjects() {
    return Stream.<IntPredicate>of(
            GL33C::glIsTexture,
            GL33C::glIsFramebuffer,
            GL33C::glIsVertexArray,
            GL33C::glIsRenderbuffer,
            GL33C::glIsSampler,
            GL33C::glIsProgram,
            GL33C::glIsShader)
        .map(Leaks::count)
        .toList();
  }

  private static long count(IntPredicate exists) {
    return IntStream.range(1, 50_000).filter(exists).count();
  }

  /** Returns what glibc's malloc has handed out, or 0 on a system where that cannot be asked. */
  private static long heapBytes() {
    if (Platform.get() != Platform.LINUX
        || Platform.getArchitecture() != Platform.Architecture.X64) {
      return 0;
    }
    long mallinfo =
        DynamicLinkLoader.dlsym(
            DynamicLinkLoader.dlopen("libc.so.6", DynamicLinkLoader.RTLD_LAZY), "mallinfo2");
    ByteBuffer info = BufferUtils.createByteBuffer(10 * Long.BYTES);
    if (mallinfo != 0) {
      // A struct is returned through a hidden first argument.
      JNI.invokePV(MemoryUtil.memAddress(info), mallinfo);
    }
    long mappedBlocks = info.getLong(4 * Long.BYTES);
    return mappedBlocks + info.getLong(7 * Long.BYTES);
  }
}
