package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_UNSYNCHRONIZED_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glMapBufferRange;
import static org.lwjgl.opengl.GL33C.glUnmapBuffer;

import dev.frisket.chromium.core.Refusal;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * Writes to a part of a buffer that no draw has read, without waiting for those that read the rest.
 */
final class Appending {
  private static final int ACCESS =
      GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

  private Appending() {}

  /** Lets a writer fill a range. */
  static void write(
      CallerState caller, int buffer, long offset, long bytes, Consumer<ByteBuffer> writer) {
    caller.borrow();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    ByteBuffer mapped = glMapBufferRange(GL_ARRAY_BUFFER, offset, bytes, ACCESS);
    if (mapped == null) {
      throw Refusal.outOfMemory(
          "the driver has no room for " + bytes + " bytes of a path; simplify it");
    }
    writer.accept(mapped);
    glUnmapBuffer(GL_ARRAY_BUFFER);
  }
}
