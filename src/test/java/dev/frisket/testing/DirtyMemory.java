package dev.frisket.testing;

import static org.lwjgl.opengl.GL33C.GL_BUFFER_MAP_POINTER;
import static org.lwjgl.opengl.GL33C.GL_BUFFER_SIZE;
import static org.lwjgl.opengl.GL33C.GL_COLOR;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_DEPTH;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT16;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_STENCIL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_INDEX8;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_STREAM_COPY;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL33C.glClearBufferfi;
import static org.lwjgl.opengl.GL33C.glClearBufferfv;
import static org.lwjgl.opengl.GL33C.glClearBufferiv;
import static org.lwjgl.opengl.GL33C.glColorMaski;
import static org.lwjgl.opengl.GL33C.glCopyBufferSubData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGetBufferParameteri64;
import static org.lwjgl.opengl.GL33C.glGetBufferPointer;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glStencilMaskSeparate;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;
import static org.lwjgl.opengl.GL33C.nglBufferData;

import dev.frisket.gl.device.Framebuffers;
import dev.frisket.gl.device.LlvmpipeScenes;
import dev.frisket.natives.Upcalls;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;

/**
 * Fills whatever OpenGL leaves undefined with rubbish: new textures, renderbuffers and buffers, and
 * invalidated attachments and mappings. Floats become NaN. Software drivers give zeros and keep
 * what was invalidated, and a GPU need do neither.
 */
public final class DirtyMemory {
  /** The system property that, set to true, makes the memory of {@link Gpu}'s context dirty. */
  public static final String PROPERTY = "frisket.test.dirtyMemory";

  /** As a float or two halves it is NaN, as a colour nearly white, and no byte of it is 0. */
  public static final int RUBBISH = 0xFFC1FE5B;

  /** Odd, so that it is inside by both fill rules. */
  public static final int STENCIL = 0x5B;

  private static final int INVALIDATING =
      GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT;

  private DirtyMemory() {}

  /** Changes the current context, for as long as it lives. */
  public static void install() {
    after("glTexImage2D", "v(iiiiiiiip)", DirtyMemory::soilTexture);
    after(
        "glRenderbufferStorageMultisample",
        "v(iiiii)",
        given -> soilRenderbuffer(given.integer(2)));
    after("glBufferData", "v(ippi)", DirtyMemory::soilBuffer);
    after("glMapBufferRange", "p(ippi)", DirtyMemory::soilMapping);
    if (GL.getCapabilities().GL_ARB_buffer_storage) {
      after("glBufferStorage", "v(ippi)", DirtyMemory::soilBuffer);
    }
    if (GL.getCapabilities().GL_ARB_invalidate_subdata) {
      after("glInvalidateFramebuffer", "v(iip)", DirtyMemory::soilInvalidated);
    }
  }

  private static void after(String name, String signature, Consumer<Upcalls.Arguments> soil) {
    FaultyDriver.replace(
        name,
        signature,
        (given, real) -> {
          real.run();
          soil.accept(given);
        });
  }

  private static void soilTexture(Upcalls.Arguments given) {
    int target = given.integer(0);
    int level = given.integer(1);
    int width = given.integer(3);
    int height = given.integer(4);
    if (target != GL_TEXTURE_2D
        || given.pointer(8) != 0
        || glGetInteger(GL_PIXEL_UNPACK_BUFFER_BINDING) != 0
        || glGetTexLevelParameteri(target, level, GL_TEXTURE_WIDTH) != width) {
      return;
    }
    // Room for the largest texel, and for whatever a test has set the pixel store to.
    long row = Math.max(width, glGetInteger(GL_UNPACK_ROW_LENGTH));
    long texels =
        row * (height + glGetInteger(GL_UNPACK_SKIP_ROWS)) + glGetInteger(GL_UNPACK_SKIP_PIXELS);
    withRubbish(
        16 * texels,
        rubbish ->
            glTexSubImage2D(
                target, level, 0, 0, width, height, given.integer(6), given.integer(7), rubbish));
  }

