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
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Join;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.Antialias;
import dev.frisket.render.FrameStats;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/**
 * Flies over a town of 36,000 paths, with 3,000 markers that stay upright. The window's title gives
 * the CPU's share of a frame. Given a PNG file as its argument, it writes one frame there and
 * stops. On macOS, start Java with -XstartOnFirstThread.
 */
public final class MapFlight {
  private static final int BLOCKS = 70;
  private static final double BLOCK = 100;
  private static final double SIDE = BLOCKS * BLOCK;
  private static final int MARKERS = 3000;

  /** With samples, the GPU keeps a picture's curves and batches, and any view of them is cheap. */
  private static final Antialias MODE = Antialias.msaa(4);

  private final Random random = new Random(3);
  private final Picture town = Picture.record(this::drawTown);
  private final List<Picture> pins = List.of(pin(0xFFE53935), pin(0xFF1E88E5), pin(0xFF8E24AA));
  private final double[] places = random.doubles(2 * MARKERS, 0, SIDE).toArray();

  private MapFlight() {}

  public static void main(String[] args) throws IOException {
    var flight = new MapFlight();
    long window = openWindow();
    try (var renderer = Renderer.create()) {
      Surface surface = renderer.newSurface(HostFramebuffer.of(0, 1, 1), MODE);
      while (!glfwWindowShouldClose(window)) {
        surface = resized(surface, renderer, window);
        Matrix3d camera = camera(args.length > 0 ? 8 : glfwGetTime(), surface);
        surface.clear(0xFFDCE9F2);
        FrameStats stats = surface.draw(canvas -> flight.draw(canvas, camera));
        if (args.length > 0) {
          surface.readPixels().writePng(Path.of(args[0]));
          break;
        }
        glfwSetWindowTitle(
            window, "%.1f ms to prepare, %s".formatted(stats.prepareNanos() / 1e6, stats));
        glfwSwapBuffers(window);
        glfwPollEvents();
      }
    }
    glfwTerminate();
  }

  /** Returns the transform from the town to pixels. It pans, turns, zooms eightfold and tilts. */
  private static Matrix3d camera(double seconds, Surface surface) {
    double zoom = surface.height() / 1200.0 * Math.pow(8, 0.5 * Math.sin(seconds / 3));
    double tilt = 0.9 * (1 - Math.cos(seconds / 4)) / surface.height();
    var ground =
        new Matrix3x2d()
            .scale(zoom)
            .rotate(seconds / 15)
            .translate(
                -SIDE * (0.5 + 0.2 * Math.cos(seconds / 9)),
                -SIDE * (0.5 + 0.2 * Math.sin(seconds / 7)));
    return new Matrix3d(1, 0, 0, 0, 1, 0, surface.width() / 2.0, surface.height() / 2.0, 1)
        .mul(new Matrix3d(1, 0, 0, 0, 1, -tilt, 0, 0, 1))
        .mul(
            new Matrix3d(
                ground.m00, ground.m01, 0, ground.m10, ground.m11, 0, ground.m20, ground.m21, 1));
  }

  private void draw(Canvas canvas, Matrix3d camera) {
    canvas.save();
    canvas.transform(camera);
    canvas.draw(town);
    canvas.restore();
    // Placements of a small picture share their draw calls.
    var place = new Vector3d();
    for (int i = 0; i < MARKERS; i++) {
      camera.transform(place.set(places[2 * i], places[2 * i + 1], 1));
      if (place.z > 0.1) {
        canvas.save();
        canvas.translate(place.x / place.z, place.y / place.z);
        canvas.scale(1 / Math.sqrt(place.z));
        canvas.draw(pins.get(i % pins.size()));
        canvas.restore();
      }
    }
  }

  private void drawTown(Canvas canvas) {
    canvas.fill(VectorPath.rect(0, 0, SIDE, SIDE), Paint.color(0xFFF3EFE7));
    for (int i = 0; i < BLOCKS * BLOCKS; i++) {
      canvas.save();
      canvas.translate(i % BLOCKS * BLOCK, Math.floorDiv(i, BLOCKS) * BLOCK);
      drawBlock(canvas);
      canvas.restore();
    }
    PathBuilder streets = VectorPath.builder();
    for (int i = 0; i <= BLOCKS; i++) {
      streets
          .moveTo(0, i * BLOCK)
          .lineTo(SIDE, i * BLOCK)
          .moveTo(i * BLOCK, 0)
          .lineTo(i * BLOCK, SIDE);
    }
    canvas.stroke(streets.build(), Stroke.of(12), Paint.color(0xFFFFFFFF));
    PathBuilder river = VectorPath.builder().moveTo(0, SIDE * 0.6);
    for (double x = 0; x < SIDE; x += 700) {
      river.cubicTo(x + 250, SIDE * 0.6 - 700, x + 450, SIDE * 0.6 + 700, x + 700, SIDE * 0.6);
    }
    canvas.stroke(river.build(), Stroke.of(70), Paint.color(0xFF9CCBE8));
  }

  private void drawBlock(Canvas canvas) {
    if (random.nextInt(9) == 0) {
      canvas.fill(VectorPath.roundRect(10, 10, 80, 80, 18), Paint.color(0xFFC5E3A8));
      canvas.fill(VectorPath.ellipse(50, 50, 24, 14), Paint.color(0xFF9CCBE8));
      return;
    }
    for (int i = 0; i < 4; i++) {
      double x = 12 + i % 2 * 40;
      double y = i < 2 ? 12 : 52;
      VectorPath house = VectorPath.rect(x, y, 18 + random.nextInt(18), 18 + random.nextInt(18));
      canvas.fill(house, Paint.color(0xFFD9CFC4 - 0x0A0A0A * random.nextInt(3)));
      canvas.stroke(house, Stroke.of(0.8), Paint.color(0xFFA39789));
    }
  }

  private static Picture pin(int color) {
    VectorPath drop = VectorPath.parse("M0 0 C-3 -6 -6 -8 -6 -13 A6 6 0 0 1 6 -13 C6 -8 3 -6 0 0Z");
    return Picture.record(
        canvas -> {
          canvas.fill(drop, Paint.color(color));
          canvas.stroke(drop, Stroke.of(1).withJoin(Join.ROUND), Paint.color(0xFFFFFFFF));
          canvas.fill(VectorPath.circle(0, -13, 2.2), Paint.color(0xFFFFFFFF));
        });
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
    return renderer.newSurface(HostFramebuffer.of(0, width[0], height[0]), MODE);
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
    long window = glfwCreateWindow(720, 480, "MapFlight", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("this example needs OpenGL 3.3");
    }
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    GL.createCapabilities();
    return window;
  }
}
