package dev.frisket.gl;

import dev.frisket.gl.device.WindowSystems;
import dev.frisket.natives.NativeLibrary;

/** A context on Windows. Any thread can make one, and a host's GLFW knows nothing of it. */
final class WglContext implements NativeContext {
  private final NativeLibrary wgl = WindowSystems.openGl();
  private final WglWindow window = WglWindow.shared();
  private final long handle;

  private WglContext(long shared) {
    handle =
        ContextTokens.ARB.create(
            wanted -> NativeLibrary.call(window.createContext(), window.device(), shared, wanted));
  }

  static NativeContext open() {
    return new WglContext(0);
  }

  @Override
  public String platform() {
    return "WGL";
  }

  @Override
  public NativeContext share() {
    return new WglContext(handle);
  }

  @Override
  public boolean makeCurrent() {
    return wgl.callInt("wglMakeCurrent", window.device(), handle) != 0;
  }

  @Override
  public boolean isCurrent() {
    return wgl.call("wglGetCurrentContext") == handle;
  }

  @Override
  public void release() {
    wgl.call("wglMakeCurrent", 0, 0);
  }

  @Override
  public void destroy() {
    wgl.call("wglDeleteContext", handle);
  }
}
