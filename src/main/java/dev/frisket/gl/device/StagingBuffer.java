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
import java.util.Objects;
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
  private @Nullable ByteBuffer mapping;
  private @Nullable ByteBuffer memory;

  /** Set while the GPU may still be reading. */
  @Nullable Fence fence;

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
    if (memory == null || mapping == null) {
      throw new IllegalStateException("this staging buffer is not mapped");
    }
    return memory;
  }

  /** Ends the writing. OpenGL may read the buffer only after this. */
  public void unmap() {
    if (mapping != null && !persistent) {
      glBindBuffer(GL_COPY_READ_BUFFER, id);
      glUnmapBuffer(GL_COPY_READ_BUFFER);
      mapping = null;
    }
  }

  Fence fence() {
    return Objects.requireNonNull(fence);
  }

  int capacity() {
    return capacity;
  }

  /** Makes a range the memory to write, and returns whether the driver had it. */
  boolean map(int offset, int bytes) {
    unmap();
    if (mapping == null) {
      glBindBuffer(GL_COPY_READ_BUFFER, id);
      // A driver may copy back all that was mapped, so map no more than will be written.
      mapping =
          persistent
              ? glMapBufferRange(GL_COPY_READ_BUFFER, 0, capacity, PERSISTENT)
              : glMapBufferRange(GL_COPY_READ_BUFFER, offset, Math.max(bytes, 1), ONCE);
    }
    if (mapping != null) {
      memory = mapping.slice(persistent ? offset : 0, bytes).order(ByteOrder.nativeOrder());
    }
    return mapping != null;
  }

  void delete() {
    glDeleteBuffers(id);
    mapping = null;
  }
}
