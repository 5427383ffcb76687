package dev.frisket.gl.device;

import dev.frisket.natives.NativeLibrary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/** The libraries that make contexts, and know which is current. */
public final class WindowSystems {
  private static @Nullable NativeLibrary egl;

  /** LWJGL prints advice at each failed attempt, so there is only one. */
  private static boolean eglTried;

  private WindowSystems() {}

  /** Returns the OpenGL library that LWJGL uses, which holds CGL, WGL or GLX. */
  public static NativeLibrary openGl() {
    return new NativeLibrary(Objects.requireNonNull(GL.getFunctionProvider()));
  }

  /**
   * Returns EGL.
   *
   * @throws UnsatisfiedLinkError if the system has none
   */
  public static synchronized NativeLibrary egl() {
    if (!eglTried) {
      eglTried = true;
      boolean unix = Platform.get() != Platform.WINDOWS && Platform.get() != Platform.MACOSX;
      egl = NativeLibrary.load(Configuration.EGL_LIBRARY_NAME.get(unix ? "libEGL.so.1" : "libEGL"));
    }
    if (egl == null) {
      throw new UnsatisfiedLinkError("there is no EGL");
    }
    return egl;
  }

  /** Returns the function that names this thread's context, or 0 if the thread has none. */
  static long currentContextQuery() {
    long query = openGl().find(nativeQuery());
    if (query == 0 || JNI.callP(query) == 0) {
      try {
        query = egl().find("eglGetCurrentContext");
      } catch (UnsatisfiedLinkError e) {
        return 0;
      }
    }
    return query == 0 || JNI.callP(query) == 0 ? 0 : query;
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
