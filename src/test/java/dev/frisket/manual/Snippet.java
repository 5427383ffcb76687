package dev.frisket.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_CREATION_API;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_EGL_CONTEXT_API;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_NULL;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glShaderSource;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.chromium.Chromium;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.Svg;
import dev.frisket.testing.Gpu;
import dev.frisket.text.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.lwjgl.opengl.GL;

/** A block of the manual. The fields are the variables that it may use without declaring them. */
public abstract class Snippet {
  static final String DOCUMENT =
      "<svg width='80' height='60'><circle id='lake' cx='40' cy='30' r='20' fill='teal'/></svg>";

  private static final int PICTURE_WIDTH = 720;
  private static final int PICTURE_HEIGHT = 200;
  private static final VectorPath SHAPE = VectorPath.roundRect(20, 20, 200, 120, 12);

  /** For the variables that a block declares in its {@code given} comment with no value. */
  private static final Map<Class<?>, Object> VALUES =
      Map.of(
          VectorPath.class,
          SHAPE,
          Picture.class,
          Picture.record(c -> c.fill(SHAPE, Paint.color(0x80000000))),
          String.class,
          "Some words, which are enough of them to wrap round to a second line.",
          byte[].class,
          DOCUMENT.getBytes(UTF_8),
          ExecutorService.class,
          Executors.newCachedThreadPool(),
          OutputStream.class,
          new ByteArrayOutputStream());

  protected int width = 400;
  protected int height = 300;
  protected Paint paint = Paint.color(0xFF3366CC);
  protected Font font = Font.of("sans-serif", 16);
  protected Svg svg = Svg.parse(DOCUMENT);
  protected byte[] mailbox = new byte[Chromium.GL_MAILBOX_SIZE_CHROMIUM];
  protected byte[] token = new byte[Chromium.GL_SYNC_TOKEN_SIZE_CHROMIUM];
  protected long window;
  protected Renderer renderer;
  protected Surface surface;
  protected Canvas canvas;
  protected Chromium gl;
  protected int program;
  protected int texture;

  /**
   * Runs the classes of these names in the current folder. For each it prints a line, and saves
   * what it drew on {@link #canvas} as NAME.png.
   */
  public static void main(String[] names) throws Exception {
    // GLFW's null platform needs no display, and gives a window a framebuffer through EGL.
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_NULL);
    assertThat(glfwInit()).as("GLFW starts").isTrue();
    try (var loader = new URLClassLoader(new URL[] {Path.of("").toUri().toURL()})) {
      for (String name : names) {
        try {
          ((Snippet) loader.loadClass(name).getConstructor().newInstance()).runInAWindow();
          System.out.println(name + " ran");
        } catch (RuntimeException | AssertionError e) {
          System.out.println(name + " failed: " + e.toString().replace('\n', ' '));
        }
      }
    }
    System.exit(0);
  }

  /** The block itself. */
  protected abstract void run() throws Exception;

  /** Returns whether the block makes its own {@link Chromium}, of which a context has one. */
  protected abstract boolean createsChromium();

  private void runInAWindow() throws IllegalAccessException, IOException {
    fillGivenVariables();
    openWindow();
    try (Renderer opened = Renderer.create();
        Chromium extensions = createsChromium() ? null : Chromium.create()) {
      renderer = opened;
      surface = renderer.newSurface(width, height);
      texture = renderer.newSurface(width, height).texture();
      program = unlinkedProgram();
      gl = extensions;
      if (gl != null) {
        gl.setThrowing(true);
        gl.glGenMailboxCHROMIUM(mailbox);
      }
      Surface picture = renderer.newSurface(PICTURE_WIDTH, PICTURE_HEIGHT);
      picture.clear(0xFFFFFFFF);
      picture.draw(this::runOn);
      picture.readPixels().writePng(Path.of(getClass().getName() + ".png"));
      Gpu.assertNoError();
    } finally {
      glfwDestroyWindow(window);
    }
  }

  private void runOn(Canvas lent) {
    canvas = lent;
    var capabilities = GL.getCapabilities();
    try {
      run();
    } catch (Exception e) {
      throw new AssertionError(e);
    } finally {
      // A block that opens a context of its own leaves none current.
      glfwMakeContextCurrent(window);
      GL.setCapabilities(capabilities);
    }
    Gpu.assertNoError();
  }

  private void fillGivenVariables() throws IllegalAccessException {
    for (Field field : getClass().getDeclaredFields()) {
      field.setAccessible(true);
      if (field.get(this) == null) {
        assertThat(VALUES).as("give a value to " + field.getName()).containsKey(field.getType());
        field.set(this, VALUES.get(field.getType()));
      }
    }
  }

  private void openWindow() {
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    window = glfwCreateWindow(width, height, "", 0, 0);
    assertThat(window).as("a window").isNotZero();
    glfwMakeContextCurrent(window);
    GL.createCapabilities();
  }

  private static int unlinkedProgram() {
    int program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, "void main() { gl_Position = vec4(0); }");
    attach(program, GL_FRAGMENT_SHADER, "out vec4 color; void main() { color = vec4(1); }");
    return program;
  }

  private static void attach(int program, int stage, String source) {
    int shader = glCreateShader(stage);
    glShaderSource(shader, "#version 330 core\n" + source);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
}