  /** A copy can fill even immutable storage. */
  private static void soilBuffer(Upcalls.Arguments given) {
    int target = given.integer(0);
    long bytes = given.pointer(1);
    if (given.pointer(2) != 0
        || bytes == 0
        || glGetBufferParameteri64(target, GL_BUFFER_SIZE) != bytes) {
      return;
    }
    int other = target == GL_COPY_READ_BUFFER ? GL_COPY_WRITE_BUFFER : GL_COPY_READ_BUFFER;
    int bound = glGetInteger(other);
    int source = glGenBuffers();
    glBindBuffer(other, source);
    withRubbish(bytes, rubbish -> nglBufferData(other, bytes, rubbish, GL_STREAM_COPY));
    glCopyBufferSubData(other, target, 0, 0, bytes);
    // The copy must not land on what is then written through an unsynchronised mapping.
    LlvmpipeScenes.finish();
    glFinish();
    glBindBuffer(other, bound);
    glDeleteBuffers(source);
  }

  private static void soilMapping(Upcalls.Arguments given) {
    long address = glGetBufferPointer(given.integer(0), GL_BUFFER_MAP_POINTER);
    if (address != 0 && (given.integer(3) & INVALIDATING) != 0) {
      MemoryUtil.memSet(address, 0xFF, given.pointer(2));
    }
  }

  private static void soilRenderbuffer(int format) {
    int attachment =
        switch (format) {
          case GL_STENCIL_INDEX8 -> GL_STENCIL_ATTACHMENT;
          case GL_DEPTH24_STENCIL8 -> GL_DEPTH_STENCIL_ATTACHMENT;
          case GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F ->
              GL_DEPTH_ATTACHMENT;
          default -> GL_COLOR_ATTACHMENT0;
        };
    int framebuffer = glGenFramebuffers();
    drawingInto(
        framebuffer,
        () -> {
          glFramebufferRenderbuffer(
              GL_DRAW_FRAMEBUFFER,
              attachment,
              GL_RENDERBUFFER,
              glGetInteger(GL_RENDERBUFFER_BINDING));
          soilAttachment(attachment);
        });
    glDeleteFramebuffers(framebuffer);
  }

  private static void soilInvalidated(Upcalls.Arguments given) {
    boolean read = given.integer(0) == GL_READ_FRAMEBUFFER;
    IntBuffer attachments = MemoryUtil.memIntBuffer(given.pointer(2), given.integer(1));
    drawingInto(
        glGetInteger(read ? GL_READ_FRAMEBUFFER_BINDING : GL_DRAW_FRAMEBUFFER_BINDING),
        () -> {
          while (attachments.hasRemaining()) {
            soilAttachment(attachments.get());
          }
        });
  }

  private static void soilAttachment(int attachment) {
    if (glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
      return;
    }
    switch (attachment) {
      case GL_STENCIL_ATTACHMENT -> glClearBufferiv(GL_STENCIL, 0, new int[] {STENCIL});
      case GL_DEPTH_ATTACHMENT -> glClearBufferfv(GL_DEPTH, 0, new float[] {0.3f});
      case GL_DEPTH_STENCIL_ATTACHMENT -> glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.3f, STENCIL);
      default -> glClearBufferfv(GL_COLOR, 0, new float[] {1, Float.NaN, 0.8f, 1});
    }
  }

  /** Runs clears with nothing masked, and puts the state back. */
  private static void drawingInto(int framebuffer, Runnable clears) {
    int bound = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
    int frontMask = glGetInteger(GL_STENCIL_WRITEMASK);
    int[] colorMask = new int[4];
    glGetIntegerv(GL_COLOR_WRITEMASK, colorMask);
    boolean scissors = glIsEnabled(GL_SCISSOR_TEST);
    Framebuffers.bind(GL_DRAW_FRAMEBUFFER, framebuffer);
    glStencilMaskSeparate(GL_FRONT, 0xFF);
    glColorMaski(0, true, true, true, true);
    glDisable(GL_SCISSOR_TEST);
    clears.run();
    if (scissors) {
      glEnable(GL_SCISSOR_TEST);
    }
    glColorMaski(0, colorMask[0] != 0, colorMask[1] != 0, colorMask[2] != 0, colorMask[3] != 0);
    glStencilMaskSeparate(GL_FRONT, frontMask);
    Framebuffers.bind(GL_DRAW_FRAMEBUFFER, bound);
  }

  private static void withRubbish(long bytes, LongConsumer use) {
    long address = MemoryUtil.nmemAllocChecked(bytes + Integer.BYTES);
    for (long offset = 0; offset < bytes; offset += Integer.BYTES) {
      MemoryUtil.memPutInt(address + offset, RUBBISH);
    }
    use.accept(address);
    MemoryUtil.nmemFree(address);
  }
}
