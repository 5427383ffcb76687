package dev.frisket.gl;

import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/** Tries each way to get a context without a visible window, and explains it if all fail. */
final class Platforms {
  private final StringJoiner failures = new StringJoiner("; ");

  private Platforms() {}

  static NativeContext open() {
    var platforms = new Platforms();
    boolean egl = Platform.get() != Platform.WINDOWS && Platform.get() != Platform.MACOSX;
    NativeContext context = null;
    // Lambdas, not method references: these must not load a class whose library may be absent.
    if (egl) {
      context = platforms.attempt("EGL device", () -> EglContext.onHardware());
    }
    if (egl && context == null) {
      context = platforms.attempt("EGL surfaceless", () -> EglContext.surfaceless());
    }
    if (Platform.get() == Platform.MACOSX) {
      context = platforms.attempt("CGL", () -> CglContext.open());
    }
    if (context == null) {
      context = platforms.attempt("GLFW", () -> GlfwContext.hidden());
    }
    if (context == null) {
      throw new GlUnavailableException(
          "no usable OpenGL 3.3 (" + platforms.failures + "). " + remedy());
    }
    return context;
  }

  private @Nullable NativeContext attempt(String name, Supplier<NativeContext> way) {
    try {
      return way.get();
    } catch (GlUnavailableException | IllegalStateException e) {
      failures.add(name + ": " + e.getMessage());
    } catch (LinkageError e) {
      failures.add(name + ": its library could not be loaded");
    }
    return null;
  }

  private static String remedy() {
    return switch (Platform.get()) {
      case WINDOWS ->
          "Install your GPU's driver, or Mesa's software one, and have org.lwjgl:lwjgl-glfw on"
              + " the class path.";
      case MACOSX -> "Use macOS 10.9 or later, whose own OpenGL has a core profile.";
      default ->
          "Install your GPU's driver or Mesa: 'apt-get install libegl1 libgl1 libgl1-mesa-dri'"
              + " on Debian and Ubuntu, 'dnf install mesa-libEGL mesa-libGL mesa-dri-drivers' on"
              + " Fedora.";
    };
  }
}
