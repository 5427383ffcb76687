package dev.frisket.chromium.image;

import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_READ_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glCompressedTexImage2D;
import static org.lwjgl.opengl.GL33C.glCompressedTexSubImage2D;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glMapBufferRange;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;
import static org.lwjgl.opengl.GL33C.glUnmapBuffer;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Borrowed;
import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.MappedBuffers;
import dev.frisket.chromium.core.Refusal;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** An image's pixels in a buffer object, from which textures are filled on the GPU's side. */
final class BufferImage {
  /** A caller's memory that an image stands for. */
  record Client(ByteBuffer memory, int rowBytes, PixelLayout layout) {}

  final int width;
  final int height;
  final ImageFormat format;
  final boolean mappable;

  private final @Nullable Client client;
  private final PixelLayout layout;

  /** The size of a row without padding. */
  private final int dataBytes;

  private final int rowBytes;
  private final int bytes;
  private final int buffer;
  private MappedBuffers.@Nullable Loan loan;
  private boolean writing;

  /** Whether a texture was bound during the mapping, and so has no pixels yet. */
  private boolean awaited;

  BufferImage(
      int width,
      int height,
      ImageFormat format,
      boolean mappable,
      @Nullable Client client,
      ErrorFlags errors) {
    this.width = width;
    this.height = height;
    this.format = format;
    this.mappable = mappable;
    this.client = client;
    layout = client == null ? format.layout() : client.layout;
    dataBytes = format.units(width) * layout.bytes();
    rowBytes = (dataBytes + ImageFormat.ALIGNMENT - 1) & -ImageFormat.ALIGNMENT;
    bytes = Arguments.bufferSize((double) rowBytes * format.units(height));
    if (client != null) {
      requireRoom(client);
    }
    buffer = glGenBuffers();
    ByteBuffer zeros = MemoryUtil.memCalloc(bytes);
    try (var state = new Borrowed()) {
      state.buffer(GL_COPY_WRITE_BUFFER, buffer);
      errors.check(
          "an image of " + bytes + " bytes",
          () -> glBufferData(GL_COPY_WRITE_BUFFER, zeros, GL_STREAM_DRAW));
    } catch (Refusal e) {
      glDeleteBuffers(buffer);
      throw e;
    } finally {
      MemoryUtil.nmemFree(MemoryUtil.memAddress(zeros));
    }
  }

  int rowBytes() {
    return client == null ? rowBytes : client.rowBytes;
  }

  boolean isMapped() {
    return loan != null;
  }

  ByteBuffer map(boolean read, boolean write, MappedBuffers mapped) {
    int access = (read || mapped.copies() ? GL_MAP_READ_BIT : 0) | (write ? GL_MAP_WRITE_BIT : 0);
    MappedBuffers.Loan begun = mapped.begin(mapBuffer(access), true);
    loan = begun;
    writing = write;
    awaited = false;
    return begun.memory();
  }

  /** Ends the mapping, if there is one, and returns whether textures need the pixels. */
  boolean unmap(MappedBuffers mapped) {
    if (loan == null) {
      return false;
    }
    mapped.end(loan, writing);
    loan = null;
    unmapBuffer();
    return writing || awaited;
  }

  /** Gives the bound texture this image's size and, unless it is mapped, its pixels. */
  void define(int target, ImageFormat shown) {
    if (client != null) {
      readClient(client);
    }
    awaited = isMapped();
    try (var state = new Borrowed()) {
      state.unpackFrom(isMapped() ? 0 : buffer, ImageFormat.ALIGNMENT);
      if (format.isCompressed()) {
        glCompressedTexImage2D(target, 0, shown.internal, width, height, 0, bytes, 0);
      } else {
        glTexImage2D(
            target,
            0,
            layout.internalAs(shown),
            width,
            height,
            0,
            layout.format(),
            layout.type(),
            0L);
      }
    }
  }

  /** Copies the pixels into a bound texture that {@link #define} has prepared. */
  void update(int target) {
    try (var state = new Borrowed()) {
      state.unpackFrom(buffer, ImageFormat.ALIGNMENT);
      if (format.isCompressed()) {
        glCompressedTexSubImage2D(target, 0, 0, 0, width, height, format.internal, bytes, 0);
      } else {
        glTexSubImage2D(target, 0, 0, 0, width, height, layout.format(), layout.type(), 0L);
      }
    }
  }

  void delete(MappedBuffers mapped) {
    unmap(mapped);
    glDeleteBuffers(buffer);
  }

  private void requireRoom(Client given) {
    if (given.rowBytes < dataBytes) {
      throw Refusal.badValue(
          "the client buffer's rows have "
              + given.rowBytes
              + " bytes, and this width needs "
              + dataBytes);
    }
    Arguments.holding(
        "the client buffer",
        given.memory,
        (long) given.rowBytes * (format.units(height) - 1) + dataBytes);
  }

  private void readClient(Client from) {
    ByteBuffer mapped = mapBuffer(GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT);
    for (int row = 0; row < format.units(height); row++) {
      mapped.put(row * rowBytes, from.memory, row * from.rowBytes, dataBytes);
    }
    unmapBuffer();
  }

  private ByteBuffer mapBuffer(int access) {
    try (var state = new Borrowed()) {
      state.buffer(GL_COPY_WRITE_BUFFER, buffer);
      ByteBuffer mapped = glMapBufferRange(GL_COPY_WRITE_BUFFER, 0, bytes, access);
      if (mapped == null) {
        throw Refusal.outOfMemory(
            "the driver could not map " + bytes + " bytes; use a smaller image");
      }
      return mapped;
    }
  }

  private void unmapBuffer() {
    try (var state = new Borrowed()) {
      state.buffer(GL_COPY_WRITE_BUFFER, buffer);
      glUnmapBuffer(GL_COPY_WRITE_BUFFER);
    }
  }
}
