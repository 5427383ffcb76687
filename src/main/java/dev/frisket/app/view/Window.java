package dev.frisket.app.view;

import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_DEPTH_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_HOME;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.GLFW_SCALE_TO_MONITOR;
import static org.lwjgl.glfw.GLFW.GLFW_STENCIL_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwGetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetPrimaryMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetDropCallback;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowContentScaleCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEvents;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.frisket.gl.GlUnavailableException;
import java.util.ArrayList;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** A GLFW window, with its context current. Any thread may hand it work; the rest is for one. */
final class Window implements Executor, AutoCloseable {
  private static final int WIDTH = 1024;
  private static final int HEIGHT = 720;
  private static final int USUAL_REFRESH_RATE = 60;
  private static final Map<Integer, String> KEY_NAMES =
      Map.of(
          GLFW_KEY_LEFT, "Left",
          GLFW_KEY_RIGHT, "Right",
          GLFW_KEY_UP, "Up",
          GLFW_KEY_DOWN, "Down",
          GLFW_KEY_PAGE_UP, "PageUp",
          GLFW_KEY_PAGE_DOWN, "PageDown",
          GLFW_KEY_HOME, "Home",
          GLFW_KEY_ESCAPE, "Escape",
          GLFW_KEY_F1, "F1");

  private final Queue<Runnable> changes = new ConcurrentLinkedQueue<>();
  private final long handle;
  private boolean closed;
  private String title = "Frisket";
  private int heldButton = -1;
  private double cursorX;
  private double cursorY;

