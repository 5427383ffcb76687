package dev.frisket.gl.device;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands out staging buffers and takes them back behind a fence, so that uploads never wait for the
 * GPU unless it falls a whole ring behind. Each return yields a token, which passes when the GPU
 * has run all commands before it.
 */
public final class StagingRing implements AutoCloseable {
  private static final int MIN_CAPACITY = 1 << 16;
  private static final int MAX_IN_FLIGHT = 64;
  private static final long MAX_BYTES = 64L << 20;
  private static final long WAIT_NANOS = 1_000_000_000;

  private final boolean persistent;
  private final Counters counters;
  private final ArrayDeque<StagingBuffer> inFlight = new ArrayDeque<>();
  private final List<StagingBuffer> free = new ArrayList<>();
  private long bytesHeld;
  private int lastIssued;
  private int lastPassed;

  /** Creates an empty ring, whose buffers stay mapped if {@code persistent}. */
  public StagingRing(boolean persistent, Counters counters) {
    this(persistent, counters, 0);
  }

  StagingRing(boolean persistent, Counters counters, int lastToken) {
    this.persistent = persistent;
    this.counters = counters;
    lastIssued = lastToken;
    lastPassed = lastToken;
  }

  /** Returns a mapped buffer of at least the given size, which is the caller's until released. */
  public StagingBuffer acquire(int bytes) {
    StagingBuffer buffer = take(bytes);
    try {
      map(buffer, 0, bytes);
    } catch (IllegalStateException e) {
      delete(buffer);
      throw e;
    }
    return buffer;
  }

  /** Returns a buffer of at least the given size, of which nothing is mapped yet. */
  StagingBuffer take(int bytes) {
    boolean preparing = counters.setPreparing(false);
    reclaim();
    while (inFlight.size() >= MAX_IN_FLIGHT || (bytesHeld > MAX_BYTES && !inFlight.isEmpty())) {
      waitFor(inFlight.element().token);
    }
    StagingBuffer buffer = takeFree(bytes);
    counters.setPreparing(preparing);
    return buffer;
  }

  /** Makes a range of a buffer, which the GPU has not been told to read, its memory to write. */
  void map(StagingBuffer buffer, int offset, int bytes) {
    if (!buffer.map(offset, bytes)) {
      throw GlErrors.refusal("staging " + bytes + " bytes");
    }
    counters.uploadedBytes += bytes;
  }

  /** Takes a buffer back once the commands that read it have been issued, and returns a token. */
  public int release(StagingBuffer buffer) {
    buffer.unmap();
    lastIssued = lastIssued == -1 ? 1 : lastIssued + 1;
    buffer.token = lastIssued;
    buffer.fence = Fence.insert();
    inFlight.add(buffer);
    return lastIssued;
  }

  /** Returns the token of the last buffer that was taken back. */
  public int lastToken() {
    return lastIssued;
  }

  /** Returns whether a token has passed, without waiting. Tokens wrap round and are never 0. */
  public boolean hasPassed(int token) {
    reclaim();
    return lastPassed - token >= 0;
  }

  /** Blocks until a token has passed. */
  public void waitFor(int token) {
    while (lastPassed - token < 0 && !inFlight.isEmpty()) {
      retireOldest(WAIT_NANOS);
    }
  }

  @Override
  public void close() {
    // OpenGL keeps a deleted buffer alive for the commands that still read it.
    for (StagingBuffer buffer : inFlight) {
      buffer.fence().close();
      buffer.delete();
    }
    free.forEach(StagingBuffer::delete);
    inFlight.clear();
    free.clear();
  }

  private void reclaim() {
    boolean retired = true;
    while (retired && !inFlight.isEmpty()) {
      retired = retireOldest(0);
    }
  }

  private boolean retireOldest(long timeoutNanos) {
    Fence fence = inFlight.element().fence();
    if (!fence.await(timeoutNanos)) {
      return false;
    }
    fence.close();
    StagingBuffer buffer = inFlight.remove();
    lastPassed = buffer.token;
    if (bytesHeld > MAX_BYTES) {
      delete(buffer);
    } else {
      free.add(buffer);
    }
    return true;
  }

  /** Takes the smallest free buffer that is large enough, or trades a free one for a larger. */
  private StagingBuffer takeFree(int bytes) {
    int best = -1;
    for (int i = 0; i < free.size(); i++) {
      int capacity = free.get(i).capacity();
      if (capacity >= bytes && (best < 0 || capacity < free.get(best).capacity())) {
        best = i;
      }
    }
    if (best >= 0) {
      return free.remove(best);
    }
    if (!free.isEmpty()) {
      delete(free.remove(0));
    }
    int capacity = Math.max(MIN_CAPACITY, Math.max(bytes, bytes + bytes / 4));
    bytesHeld += capacity;
    return new StagingBuffer(capacity, persistent);
  }

  private void delete(StagingBuffer buffer) {
    bytesHeld -= buffer.capacity();
    buffer.delete();
  }
}
