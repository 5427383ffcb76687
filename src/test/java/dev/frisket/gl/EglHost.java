package dev.frisket.gl;

import static org.lwjgl.system.MemoryUtil.memAddress;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.device.WindowSystems;
import dev.frisket.natives.NativeLibrary;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;

/**
 * A program with a context and a window of its own, on which Frisket multiplies yellow by cyan. It
 * prints the window's pixel, and what its own calls answer at each stage.
 */
final class EglHost {
  private static final int SIZE = 8;

  // EGL's tokens.
  private static final int NONE = 0x3038;
  private static final int SURFACELESS = 0x31DD;
  private static final int RED_SIZE = 0x3024;
  private static final int SAMPLES = 0x3031;
  private static final int SURFACE_TYPE = 0x3033;
  private static final int RENDERABLE_TYPE = 0x3040;
  private static final int HEIGHT = 0x3056;
  private static final int WIDTH = 0x3057;
  private static final int MAJOR_VERSION = 0x3098;
  private static final int OPENGL_ES_API = 0x30A0;
  private static final int OPENGL_API = 0x30A2;

  private static final int GL_VERSION = 0x1F02;

  /** A set of LWJGL's classes, by name, so that nothing here loads one before its time. */
  enum Classes {
    GL("org.lwjgl.opengl.GL", "org.lwjgl.opengl.GL11C"),
    GLES("org.lwjgl.opengles.GLES", "org.lwjgl.opengles.GLES20");

    private final String loader;
    private final String functions;

    Classes(String loader, String functions) {
      this.loader = loader;
      this.functions = functions;
    }

    void load() throws ReflectiveOperationException {
      Class.forName(loader).getMethod("createCapabilities").invoke(null);
      // On ES, the GL classes leave an error by asking for the context's profile.
      Class.forName(functions).getMethod("glGetError").invoke(null);
    }

    void report(String stage) {
      try {
        Class<?> gl = Class.forName(functions);
        Object version = gl.getMethod("glGetString", int.class).invoke(null, GL_VERSION);
        Api api = version.toString().startsWith("OpenGL ES") ? Api.ES : Api.GL;
        System.out.println(
            stage + ": " + api + ", error " + gl.getMethod("glGetError").invoke(null));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the host's classes do not work", e);
      }
    }
  }

  private EglHost() {}

  /** Takes the context's {@link Api}, its samples, the classes, and whether they load first. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    openWindow(Api.valueOf(arguments[0]), Integer.parseInt(arguments[1]));
    Classes classes = Classes.valueOf(arguments[2]);
    boolean first = Boolean.parseBoolean(arguments[3]);
    if (first) {
      classes.load();
    }
    try (Renderer renderer = Renderer.create();
        Surface window = renderer.newSurface(HostFramebuffer.of(0, SIZE, SIZE))) {
      window.clear(0xFFFFFF00);
      if (!first) {
        classes.load();
      }
      window.draw(
          canvas -> {
            canvas.saveLayer(Layer.isolated().withBlendMode(BlendMode.MULTIPLY));
            canvas.fill(VectorPath.rect(0, 0, SIZE, SIZE), Paint.color(0xFF00FFFF));
            canvas.restore();
            window.flush();
            classes.report("in a frame");
          });
      System.out.printf("%08X%n", window.readPixels().colors().get(0));
    }
    classes.report("after closing");
  }

  /** A pbuffer is framebuffer 0, as a window is. Like many windows, it has no alpha. */
  private static void openWindow(Api api, int samples) {
    NativeLibrary egl = WindowSystems.egl();
    long display = egl.call("eglGetPlatformDisplay", SURFACELESS, 0, 0);
    egl.call("eglInitialize", display, 0, 0);
    egl.call("eglBindAPI", api == Api.ES ? OPENGL_ES_API : OPENGL_API);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      int renderable = api == Api.ES ? 0x40 : 8;
      long wanted =
          memAddress(
              stack.ints(
                  RENDERABLE_TYPE,
                  renderable,
                  SURFACE_TYPE,
                  1,
                  RED_SIZE,
                  8,
                  SAMPLES,
                  samples,
                  NONE));
      PointerBuffer configs = stack.callocPointer(64);
      long count = memAddress(stack.ints(0));
      egl.call("eglChooseConfig", display, wanted, configs.address(), configs.capacity(), count);
      // EGL lists deeper colour first.
      var red = stack.ints(0);
      long config;
      do {
        config = configs.get();
        egl.call("eglGetConfigAttrib", display, config, RED_SIZE, memAddress(red));
      } while (red.get(0) != 8);
      long size = memAddress(stack.ints(WIDTH, SIZE, HEIGHT, SIZE, NONE));
      long surface = egl.call("eglCreatePbufferSurface", display, config, size);
      long version = memAddress(stack.ints(MAJOR_VERSION, 3, NONE));
      long context = egl.call("eglCreateContext", display, config, 0, version);
      egl.call("eglMakeCurrent", display, surface, surface, context);
    }
  }
}
