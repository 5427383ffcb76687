import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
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

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.io.IOException;
import java.nio.file.Path;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/**
 * Animates in a GLFW window until that is closed. Given a PNG file as its argument, it stops after
 * a second and writes the last frame there. On macOS, start Java with -XstartOnFirstThread.
 */
public final class Animation {
  // Paths made once are tessellated once, however they move.
  private static final VectorPath PETAL = VectorPath.parse("M0 -18 Q44 -70 0 -118 Q-44 -70 0 -18Z");
  private static final VectorPath RING = VectorPath.circle(0, 0, 138);
  private static final int[] COLORS = {0xA0FF5C7A, 0xA0FFC24B, 0xA045D6C4, 0xA06C8CFF};

  private Animation() {}

  public static void main(String[] args) throws IOException {
    long window = openWindow();
    try (var renderer = Renderer.create()) {
      Surface surface = renderer.newSurface(HostFramebuffer.of(0, 1, 1));
      while (!glfwWindowShouldClose(window)) {
        surface = resized(surface, renderer, window);
        double unit = Math.min(surface.width(), surface.height()) / 320.0;
        double x = surface.width() / 2.0;
        double y = surface.height() / 2.0;
        surface.clear(0xFF171A2B);
        surface.draw(
            canvas -> {
              canvas.translate(x, y);
              canvas.scale(unit);
              draw(canvas, glfwGetTime());
            });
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

  private static void draw(Canvas canvas, double seconds) {
    Dash beads = Dash.of(0, RING.length() / 48).withOffset(40 * seconds);
    canvas.stroke(RING, Stroke.of(6).withCap(Cap.ROUND).withDash(beads), Paint.color(0xFFE8EAF6));
    for (int i = 0; i < 12; i++) {
      canvas.save();
      canvas.rotate(seconds / 2 + i * Math.PI / 6);
      canvas.scale(0.9 + 0.1 * Math.sin(3 * seconds + i * Math.PI / 2));
      canvas.fill(PETAL, Paint.color(COLORS[i % COLORS.length]));
      canvas.restore();
    }
  }

  /** A surface has one size, so a window that changes size needs a new one. */
  private static Surface resized(Surface surface, Renderer renderer, long window) {
    int[] width = {0};
    int[] height = {0};
    glfwGetFramebufferSize(window, width, height);
    boolean minimised = width[0] == 0 || height[0] == 0;
    if (minimised || (width[0] == surface.width() && height[0] == surface.height())) {
      return surface;
    }
    surface.close();
    return renderer.newSurface(HostFramebuffer.of(0, width[0], height[0]));
  }

  private static long openWindow() {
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
    long window = glfwCreateWindow(480, 320, "Animation", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("this example needs OpenGL 3.3");
    }
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    GL.createCapabilities();
    return window;
  }
}
