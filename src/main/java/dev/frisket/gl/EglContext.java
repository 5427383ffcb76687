package dev.frisket.gl;

import static org.lwjgl.system.MemoryUtil.memAddress;

import dev.frisket.gl.device.WindowSystems;
import dev.frisket.natives.NativeLibrary;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A context with no window and no display server. */
final class EglContext implements NativeContext {
  // EGL's tokens.
  private static final int NONE = 0x3038;
  private static final int SURFACE_TYPE = 0x3033;
  private static final int RENDERABLE_TYPE = 0x3040;
  private static final int EXTENSIONS = 0x3055;
  private static final int OPENGL_API = 0x30A2;
  private static final int OPENGL_ES_API = 0x30A0;
  private static final int OPENGL_BIT = 8;
  private static final int OPENGL_ES3_BIT = 0x40;
  private static final int PLATFORM_DEVICE = 0x313F;
  private static final int PLATFORM_SURFACELESS = 0x31DD;
  private static final ContextTokens TOKENS =
      new ContextTokens(0x3098, 0x30FB, 0x30FD, 0x31BD, 0x31BF, NONE);

  private static final int MAX_DEVICES = 16;

  private final NativeLibrary egl = WindowSystems.egl();
  private final String platform;
  private final Api api;
  private final long display;
  private final long handle;

  private EglContext(String platform, Api api, long display, long shared) {
    this.api = api;
    this.platform = platform;
    this.display = display;
    bindApi();
    long config = config();
    handle =
        TOKENS.create(api, wanted -> egl.call("eglCreateContext", display, config, shared, wanted));
  }

  /** Returns the GPUs, or else what stands in for one in software. */
  static List<Long> devices(boolean software) {
    var found = new ArrayList<Long>();
    long query = extension("eglQueryDevicesEXT");
    long describe = extension("eglQueryDeviceStringEXT");
    if (query == 0 || describe == 0) {
      return found;
    }
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer devices = stack.callocPointer(MAX_DEVICES);
      IntBuffer count = stack.ints(0);
      NativeLibrary.call(query, MAX_DEVICES, devices.address(), memAddress(count));
      for (int i = 0; i < count.get(0); i++) {
        String traits =
            MemoryUtil.memASCIISafe(NativeLibrary.call(describe, devices.get(i), EXTENSIONS));
        if (traits != null && traits.contains("EGL_MESA_device_software") == software) {
          found.add(devices.get(i));
        }
      }
    }
    return found;
  }

  static NativeContext on(long device, Api api) {
    return open("EGL device", api, display(PLATFORM_DEVICE, device));
  }

  /** Opens Mesa's default driver, which is a software one where there is no GPU. */
  static NativeContext surfaceless(Api api) {
    return open("EGL surfaceless", api, display(PLATFORM_SURFACELESS, 0));
  }

  /** Opens the library's own choice, which is all that ANGLE and some phones' drivers offer. */
  static NativeContext onDefaultDisplay(Api api) {
    return open("EGL default display", api, WindowSystems.egl().call("eglGetDisplay", 0));
  }

  @Override
  public Api api() {
    return api;
  }

  @Override
  public String platform() {
    return platform;
  }

  @Override
  public NativeContext share() {
    return new EglContext(platform, api, display, handle);
  }

  @Override
  public boolean makeCurrent() {
    bindApi();
    return egl.callInt("eglMakeCurrent", display, 0, 0, handle) != 0;
  }

  @Override
  public boolean isCurrent() {
    return egl.call("eglGetCurrentContext") == handle;
  }

  @Override
  public void release() {
    egl.call("eglMakeCurrent", display, 0, 0, 0);
  }

  /** The display stays open: it is one per process, and ending it would end every context on it. */
  @Override
  public void destroy() {
    egl.call("eglDestroyContext", display, handle);
  }

  private static long display(int platform, long device) {
    long getDisplay = extension("eglGetPlatformDisplayEXT");
    return getDisplay == 0 ? 0 : NativeLibrary.call(getDisplay, platform, device, 0);
  }

  private static NativeContext open(String name, Api api, long display) {
    if (display == 0 || WindowSystems.egl().callInt("eglInitialize", display, 0, 0) == 0) {
      throw new GlUnavailableException("no driver");
    }
    return new EglContext(name, api, display, 0);
  }

  /** The choice of API is per thread. */
  private void bindApi() {
    egl.call("eglBindAPI", api == Api.ES ? OPENGL_ES_API : OPENGL_API);
  }

  private long config() {
    int renderable = api == Api.ES ? OPENGL_ES3_BIT : OPENGL_BIT;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long wanted = memAddress(stack.ints(RENDERABLE_TYPE, renderable, SURFACE_TYPE, 0, NONE));
      PointerBuffer config = stack.callocPointer(1);
      egl.call("eglChooseConfig", display, wanted, config.address(), 1, memAddress(stack.ints(0)));
      if (config.get(0) == 0) {
        throw new GlUnavailableException("the driver has no " + api.title);
      }
      return config.get(0);
    }
  }

  private static long extension(String function) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      return WindowSystems.egl().call("eglGetProcAddress", memAddress(stack.ASCII(function)));
    }
  }
}
