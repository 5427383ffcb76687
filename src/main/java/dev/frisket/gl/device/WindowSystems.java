package dev.frisket.gl.device;

import dev.frisket.natives.NativeLibrary;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/** The libraries that make contexts, and know which is current. */
public final class WindowSystems {
  /**
   * A window system's context.
   *
   * @param query the function that returns the handle of the calling thread's context
   */
  record Context(long query, long handle, FunctionProvider functions) {
    static @Nullable Context current(long query, FunctionProvider functions) {
      long handle = query == 0 ? 0 : JNI.callP(query);
      return handle == 0 ? null : new Context(query, handle, functions);
    }

    boolean isCurrent() {
      return JNI.callP(query) == handle;
    }
  }

  private static @Nullable NativeLibrary egl;

  /** LWJGL prints advice at each failed attempt, so there is only one. */
  private static boolean eglTried;

  private WindowSystems() {}

  /** Returns the OpenGL library that LWJGL uses, which holds CGL, WGL or GLX. */
  public static NativeLibrary openGl() {
    return new NativeLibrary(openGlFunctions());
  }

  /**
   * Returns EGL.
   *
   * @throws UnsatisfiedLinkError if the system has none
   */
  public static synchronized NativeLibrary egl() {
    if (!eglTried) {
      eglTried = true;
      egl = loadEgl();
    }
    if (egl == null) {
      throw new UnsatisfiedLinkError("there is no EGL");
    }
    return egl;
  }

  /** Returns what finds the functions of a context that EGL made. */
  public static FunctionProvider eglFunctions() {
    long find = egl().find("eglGetProcAddress");
    return name -> JNI.callPP(MemoryUtil.memAddress(name), find);
  }

  /**
   * Returns this thread's context, or null if it has none.
   *
   * @param eglFirst whether EGL's answer counts if both have one, as when ANGLE runs on OpenGL
   */
  static @Nullable Context currentContext(boolean eglFirst) {
    Context first = eglFirst ? currentInEgl() : currentInOpenGl();
    return first != null ? first : eglFirst ? currentInOpenGl() : currentInEgl();
  }

  /** Windows and macOS seldom have one, and LWJGL's own search would print advice about that. */
  private static NativeLibrary loadEgl() {
    String named = Configuration.EGL_LIBRARY_NAME.get();
    if (named != null) {
      return NativeLibrary.load(named);
    }
    return switch (Platform.get()) {
      case WINDOWS -> new NativeLibrary(APIUtil.apiCreateLibrary("libEGL"));
      case MACOSX -> new NativeLibrary(APIUtil.apiCreateLibrary("libEGL.dylib"));
      default -> NativeLibrary.load("libEGL.so.1");
    };
  }

  private static @Nullable Context currentInEgl() {
    try {
      return Context.current(egl().find("eglGetCurrentContext"), eglFunctions());
    } catch (UnsatisfiedLinkError e) {
      return null;
    }
  }

  private static @Nullable Context currentInOpenGl() {
    FunctionProvider functions = GL.getFunctionProvider();
    return functions == null
        ? null
        : Context.current(functions.getFunctionAddress(nativeQuery()), functions);
  }

  private static FunctionProvider openGlFunctions() {
    FunctionProvider functions = GL.getFunctionProvider();
    if (functions == null) {
      throw new UnsatisfiedLinkError("there is no OpenGL library");
    }
    return functions;
  }

  private static String nativeQuery() {
    if (GL.getFunctionProvider() instanceof SharedLibrary library
        && library.getName().contains("OSMesa")) {
      return "OSMesaGetCurrentContext";
    }
    if (Platform.get() == Platform.WINDOWS) {
      return "wglGetCurrentContext";
    }
    return Platform.get() == Platform.MACOSX ? "CGLGetCurrentContext" : "glXGetCurrentContext";
  }
}
