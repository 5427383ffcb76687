package dev.frisket.gl;

import static org.lwjgl.system.MemoryUtil.memAddress;

import dev.frisket.gl.device.WindowSystems;
import dev.frisket.natives.NativeLibrary;
import dev.frisket.natives.Upcalls;
import java.nio.IntBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A context on an X server, for a system without EGL. It draws to a pbuffer, not a window. */
final class GlxContext implements NativeContext {
  // GLX's tokens.
  private static final int DRAWABLE_TYPE = 0x8010;
  private static final int PBUFFER_BIT = 4;
  private static final int PBUFFER_HEIGHT = 0x8040;
  private static final int PBUFFER_WIDTH = 0x8041;

  /** Guards the connection, which is one for all contexts and stays open. */
  private static final Object LOCK = new Object();

  private static long display;
  private static long ignoreErrors;

  private final NativeLibrary x11 = NativeLibrary.load("libX11.so.6");
  private final NativeLibrary glx = WindowSystems.openGl();
  private final long handle;
  private final long pbuffer;

  private GlxContext(long shared) {
    synchronized (LOCK) {
      connect();
      try (MemoryStack stack = MemoryStack.stackPush()) {
        long config = config(stack);
        handle = ContextTokens.ARB.create(wanted -> create(config, shared, wanted));
        long size = memAddress(stack.ints(PBUFFER_WIDTH, 1, PBUFFER_HEIGHT, 1, 0));
        pbuffer = glx.call("glXCreatePbuffer", display, config, size);
      }
    }
  }

  static NativeContext open() {
    return new GlxContext(0);
  }

  @Override
  public String platform() {
    return "GLX";
  }

  @Override
  public NativeContext share() {
    return new GlxContext(handle);
  }

  @Override
  public boolean makeCurrent() {
    synchronized (LOCK) {
      return glx.callInt("glXMakeContextCurrent", display, pbuffer, pbuffer, handle) != 0;
    }
  }

  @Override
  public boolean isCurrent() {
    return glx.call("glXGetCurrentContext") == handle;
  }

  @Override
  public void release() {
    synchronized (LOCK) {
      glx.call("glXMakeContextCurrent", display, 0, 0, 0);
    }
  }

  @Override
  public void destroy() {
    synchronized (LOCK) {
      glx.call("glXDestroyContext", display, handle);
      glx.call("glXDestroyPbuffer", display, pbuffer);
    }
  }

  private void connect() {
    if (display == 0) {
      x11.call("XInitThreads");
      display = x11.call("XOpenDisplay", 0);
      if (display == 0) {
        throw new GlUnavailableException("no display");
      }
      ignoreErrors = Upcalls.create("i(pp)", error -> error.answer(0));
    }
  }

  private long config(MemoryStack stack) {
    long wanted = memAddress(stack.ints(DRAWABLE_TYPE, PBUFFER_BIT, 0));
    IntBuffer count = stack.ints(0);
    int screen = x11.callInt("XDefaultScreen", display);
    long configs = glx.call("glXChooseFBConfig", display, screen, wanted, memAddress(count));
    if (configs == 0) {
      throw new GlUnavailableException("the X server has no OpenGL");
    }
    long first = MemoryUtil.memGetAddress(configs);
    x11.call("XFree", configs);
    return first;
  }

  /** A refusal comes as an X error, which by default ends the process. */
  private long create(long config, long shared, long wanted) {
    long hostHandler = x11.call("XSetErrorHandler", ignoreErrors);
    try {
      return glx.call("glXCreateContextAttribsARB", display, config, shared, 1, wanted);
    } finally {
      x11.call("XSync", display, 0);
      x11.call("XSetErrorHandler", hostHandler);
    }
  }
}
