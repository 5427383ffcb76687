package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL33C.glGetError;

/** Turns OpenGL's error flags into exceptions. */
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

  /** Throws if a flag is set; {@code action} completes "while". */
  public static void check(String action) {
    int error = drain();
    if (error == GL_OUT_OF_MEMORY) {
      throw outOfMemory(action);
    }
    if (error != GL_NO_ERROR) {
      throw new IllegalStateException(
          "OpenGL error 0x0" + Integer.toHexString(error) + " while " + action);
    }
  }

  /** Returns the exception for an allocation that the driver refused. */
  public static IllegalStateException outOfMemory(String action) {
    return new IllegalStateException(
        "OpenGL ran out of memory while " + action + "; use a smaller surface or fewer samples");
  }
}
