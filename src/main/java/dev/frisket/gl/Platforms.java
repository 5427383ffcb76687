package dev.frisket.gl;

import dev.frisket.gl.device.Bindings;
import dev.frisket.natives.LwjglVersions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/**
 * Tries each way to get a context without a visible window, and explains it if all fail. None goes
 * through GLFW, which belongs to the host and to its main thread.
 */
final class Platforms {
  /** A way that is tried for both kinds of context may fail twice for one reason. */
  private final Set<String> failures = new LinkedHashSet<>();

  /** Those of the wanted kinds for which the system has a library, best first. */
  private final List<Api> apis;

  private Platforms(List<Api> wanted) {
    apis = new ArrayList<>(wanted);
    Bindings.load(wanted.contains(Api.GL));
    if (GL.getFunctionProvider() == null && apis.remove(Api.GL)) {
      failures.add("desktop OpenGL: its library could not be loaded");
    }
  }

  /** Opens the system's choice. */
  static NativeContext open() {
    return open(Api.allowed());
  }

  /** Opens the system's choice, of the first of the given kinds that it has. */
  static NativeContext open(List<Api> wanted) {
    var platforms = new Platforms(wanted);
    for (Api api : platforms.apis) {
      NativeContext context = api == Api.GL ? platforms.openDesktop() : platforms.openEs();
      if (context != null) {
        return context;
      }
    }
    String names = String.join(" or ", wanted.stream().map(api -> api.title).toList());
    throw new GlUnavailableException(
        "no usable "
            + names
            + " ("
            + String.join("; ", platforms.failures)
            + "). "
            + remedy(wanted));
  }

  /** Opens a context on each GPU that works, with software last. Windows offers no choice. */
  static List<NativeContext> openEach() {
    var platforms = new Platforms(Api.allowed());
    var contexts = new ArrayList<NativeContext>();
    if (Platform.get() == Platform.MACOSX && platforms.apis.contains(Api.GL)) {
      for (int renderer : CglContext.renderers()) {
        addOpened(contexts, platforms.attempt("CGL", () -> CglContext.on(renderer)));
      }
    } else if (Platform.get() != Platform.WINDOWS) {
      var devices = new ArrayList<>(platforms.eglDevices(false));
      devices.addAll(platforms.eglDevices(true));
      for (long device : devices) {
        addOpened(contexts, platforms.openOn(device, platforms.apis));
      }
    }
    return contexts.isEmpty() ? List.of(open()) : contexts;
  }

  private @Nullable NativeContext openDesktop() {
    if (Platform.get() == Platform.WINDOWS) {
      return attempt("WGL", WglContext::open);
    }
    if (Platform.get() == Platform.MACOSX) {
      return attempt("CGL", CglContext::open);
    }
    NativeContext context = openWithoutDisplay(Api.GL);
    return context != null ? context : attempt("GLX", GlxContext::open);
  }

  private @Nullable NativeContext openEs() {
    NativeContext context = openWithoutDisplay(Api.ES);
    return context != null
        ? context
        : attempt("EGL default display", () -> EglContext.onDefaultDisplay(Api.ES));
  }

  private @Nullable NativeContext openWithoutDisplay(Api api) {
    for (long device : eglDevices(false)) {
      NativeContext context = openOn(device, List.of(api));
      if (context != null) {
        return context;
      }
    }
    return attempt("EGL surfaceless", () -> EglContext.surfaceless(api));
  }

  private @Nullable NativeContext openOn(long device, List<Api> kinds) {
    for (Api api : kinds) {
      NativeContext context = attempt("EGL device", () -> EglContext.on(device, api));
      if (context != null) {
        return context;
      }
    }
    return null;
  }

  private List<Long> eglDevices(boolean software) {
    List<Long> devices = attempt("EGL device", () -> EglContext.devices(software));
    return devices == null ? List.of() : devices;
  }

  private static void addOpened(List<NativeContext> contexts, @Nullable NativeContext context) {
    if (context != null) {
      contexts.add(context);
    }
  }

  private <T> @Nullable T attempt(String name, Supplier<T> way) {
    try {
      return way.get();
    } catch (GlUnavailableException | IllegalStateException e) {
      failures.add(name + ": " + e.getMessage());
    } catch (IncompatibleClassChangeError e) {
      throw LwjglVersions.explain(name, e);
    } catch (LinkageError e) {
      failures.add(name + ": its library could not be loaded");
    }
    return null;
  }

  private static String remedy(List<Api> wanted) {
    if (!wanted.contains(Api.GL)) {
      return "Install Mesa or your GPU's driver, or name ANGLE's libEGL with -Dorg.lwjgl.egl.libname.";
    }
    return switch (Platform.get()) {
      case WINDOWS -> "Install your GPU's driver, or Mesa's software one.";
      case MACOSX -> "Use macOS 10.9 or later, whose own OpenGL has a core profile.";
      default ->
          "Install your GPU's driver or Mesa: 'apt-get install libegl1 libgl1 libgl1-mesa-dri'"
              + " on Debian and Ubuntu, 'dnf install mesa-libEGL mesa-libGL mesa-dri-drivers' on"
              + " Fedora.";
    };
  }
}
