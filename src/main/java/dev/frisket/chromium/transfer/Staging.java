package dev.frisket.chromium.transfer;

import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;

import dev.frisket.chromium.core.Borrowed;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.gl.device.StagingBuffer;
import dev.frisket.gl.device.StagingRing;

/** The staging ring, for use among the caller's bindings. */
public final class Staging {
  private final StagingRing ring;

  /** Wraps a ring. */
  public Staging(StagingRing ring) {
    this.ring = ring;
  }

  /** Returns whether an upload's token has passed. Token 0 stands for no upload. */
  public boolean hasPassed(int token) {
    return token == 0 || ring.hasPassed(token);
  }

  /** Blocks until an upload's token has passed. */
  public void waitFor(int token) {
    if (token != 0) {
      ring.waitFor(token);
    }
  }

  /** Blocks until all uploads are done. */
  public void waitForAll() {
    ring.waitFor(ring.lastToken());
  }

  StagingBuffer acquire(int bytes) {
    try (var state = new Borrowed()) {
      state.buffer(GL_COPY_READ_BUFFER, 0);
      return ring.acquire(bytes);
    } catch (IllegalStateException e) {
      throw Refusal.outOfMemory(
          "the driver could not stage " + bytes + " bytes; upload smaller parts");
    }
  }

  /** Unmaps a buffer, issues the commands that read it, gives it back and returns its token. */
  int submit(StagingBuffer buffer, Runnable commands) {
    try (var state = new Borrowed()) {
      state.buffer(GL_COPY_READ_BUFFER, 0);
      buffer.unmap();
    }
    int token;
    try {
      commands.run();
    } finally {
      token = ring.release(buffer);
    }
    return token;
  }
}
