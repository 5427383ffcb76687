package dev.frisket.gl;

import dev.frisket.natives.LwjglVersions;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/**
 * Tries each way to get a context without a visible window, and explains it if all fail. None goes
 * through GLFW, which belongs to the host and to its main thread.
 */
final class Platforms {
  private final StringJoiner failures = new StringJoiner("; ");

  private Platforms() {}

  /** Opens the system's choice. */
  static NativeContext open() {
    var platforms = new Platforms();
    NativeContext context;
    if (Platform.get() == Platform.WINDOWS) {
      context = platforms.attempt("WGL", WglContext::open);
    } else if (Platform.get() == Platform.MACOSX) {
      context = platforms.attempt("CGL", CglContext::open);
    } else {
      context = platforms.openOnUnix();
    }
    if (context == null) {
      throw new GlUnavailableException(
          "no usable OpenGL 3.3 (" + platforms.failures + "). " + remedy());
    }
    return context;
  }

  /** Opens a context on each GPU that works, with software last. Windows offers no choice. */
  static List<NativeContext> openEach() {
    var platforms = new Platforms();
    var contexts = new ArrayList<NativeContext>();
    if (Platform.get() == Platform.MACOSX) {
      for (int renderer : CglContext.renderers()) {
        addOpened(contexts, platforms.attempt("CGL", () -> CglContext.on(renderer)));
      }
    } else if (Platform.get() != Platform.WINDOWS) {
      var devices = new ArrayList<>(platforms.eglDevices(false));
      devices.addAll(platforms.eglDevices(true));
      for (long device : devices) {
        addOpened(contexts, platforms.attempt("EGL device", () -> EglContext.on(device)));
      }
    }
    return contexts.isEmpty() ? List.of(open()) : contexts;
  }

  private @Nullable NativeContext openOnUnix() {
    for (long device : eglDevices(false)) {
      NativeContext context = attempt("EGL device", () -> EglContext.on(device));
      if (context != null) {
        return context;
      }
    }
    NativeContext context = attempt("EGL surfaceless", EglContext::surfaceless);
    return context != null ? context : attempt("GLX", GlxContext::open);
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

  private static String remedy() {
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
