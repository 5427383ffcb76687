package dev.frisket.gl;

import dev.frisket.gl.device.WindowSystems;
import dev.frisket.natives.NativeLibrary;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A context on Windows. Any thread can make one, and a host's GLFW knows nothing of it. */
final class WglContext implements NativeContext {
  private final NativeLibrary wgl = WindowSystems.openGl();
  private final WglWindow window = WglWindow.shared();
  private final Anchor anchor;
  private final long handle;

  /**
   * A context of the share group that is never current, with which each new member shares. WGL
   * drivers refuse to share with a context that is current on another thread, as a member may be.
   */
  private record Anchor(long handle, AtomicInteger members) {}

  private WglContext(@Nullable Anchor group) {
    anchor = group != null ? group : new Anchor(create(0), new AtomicInteger());
    anchor.members().incrementAndGet();
    try {
      handle = create(anchor.handle());
    } catch (GlUnavailableException e) {
      leaveGroup();
      throw e;
    }
  }

  static NativeContext open() {
    return new WglContext(null);
  }

  @Override
  public String platform() {
    return "WGL";
  }

  @Override
  public NativeContext share() {
    return new WglContext(anchor);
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
    leaveGroup();
  }

  private long create(long shared) {
    return ContextTokens.ARB.create(
        wanted -> NativeLibrary.call(window.createContext(), window.device(), shared, wanted));
  }

  private void leaveGroup() {
    if (anchor.members().decrementAndGet() == 0) {
      wgl.call("wglDeleteContext", anchor.handle());
    }
  }
}