  /** Opens the window, or throws {@link GlUnavailableException}. */
  Window() {
    // Otherwise GLFW tries Wayland first, whose library complains on standard error.
    if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit()) {
      throw unavailable("there is no display to open a window on");
    }
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    handle = glfwCreateWindow(WIDTH, HEIGHT, title, 0, 0);
    if (handle == 0) {
      throw unavailable("this display has no OpenGL 3.3");
    }
    shrinkToScreen();
    glfwShowWindow(handle);
    glfwMakeContextCurrent(handle);
    glfwSwapInterval(1);
    GL.createCapabilities();
  }

  /**
   * Passes input on, and paints after each batch of changes, until the window is told to close.
   *
   * @param paint returns whether to paint again when the display is ready, even with no change
   */
  void run(Input input, BooleanSupplier paint) {
    listen(input, paint);
    double period = refreshPeriod();
    double due = 0;
    while (!glfwWindowShouldClose(handle)) {
      awaitEvents(due);
      if (!changes.isEmpty() || glfwGetTime() >= due) {
        for (Runnable change = changes.poll(); change != null; change = changes.poll()) {
          change.run();
        }
        double start = glfwGetTime();
        due = paint.getAsBoolean() ? start + period : Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Makes a change on the window's thread, and has a frame painted after it. */
  @Override
  public synchronized void execute(Runnable change) {
    if (!closed) {
      changes.add(change);
      glfwPostEmptyEvent();
    }
  }

  Viewport viewport() {
    int[] width = {0};
    int[] height = {0};
    float[] scale = {1};
    glfwGetFramebufferSize(handle, width, height);
    glfwGetWindowContentScale(handle, scale, new float[1]);
    return new Viewport(width[0], height[0], scale[0] > 0 ? scale[0] : 1);
  }

  /** Shows the frame, and then the title that goes with it. */
  void swap(String nextTitle) {
    glfwSwapBuffers(handle);
    if (!nextTitle.equals(title)) {
      title = nextTitle;
      glfwSetWindowTitle(handle, title);
    }
  }

  void quit() {
    glfwSetWindowShouldClose(handle, true);
  }

  @Override
  public synchronized void close() {
    closed = true;
    Callbacks.glfwFreeCallbacks(handle);
    GL.setCapabilities(null);
    glfwTerminate();
  }

  private void awaitEvents(double due) {
    double wait = due - glfwGetTime();
    if (!changes.isEmpty() || wait <= 0) {
      glfwPollEvents();
    } else if (Double.isInfinite(wait)) {
      glfwWaitEvents();
    } else {
      glfwWaitEventsTimeout(wait);
    }
  }

  /**
   * Returns a little less than the seconds between two pictures of the fastest display. A swap
   * waits for the display, but not on every system, and not in a window that is hidden.
   */
  private static double refreshPeriod() {
    int rate = USUAL_REFRESH_RATE;
    PointerBuffer monitors = glfwGetMonitors();
    while (monitors != null && monitors.hasRemaining()) {
      GLFWVidMode mode = glfwGetVideoMode(monitors.get());
      rate = Math.max(rate, mode == null ? 0 : mode.refreshRate());
    }
    return 0.9 / rate;
  }

  /** Callbacks only queue changes, as an exception cannot pass through GLFW's native frames. */
  private void listen(Input input, BooleanSupplier paint) {
    // Characters follow the keyboard's layout, which key codes do not.
    glfwSetCharCallback(handle, (w, c) -> changes.add(() -> input.pressed(Character.toString(c))));
    glfwSetKeyCallback(handle, (w, key, code, action, mods) -> onKey(input, key, action));
    glfwSetMouseButtonCallback(
        handle, (w, button, action, mods) -> onButton(input, button, action));
    glfwSetCursorPosCallback(handle, (w, x, y) -> onCursor(input, x, y));
    glfwSetScrollCallback(handle, (w, across, notches) -> onScroll(input, notches));
    glfwSetDropCallback(handle, (w, count, names) -> onDrop(input, count, names));
    glfwSetFramebufferSizeCallback(handle, (w, width, height) -> repaint());
    glfwSetWindowContentScaleCallback(handle, (w, x, y) -> repaint());
    // Windows and macOS do not return from waiting for events while an edge is being dragged.
    boolean blocks = Platform.get() == Platform.WINDOWS || Platform.get() == Platform.MACOSX;
    glfwSetWindowRefreshCallback(
        handle,
        w -> {
          if (!blocks || paint.getAsBoolean()) {
            repaint();
          }
        });

    double[] x = {0};
    double[] y = {0};
    glfwGetCursorPos(handle, x, y);
    onCursor(input, x[0], y[0]);
  }

  private void repaint() {
    changes.add(() -> {});
  }

  private void onKey(Input input, int key, int action) {
    String name = KEY_NAMES.get(key);
    if (name != null && action != GLFW_RELEASE) {
      changes.add(() -> input.pressed(name));
    }
  }

  private void onButton(Input input, int button, int action) {
    heldButton = action == GLFW_PRESS ? button : -1;
    if (heldButton >= 0 && heldButton != GLFW_MOUSE_BUTTON_RIGHT) {
      double x = cursorX;
      double y = cursorY;
      changes.add(() -> input.clicked(x, y));
    }
  }

  /** GLFW gives the cursor in pixels on some systems and in units on others. */
  private void onCursor(Input input, double screenX, double screenY) {
    int[] width = {0};
    glfwGetWindowSize(handle, width, new int[1]);
    double scale = viewport().width() / Math.max(1, width[0]);
    double fromX = cursorX;
    double fromY = cursorY;
    cursorX = screenX * scale;
    cursorY = screenY * scale;
    if (heldButton >= 0) {
      double x = cursorX;
      double y = cursorY;
      boolean second = heldButton == GLFW_MOUSE_BUTTON_RIGHT;
      changes.add(() -> input.dragged(fromX, fromY, x, y, second));
    }
  }

  private void onScroll(Input input, double notches) {
    double x = cursorX;
    double y = cursorY;
    if (notches != 0) {
      changes.add(() -> input.scrolled(notches, x, y));
    }
  }

  private void onDrop(Input input, int count, long names) {
    var paths = new ArrayList<String>();
    for (int i = 0; i < count; i++) {
      paths.add(GLFWDropCallback.getName(names, i));
    }
    if (count > 0) {
      changes.add(() -> input.dropped(paths));
    }
  }

  private void shrinkToScreen() {
    long monitor = glfwGetPrimaryMonitor();
    GLFWVidMode screen = monitor == 0 ? null : glfwGetVideoMode(monitor);
    int[] width = {0};
    int[] height = {0};
    glfwGetWindowSize(handle, width, height);
    if (screen != null) {
      glfwSetWindowSize(
          handle,
          Math.min(width[0], screen.width() * 9 / 10),
          Math.min(height[0], screen.height() * 9 / 10));
    }
  }

  private static GlUnavailableException unavailable(String what) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      glfwGetError(description);
      String cause = MemoryUtil.memUTF8Safe(description.get(0));
      glfwTerminate();
      return new GlUnavailableException(
          what + " (" + cause + "); 'frisket render' writes a PNG without one");
    }
  }
}
