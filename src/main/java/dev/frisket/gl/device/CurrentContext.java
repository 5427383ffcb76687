package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetString;

import dev.frisket.gl.ContextLostException;
import dev.frisket.gl.GlUnavailableException;
import dev.frisket.natives.LwjglVersions;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.JNI;

/**
 * Remembers which context something was made in. Calling OpenGL without it would end the process in
 * native code, so every entry point checks first. It asks the window system, since LWJGL's record
 * outlives a context that the host has released or destroyed.
 */
public final class CurrentContext {
  private final GLCapabilities capabilities;
  private final long query;
  private final long handle;

  /** Ties itself to the calling thread's context. */
  public CurrentContext() {
    LwjglVersions.requireOpenGl();
    GLCapabilities found = capabilities();
    query = found == null ? 0 : WindowSystems.currentContextQuery();
    if (found == null || query == 0) {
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
    handle = JNI.callP(query);
  }

  /** Returns whether the context is current on the calling thread. */
  public boolean isCurrent() {
    return capabilities() == capabilities && JNI.callP(query) == handle;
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

  /** Also refuses a context that has been found lost, in which things can only be closed. */
  public void requireAlive() {
    require();
    if (ContextLoss.isKnown(capabilities)) {
      throw new ContextLostException();
    }
  }

  private static @Nullable GLCapabilities capabilities() {
    try {
      return GL.getCapabilities();
    } catch (IllegalStateException | LinkageError e) {
      return null;
    }
  }
}
