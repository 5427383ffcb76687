package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_MAP_UNSYNCHRONIZED_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glMapBufferRange;
import static org.lwjgl.opengl.GL33C.glUnmapBuffer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.ARBBufferStorage;

/**
 * A buffer object that the CPU fills and the GPU then reads, as vertices, pixels or the source of a
 * copy. Its methods bind {@code GL_COPY_READ_BUFFER}.
 */
public final class StagingBuffer {
  private static final int PERSISTENT =
      GL_MAP_WRITE_BIT
          | ARBBufferStorage.GL_MAP_PERSISTENT_BIT
          | ARBBufferStorage.GL_MAP_COHERENT_BIT;

  /** The ring's fence has shown that the GPU is done with the old contents. */
  private static final int ONCE = GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

  private final int id = glGenBuffers();
  private final int capacity;
  private final boolean persistent;
  private @Nullable ByteBuffer memory;
  private boolean mapped;

  /** Set while the GPU may still be reading. */
  long fence;

  int token;

  StagingBuffer(int capacity, boolean persistent) {
    this.capacity = capacity;
    this.persistent = persistent;
    glBindBuffer(GL_COPY_READ_BUFFER, id);
    if (persistent) {
      ARBBufferStorage.glBufferStorage(GL_COPY_READ_BUFFER, capacity, PERSISTENT);
    } else {
      glBufferData(GL_COPY_READ_BUFFER, capacity, GL_STREAM_DRAW);
    }
  }

  /** Returns the buffer object's name. */
  public int id() {
    return id;
  }

  /** Returns the memory to write, in native order and as long as was asked for. */
  public ByteBuffer memory() {
    if (memory == null || !mapped) {
      throw new IllegalStateException("this staging buffer is not mapped");
    }
    return memory;
  }

  /** Ends the writing. OpenGL may read the buffer only after this. */
  public void unmap() {
    if (mapped && !persistent) {
      glBindBuffer(GL_COPY_READ_BUFFER, id);
      glUnmapBuffer(GL_COPY_READ_BUFFER);
      mapped = false;
    }
  }

  int capacity() {
    return capacity;
  }

  /** Returns whether the driver had the memory. */
  boolean map(int bytes) {
    if (!mapped) {
      glBindBuffer(GL_COPY_READ_BUFFER, id);
      // A driver may copy back all that was mapped, so map no more than will be written.
      memory =
          persistent
              ? glMapBufferRange(GL_COPY_READ_BUFFER, 0, capacity, PERSISTENT)
              : glMapBufferRange(GL_COPY_READ_BUFFER, 0, Math.max(bytes, 1), ONCE, memory);
      mapped = memory != null;
    }
    if (mapped) {
      memory().order(ByteOrder.nativeOrder()).clear().limit(bytes);
    }
    return mapped;
  }

  void delete() {
    glDeleteBuffers(id);
    mapped = false;
  }
}
