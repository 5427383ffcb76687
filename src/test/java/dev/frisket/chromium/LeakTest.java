package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_MAILBOX_SIZE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SYNC_TOKEN_SIZE_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGenTextures;

import dev.frisket.geom.VectorPath;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** Uses every extension over and over, and watches the driver's objects and the C heap. */
class LeakTest extends Stage {
  /** The compiler and the driver's caches come and go by a few megabytes. */
  private static final long NOISE = 24 << 20;

  /** The side of what each round allocates, so that a leak of it would be far above the noise. */
  private static final int SIDE = 128;

  private final ByteBuffer pixels = BufferUtils.createByteBuffer(4 * SIDE * SIDE);
  private final byte[] mailbox = new byte[GL_MAILBOX_SIZE_CHROMIUM];
  private final byte[] token = new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM];

  @Test
  void tenThousandFramesLeaveObjectsAndMemoryFlat() {
    useColor(1, 1, 1, 1);
    assertFlat(10_000, round -> frame(gl, true));
  }

  @Test
  void aThousandOpeningsAndClosingsLeaveObjectsAndMemoryFlat() {
    useColor(1, 1, 1, 1);
    assertFlat(
        1000,
        round -> {
          try (Chromium fresh = Chromium.create()) {
            // Each opening that draws compiles three programs.
            frame(fresh, round % 20 == 0);
            fresh.glMapBufferSubDataCHROMIUM(GL_ARRAY_BUFFER, 0, pixels.capacity(), GL_WRITE_ONLY);
          }
        });
  }

  private void frame(Chromium c, boolean draws) {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    int image = c.glCreateImageCHROMIUM(SIDE, SIDE, GL_RGBA);
    c.glBindTexImage2DCHROMIUM(GL_TEXTURE_2D, image);
    c.glAsyncTexSubImage2DCHROMIUM(
        GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    c.glGenMailboxCHROMIUM(mailbox);
    c.glProduceTextureDirectCHROMIUM(texture, mailbox);
    c.glGenSyncTokenCHROMIUM(token);
    c.glWaitSyncTokenCHROMIUM(token);
    int consumed = c.glCreateAndConsumeTextureCHROMIUM(mailbox);
    if (draws) {
      int path = c.glGenPathsCHROMIUM(1);
      c.setPath(path, VectorPath.circle(0, 0, 1));
      c.glStencilThenCoverFillPathCHROMIUM(path, GL_INVERT, 1, GL_CONVEX_HULL_CHROMIUM);
      c.glDeletePathsCHROMIUM(path, 1);
      c.glScheduleOverlayPlaneCHROMIUM(
          1, GL_OVERLAY_TRANSFORM_NONE_CHROMIUM, consumed, 0, 0, 8, 8, 0, 0, 1, 1);
      c.present(SIZE, SIZE);
    }
    c.glDeleteTextures(texture, consumed);
    c.glDestroyImageCHROMIUM(image);
    c.glWaitAllAsyncTexImage2DCHROMIUM();
    assertThat(c.glGetError()).isEqualTo(GL_NO_ERROR);
  }

  private static void assertFlat(int rounds, IntConsumer round) {
    IntStream.range(0, rounds / 10).forEach(round);
    List<Long> objects = countObjects();
    long heap = heapBytes();
    IntStream.range(0, rounds).forEach(round);
    assertThat(countObjects()).isEqualTo(objects);
    assertThat(heapBytes() - heap).isLessThan(NOISE);
  }

  private static List<Long> countObjects() {
    return Stream.<IntPredicate>of(
            GL33C::glIsTexture,
            GL33C::glIsBuffer,
            GL33C::glIsFramebuffer,
            GL33C::glIsVertexArray,
            GL33C::glIsSampler,
            GL33C::glIsProgram,
            GL33C::glIsShader)
        .map(exists -> IntStream.range(1, 50_000).filter(exists).count())
        .toList();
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
