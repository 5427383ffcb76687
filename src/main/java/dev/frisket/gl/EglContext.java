package dev.frisket.gl;

import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MAJOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MINOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK;
import static org.lwjgl.egl.EGL15.EGL_EXTENSIONS;
import static org.lwjgl.egl.EGL15.EGL_NONE;
import static org.lwjgl.egl.EGL15.EGL_NO_CONTEXT;
import static org.lwjgl.egl.EGL15.EGL_NO_DISPLAY;
import static org.lwjgl.egl.EGL15.EGL_NO_SURFACE;
import static org.lwjgl.egl.EGL15.EGL_OPENGL_API;
import static org.lwjgl.egl.EGL15.EGL_OPENGL_BIT;
import static org.lwjgl.egl.EGL15.EGL_RENDERABLE_TYPE;
import static org.lwjgl.egl.EGL15.EGL_SURFACE_TYPE;
import static org.lwjgl.egl.EGL15.eglBindAPI;
import static org.lwjgl.egl.EGL15.eglChooseConfig;
import static org.lwjgl.egl.EGL15.eglCreateContext;
import static org.lwjgl.egl.EGL15.eglDestroyContext;
import static org.lwjgl.egl.EGL15.eglGetCurrentContext;
import static org.lwjgl.egl.EGL15.eglInitialize;
import static org.lwjgl.egl.EGL15.eglMakeCurrent;

import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A context with no window and no display server. */
final class EglContext implements NativeContext {
  private static final int PLATFORM_DEVICE = 0x313F;
  private static final int PLATFORM_SURFACELESS = 0x31DD;
  private static final int MAX_DEVICES = 16;

  private final String platform;
  private final long display;
  private final long handle;

  private EglContext(String platform, long display, long shared) {
    this.platform = platform;
    this.display = display;
    int[] attributes = {
      EGL_CONTEXT_MAJOR_VERSION,
      3,
      EGL_CONTEXT_MINOR_VERSION,
      3,
      EGL_CONTEXT_OPENGL_PROFILE_MASK,
      EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
      EGL_NONE
    };
    eglBindAPI(EGL_OPENGL_API);
    handle = eglCreateContext(display, config(display), shared, attributes);
    if (handle == EGL_NO_CONTEXT) {
      throw new GlUnavailableException("the driver has no OpenGL 3.3 core profile");
    }
  }

  /** Opens the first GPU that works. */
  static NativeContext onHardware() {
    var failure = new GlUnavailableException("no GPU");
    for (long device : hardwareDevices()) {
      try {
        return open("EGL device", PLATFORM_DEVICE, device);
      } catch (GlUnavailableException e) {
        failure = e;
      }
    }
    throw failure;
  }

  /** Opens Mesa's default driver, which is a software one where there is no GPU. */
  static NativeContext surfaceless() {
    return open("EGL surfaceless", PLATFORM_SURFACELESS, 0);
  }

  @Override
  public String platform() {
    return platform;
  }

  @Override
  public NativeContext share() {
    return new EglContext(platform, display, handle);
  }

  @Override
  public boolean makeCurrent() {
    // The choice of API is per thread.
    eglBindAPI(EGL_OPENGL_API);
    return eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, handle);
  }

  @Override
  public boolean isCurrent() {
    return eglGetCurrentContext() == handle;
  }

  @Override
  public void release() {
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  }

  /** The display stays open: it is one per process, and ending it would end every context on it. */
  @Override
  public void destroy() {
    eglDestroyContext(display, handle);
  }

  private static NativeContext open(String name, int platform, long device) {
    // LWJGL's wrapper refuses the null device that the surfaceless platform requires.
    long getDisplay = function("eglGetPlatformDisplayEXT");
    long display = getDisplay == 0 ? 0 : JNI.callPPP(platform, device, 0L, getDisplay);
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, new int[1], new int[1])) {
      throw new GlUnavailableException("no driver");
    }
    return new EglContext(name, display, EGL_NO_CONTEXT);
  }

  private static long config(long display) {
    int[] wanted = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SURFACE_TYPE, 0, EGL_NONE};
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer config = stack.callocPointer(1);
      if (!eglChooseConfig(display, wanted, config, new int[1]) || config.get(0) == 0) {
        throw new GlUnavailableException("the driver has no desktop OpenGL");
      }
      return config.get(0);
    }
  }

  private static List<Long> hardwareDevices() {
    var hardware = new ArrayList<Long>();
    long query = function("eglQueryDevicesEXT");
    long describe = function("eglQueryDeviceStringEXT");
    if (query == 0 || describe == 0) {
      return hardware;
    }
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer devices = stack.callocPointer(MAX_DEVICES);
      long count = stack.ncalloc(Integer.BYTES, 1, Integer.BYTES);
      JNI.callPPI(MAX_DEVICES, devices.address(), count, query);
      for (int i = 0; i < MemoryUtil.memGetInt(count); i++) {
        String traits =
            MemoryUtil.memASCIISafe(JNI.callPP(devices.get(i), EGL_EXTENSIONS, describe));
        if (traits != null && !traits.contains("EGL_MESA_device_software")) {
          hardware.add(devices.get(i));
        }
      }
    }
    return hardware;
  }

  private static long function(String name) {
    return EGL.getFunctionProvider().getFunctionAddress(name);
  }
}
