package dev.frisket.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.frisket.gl.device.WindowSystems;
import dev.frisket.natives.NativeLibrary;
import org.lwjgl.opengl.GL;

/** A compatibility context, as GLFW makes by default. The test is skipped where there is none. */
public final class CompatibilityContext implements AutoCloseable {
  private final NativeLibrary egl;
  private final long display;
  private final long context;

  /** Opens one on the tests' driver, and makes it current. */
  public CompatibilityContext() {
    assumeTrue(Gpu.context().driver().platform().startsWith("EGL"));
    egl = WindowSystems.egl();
    display = egl.call("eglGetCurrentDisplay");
    Gpu.context().release();
    context = egl.call("eglCreateContext", display, 0, 0, 0);
    egl.call("eglMakeCurrent", display, 0, 0, context);
    boolean recent = GL.createCapabilities().OpenGL33;
    if (!recent) {
      close();
    }
    assumeTrue(recent);
  }

  @Override
  public void close() {
    egl.call("eglMakeCurrent", display, 0, 0, 0);
    egl.call("eglDestroyContext", display, context);
    GL.setCapabilities(null);
  }
}
