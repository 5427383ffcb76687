package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.glGetError;

import dev.frisket.gl.device.GlErrors;
import java.util.ArrayDeque;

/** One context's pending errors: Frisket's own, oldest first, and then the driver's. */
public final class ErrorFlags {
  private final ArrayDeque<Integer> pending = new ArrayDeque<>();

  /** Starts with no flag set. */
  public ErrorFlags() {}

  /** Sets an error's flag. As in OpenGL, a flag that is set does not count twice. */
  public void raise(int error) {
    if (error != GL_NO_ERROR && !pending.contains(error)) {
      pending.add(error);
    }
  }

  /** Clears one flag and returns it. */
  public int take() {
    return pending.isEmpty() ? glGetError() : pending.remove();
  }

  /**
   * Runs calls whose arguments only the driver can judge, and turns its error into a refusal. An
   * error that the driver held before is kept for {@link #take}.
   */
  public void check(String action, Runnable calls) {
    raise(GlErrors.drain());
    calls.run();
    int error = GlErrors.drain();
    if (error != GL_NO_ERROR) {
      throw new Refusal(error, "the driver refused " + action);
    }
  }
}
