import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_RESIZABLE;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwGetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.frisket.geom.Rect;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.Svg;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/**
 * Plays an animated SVG in a GLFW window, and outlines the part under the mouse. Run it from the
 * project's folder. Given a PNG file as its argument, it stops after a second and writes the last
 * frame there. On macOS, start Java with -XstartOnFirstThread.
 */
public final class PlaySvg {
  private PlaySvg() {}

  public static void main(String[] args) throws IOException {
    Svg harbour = Svg.load(Path.of("examples/harbour.svg"));
    long window = openWindow((int) harbour.width(), (int) harbour.height());
    int[] width = {0};
    int[] height = {0};
    glfwGetFramebufferSize(window, width, height);
    try (var renderer = Renderer.create()) {
      Surface surface = renderer.newSurface(HostFramebuffer.of(0, width[0], height[0]));
      while (!glfwWindowShouldClose(window)) {
        Svg frame = highlighted(harbour.at(glfwGetTime()), window);
        surface.clear(0xFF000000);
        surface.draw(canvas -> frame.draw(canvas, new Rect(0, 0, width[0], height[0])));
        if (args.length > 0 && glfwGetTime() > 1) {
          surface.readPixels().writePng(Path.of(args[0]));
          break;
        }
        glfwSwapBuffers(window);
        glfwPollEvents();
      }
    }
    glfwTerminate();
  }

  /** The window has the document's size, so the cursor is in the document's pixels. */
  private static Svg highlighted(Svg frame, long window) {
    double[] x = {0};
    double[] y = {0};
    glfwGetCursorPos(window, x, y);
    List<String> ids = frame.elementsAt(x[0], y[0]);
    return ids.isEmpty() || ids.get(0).equals("sky")
        ? frame
        : frame.withStyle(ids.get(0), "stroke: #45d6c4; stroke-width: 3; stroke-linejoin: round");
  }

  private static long openWindow(int width, int height) {
    // Left to itself, GLFW looks for Wayland first, whose library complains if there is none.
    if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit()) {
      throw new IllegalStateException("this example needs a display");
    }
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_RESIZABLE, GLFW_FALSE);
    long window = glfwCreateWindow(width, height, "PlaySvg", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("this example needs OpenGL 3.3");
    }
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    GL.createCapabilities();
    return window;
  }
}
