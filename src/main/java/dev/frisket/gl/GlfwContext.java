package dev.frisket.gl;

import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDefaultWindowHints;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetCurrentContext;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;

import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** The context of a window that is never shown. */
final class GlfwContext implements NativeContext {
  private final long window;

  private GlfwContext(long shared) {
    // Looking for a Wayland display that is not there prints an error.
    if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit()) {
      throw failure();
    }
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    window = glfwCreateWindow(1, 1, "Frisket", 0, shared);
    glfwDefaultWindowHints();
    if (window == 0) {
      throw failure();
    }
  }

  static NativeContext hidden() {
    return new GlfwContext(0);
  }

  @Override
  public String platform() {
    return "hidden GLFW window";
  }

  @Override
  public NativeContext share() {
    return new GlfwContext(window);
  }

  @Override
  public boolean makeCurrent() {
    glfwMakeContextCurrent(window);
    return isCurrent();
  }

  @Override
  public boolean isCurrent() {
    return glfwGetCurrentContext() == window;
  }

  @Override
  public void release() {
    glfwMakeContextCurrent(0);
  }

  /** GLFW itself stays up, as the program may have windows of its own. */
  @Override
  public void destroy() {
    glfwDestroyWindow(window);
  }

  private static GlUnavailableException failure() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      glfwGetError(description);
      return new GlUnavailableException(String.valueOf(MemoryUtil.memUTF8Safe(description.get(0))));
    }
  }
}
