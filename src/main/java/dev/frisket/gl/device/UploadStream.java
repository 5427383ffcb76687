package dev.frisket.gl.device;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays the uploads of frames end to end in one staging buffer. A buffer goes back to the ring, for
 * one fence, when it has no room for another frame like the last. So a steady frame touches one
 * buffer and costs at most one fence, however many passes it has.
 */
public final class UploadStream implements AutoCloseable {
  /** A range of a staging buffer. Write it and unmap it before asking for the next. */
  public final class Upload implements AutoCloseable {
    private final StagingBuffer buffer;
    private final int offset;

    private Upload(StagingBuffer buffer, int offset) {
      this.buffer = buffer;
      this.offset = offset;
    }

    /** Returns the buffer object's name. */
    public int id() {
      return buffer.id();
    }

    /** Returns where the range starts in the buffer object. */
    public long offset() {
      return offset;
    }

    /** Returns the memory to write, in native order and as long as was asked for. */
    public ByteBuffer memory() {
      return buffer.memory();
    }

    /** Ends the writing. OpenGL may read the range only after this. */
    public void unmap() {
      buffer.unmap();
    }

    /** Says that all commands which read the range have been issued. */
    @Override
    public void close() {
      if (--open == 0) {
        releaseFull();
      }
    }
  }

  /** What {@code glMapBufferRange} promises, and more than any vertex or texel needs. */
  private static final int ALIGNMENT = 64;

  private static final int MIN_BYTES = 1 << 20;

  /** A larger frame takes several buffers in turn, so that the ring can bound their memory. */
  private static final int MAX_BYTES = 24 << 20;

  private final StagingRing ring;

  /** Those whose fence must wait for the commands of an upload that is still open. */
  private final List<StagingBuffer> full = new ArrayList<>();

  private @Nullable StagingBuffer current;
  private long used;
  private int open;
  private long frameBytes;
  private long lastFrameBytes;

  UploadStream(StagingRing ring) {
    this.ring = ring;
  }

  /** Returns a mapped range of the given size. */
  public Upload begin(int bytes) {
    long aligned = (Math.max(bytes, 1L) + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    frameBytes += aligned;
    if (current == null || used + aligned > current.capacity()) {
      retireCurrent();
      long expected = Math.max(MIN_BYTES, 2 * Math.max(frameBytes, lastFrameBytes));
      current = ring.take(Math.max(bytes, (int) Math.min(expected, MAX_BYTES)));
    }
    ring.map(current, (int) used, bytes);
    var upload = new Upload(current, (int) used);
    used += aligned;
    open++;
    return upload;
  }

  /** Ends a frame, and with it any upload that a failure left open. */
  public void endFrame() {
    lastFrameBytes = frameBytes;
    frameBytes = 0;
    open = 0;
    // The next frame may be somewhat larger.
    if (current != null && used + lastFrameBytes * 5 / 4 > current.capacity()) {
      retireCurrent();
    }
    releaseFull();
  }

  @Override
  public void close() {
    open = 0;
    retireCurrent();
  }

  private void retireCurrent() {
    if (current != null) {
      full.add(current);
      current = null;
    }
    used = 0;
    if (open == 0) {
      releaseFull();
    }
  }

  private void releaseFull() {
    while (!full.isEmpty()) {
      ring.release(full.remove(0));
    }
  }
}
