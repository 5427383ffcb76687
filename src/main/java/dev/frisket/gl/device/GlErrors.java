package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL33C.glGetError;

import org.lwjgl.opengl.GL45C;

/**
 * Reports what the driver refuses. The error flags are read only after a failure has shown itself
 * in another way: they may hold the host's errors, and reading them stalls some drivers.
 */
public final class GlErrors {
  /** A lost context may report errors for ever. */
  private static final int MAX_FLAGS = 16;

  private GlErrors() {}

  /** Clears the flags and returns the first that was set, or {@code GL_NO_ERROR}. */
  public static int drain() {
    int first = glGetError();
    int error = first;
    for (int i = 0; error != GL_NO_ERROR && i < MAX_FLAGS; i++) {
      error = glGetError();
    }
    return first;
  }

  /**
   * Throws if the driver has dropped commands, for want of memory or because the context is lost.
   * Some say so only once the results are read.
   */
  public static void checkResults() {
    int error = drain();
    checkLoss(error);
    if (error == GL_OUT_OF_MEMORY) {
      throw outOfMemory("drawing");
    }
  }

  /** Clears the flags, and returns the exception for an allocation that the driver refused. */
  public static IllegalStateException refusal(String action) {
    checkLoss(drain());
    return outOfMemory(action);
  }

  /** Clears the flags, and returns the exception for a framebuffer that is not complete. */
  static IllegalStateException incomplete(int status, String action) {
    int error = drain();
    checkLoss(error);
    // An attachment that got no storage is an incomplete one.
    if (error == GL_OUT_OF_MEMORY || status == GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT) {
      return outOfMemory(action);
    }
    return new IllegalStateException(
        "the driver refused the formats or the samples (status 0x%X) while %s; use fewer samples, or another driver"
            .formatted(status, action));
  }

  private static void checkLoss(int error) {
    if (error == GL45C.GL_CONTEXT_LOST) {
      throw ContextLoss.report();
    }
    ContextLoss.check();
  }

  private static IllegalStateException outOfMemory(String action) {
    return new IllegalStateException(
        "OpenGL ran out of memory while " + action + "; use a smaller surface or fewer samples");
  }
}
