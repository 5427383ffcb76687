package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.glGetError;

import dev.frisket.gl.device.GlErrors;
import java.util.ArrayDeque;

/** One context's pending errors: Frisket's own, oldest first, and then the driver's. */
public final class ErrorFlags {
  private final ArrayDeque<Integer> pending = new ArrayDeque<>();

  private boolean throwing;

  /** Starts with no flag set. */
  public ErrorFlags() {}

  /** Returns whether errors are thrown in place of setting flags. */
  public boolean isThrowing() {
    return throwing;
  }

  /** Chooses between throwing and flags. */
  public void setThrowing(boolean throwing) {
    this.throwing = throwing;
  }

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

  /** Runs OpenGL calls and returns their error. One that the driver held before stays pending. */
  public int of(Runnable calls) {
    raise(GlErrors.drain());
    calls.run();
    return GlErrors.drain();
  }

  /** Runs calls whose arguments only the driver can judge, and turns its error into a refusal. */
  public void check(String action, Runnable calls) {
    int error = of(calls);
    if (error != GL_NO_ERROR) {
      throw new Refusal(error, "the driver refused " + action);
    }
  }

  /** The same in throwing mode. Otherwise the driver keeps its flag, as reading that can stall. */
  public void forward(String action, Runnable calls) {
    if (throwing) {
      check(action, calls);
    } else {
      calls.run();
    }
  }
}
