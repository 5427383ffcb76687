package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.opengl.GL33C.nglGetString;

import dev.frisket.gl.GlUnavailableException;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Remembers which context something was made in. Calling OpenGL without it would end the process in
 * native code, so every entry point checks first.
 */
public final class CurrentContext {
  private final GLCapabilities capabilities;

  /** Ties itself to the calling thread's context. */
  public CurrentContext() {
    GLCapabilities found = find();
    if (found == null) {
      throw new IllegalStateException(
          "this thread has no OpenGL context; open GlContext.headless(), or make your own current"
              + " and call GL.createCapabilities()");
    }
    if (!found.OpenGL33) {
      throw new GlUnavailableException(
          "Frisket needs OpenGL 3.3, and this context has "
              + glGetString(GL_VERSION)
              + "; ask for a 3.3 core profile");
    }
    capabilities = found;
  }

  /** Returns whether the context is current on the calling thread. */
  public boolean isCurrent() {
    return find() == capabilities;
  }

  /** Refuses to go on unless the context is current on the calling thread. */
  public void require() {
    if (!isCurrent()) {
      throw new IllegalStateException(
          "the OpenGL context that this was made in is not current on thread \""
              + Thread.currentThread().getName()
              + "\"; make it current first, or use this on that context's thread");
    }
  }

  private static @Nullable GLCapabilities find() {
    try {
      GLCapabilities found = GL.getCapabilities();
      // LWJGL's record outlives a context that the host has released or destroyed.
      return nglGetString(GL_VERSION) == 0 ? null : found;
    } catch (IllegalStateException | LinkageError e) {
      return null;
    }
  }
}
