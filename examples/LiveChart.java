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

import dev.frisket.awt.FrisketGraphics2D;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.DefaultXYDataset;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/**
 * Shows a moving JFreeChart in a GLFW window until that is closed. It needs org.jfree:jfreechart on
 * the class path. Given a PNG file as its argument, it stops after a second and writes the last
 * frame there. On macOS, start Java with -XstartOnFirstThread.
 */
public final class LiveChart {
  private static final int SAMPLES = 1000;
  private static final double HEIGHT = 320;

  private LiveChart() {}

  public static void main(String[] args) throws IOException {
    // AWT then opens no windows of its own, and leaves the main thread to GLFW.
    System.setProperty("java.awt.headless", "true");
    var data = new DefaultXYDataset();
    JFreeChart chart = ChartFactory.createXYLineChart("Two tones", "Seconds", "Volts", data);
    chart.getXYPlot().setBackgroundPaint(new Color(0x171A2B));
    long window = openWindow();
    try (var renderer = Renderer.create()) {
      Surface surface = renderer.newSurface(HostFramebuffer.of(0, 1, 1));
      while (!glfwWindowShouldClose(window)) {
        surface = resized(surface, renderer, window);
        data.addSeries("Left", tone(glfwGetTime(), 9));
        data.addSeries("Right", tone(glfwGetTime(), 4));
        draw(chart, surface);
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

  private static void draw(JFreeChart chart, Surface surface) {
    double scale = Math.max(1, surface.height() / HEIGHT);
    var area = new Rectangle2D.Double(0, 0, surface.width() / scale, surface.height() / scale);
    surface.draw(
        canvas -> {
          canvas.scale(scale);
          chart.draw(new FrisketGraphics2D(canvas), area);
        });
  }

  private static double[][] tone(double now, double pitch) {
    double[][] xy = new double[2][SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      xy[0][i] = 5.0 * i / SAMPLES;
      xy[1][i] = Math.sin(pitch * (now + xy[0][i])) * Math.cos(pitch / 7 * (now + xy[0][i]));
    }
    return xy;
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
    long window = glfwCreateWindow(480, 320, "Live chart", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("this example needs OpenGL 3.3");
    }
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    GL.createCapabilities();
    return window;
  }
}
