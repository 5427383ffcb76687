package dev.frisket.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.glGetError;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Pixels;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.render.plain.PlainRenderer;
import dev.frisket.render.route.CostModel;
import java.util.Locale;
import java.util.function.Consumer;

/** One real OpenGL context and renderer for all tests, current on whichever thread last asked. */
public final class Gpu {
  private static GlContext context;
  private static Renderer renderer;
  private static Renderer plain;

  private Gpu() {}

  /** Returns the context, made current. */
  public static synchronized GlContext context() {
    if (context == null) {
      context = GlContext.headless();
      if (Boolean.getBoolean(DirtyMemory.PROPERTY)) {
        DirtyMemory.install();
      }
    }
    context.makeCurrent();
    return context;
  }

  /** Returns the renderer, with its context made current. */
  public static synchronized Renderer renderer() {
    context();
    if (renderer == null) {
      renderer = Renderer.create();
    }
    return renderer;
  }

  /** Returns a new renderer that draws by the plain route. */
  public static Renderer newPlainRenderer() {
    return newRenderer(PlainRenderer.PROPERTY, "true");
  }

  /** Returns a new renderer that takes its shortcuts by one profile of the cost model. */
  public static Renderer newRenderer(CostModel costs) {
    return newRenderer(CostModel.PROPERTY, costs.name().toLowerCase(Locale.ROOT));
  }

  /** Draws on a transparent surface by the plain route. */
  public static synchronized Pixels renderPlainly(
      int width, int height, Antialias antialias, Consumer<? super Canvas> drawing) {
    context();
    if (plain == null) {
      plain = newPlainRenderer();
    }
    return render(plain, width, height, antialias, drawing);
  }

  /** Draws on a transparent surface with analytic smoothing. */
  public static Pixels render(int width, int height, Consumer<? super Canvas> drawing) {
    return render(width, height, Antialias.ANALYTIC, drawing);
  }

  /** Draws on a transparent surface. Any OpenGL error fails the test. */
  public static Pixels render(
      int width, int height, Antialias antialias, Consumer<? super Canvas> drawing) {
    return render(renderer(), width, height, antialias, drawing);
  }

  private static synchronized Renderer newRenderer(String property, String value) {
    context();
    String before = System.setProperty(property, value);
    try {
      return Renderer.create();
    } finally {
      System.getProperties().compute(property, (key, now) -> before);
    }
  }

  private static Pixels render(
      Renderer by, int width, int height, Antialias antialias, Consumer<? super Canvas> drawing) {
    try (Surface surface = by.newSurface(width, height, antialias)) {
      assertNoError();
      surface.draw(drawing);
      assertNoError();
      Pixels pixels = surface.readPixels();
      assertNoError();
      return pixels;
    }
  }

  /** Fails if OpenGL has an error flag set. */
  public static void assertNoError() {
    assertThat(glGetError()).as("OpenGL error").isEqualTo(GL_NO_ERROR);
  }
}
