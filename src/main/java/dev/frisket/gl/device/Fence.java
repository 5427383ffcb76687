package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_SYNC_FLUSH_COMMANDS_BIT;
import static org.lwjgl.opengl.GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_TIMEOUT_EXPIRED;
import static org.lwjgl.opengl.GL33C.GL_TIMEOUT_IGNORED;
import static org.lwjgl.opengl.GL33C.GL_WAIT_FAILED;
import static org.lwjgl.opengl.GL33C.glClientWaitSync;
import static org.lwjgl.opengl.GL33C.glDeleteSync;
import static org.lwjgl.opengl.GL33C.glFenceSync;
import static org.lwjgl.opengl.GL33C.glWaitSync;

import dev.frisket.gl.ContextLostException;

/** A place in a context's stream of commands, which passes once the GPU has run all before it. */
public final class Fence implements AutoCloseable {
  private final long sync;

  private Fence(long sync) {
    this.sync = sync;
  }

  /** Puts a fence after the commands issued so far. */
  public static Fence insert() {
    LlvmpipeScenes.end();
    long sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (sync == 0) {
      throw GlErrors.refusal("making a fence");
    }
    return new Fence(sync);
  }

  /**
   * Waits for up to so long, which may be 0, and returns whether the fence has passed.
   *
   * @throws ContextLostException if it never will
   */
  public boolean await(long nanos) {
    int outcome = glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, nanos);
    if (outcome == GL_WAIT_FAILED) {
      throw ContextLoss.report();
    }
    return outcome != GL_TIMEOUT_EXPIRED;
  }

  /** Makes the current context's later commands wait for the fence, and returns at once. */
  public void awaitOnGpu() {
    glWaitSync(sync, 0, GL_TIMEOUT_IGNORED);
  }

  @Override
  public void close() {
    glDeleteSync(sync);
  }
}
