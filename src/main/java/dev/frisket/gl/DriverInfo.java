package dev.frisket.gl;

import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_VENDOR;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetString;

import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.Limits;

/** The driver behind a context, and its limits. */
public final class DriverInfo {
  private final String platform;
  private final String vendor = String.valueOf(glGetString(GL_VENDOR));
  private final String renderer = String.valueOf(glGetString(GL_RENDERER));
  private final String version = String.valueOf(glGetString(GL_VERSION));
  private final Limits limits = Limits.query();
  private final boolean es = Dialect.isEs();

  DriverInfo(String platform) {
    this.platform = platform;
  }

  /** Returns how the context was made, such as "EGL surfaceless". */
  public String platform() {
    return platform;
  }

  /** Returns the driver's maker. */
  public String vendor() {
    return vendor;
  }

  /** Returns the name of the GPU, or of the software that stands in for one. */
  public String renderer() {
    return renderer;
  }

  /** Returns the OpenGL version, with the driver's own. */
  public String version() {
    return version;
  }

  /** Returns whether the context is OpenGL ES, and not desktop OpenGL. */
  public boolean isEs() {
    return es;
  }

  /** Returns the most samples per pixel that the driver offers. More are supersampled. */
  public int maxSamples() {
    return limits.maxSamples();
  }

  /** Returns the longest side of a surface, in pixels. */
  public int maxSize() {
    return limits.maxSize();
  }

  @Override
  public String toString() {
    // The version of OpenGL ES starts with that name.
    return renderer + (es ? ", " : ", OpenGL ") + version + ", " + platform;
  }
}
