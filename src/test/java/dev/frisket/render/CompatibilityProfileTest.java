package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_CONTEXT_COMPATIBILITY_PROFILE_BIT;
import static org.lwjgl.opengl.GL33C.GL_CONTEXT_PROFILE_MASK;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ATTRIB_ARRAY_ENABLED;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGetFloat;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetVertexAttribi;
import static org.lwjgl.opengl.GL33C.glIsEnabled;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.CompatibilityContext;
import dev.frisket.testing.FaultyDriver;
import dev.frisket.testing.Gpu;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL14;
import org.lwjgl.system.MemoryUtil;

/** GLFW's default context, and so that of most engines, must draw as a core one does. */
class CompatibilityProfileTest {
  private static final int SIZE = 48;

  private Pixels inCore;
  private CompatibilityContext context;

  @BeforeEach
  void open() {
    Gpu.context();
    inCore = drawIntoAHost();
    context = new CompatibilityContext();
    assertThat(glGetInteger(GL_CONTEXT_PROFILE_MASK))
        .isEqualTo(GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
  }

  @AfterEach
  void close() {
    if (context != null) {
      context.close();
    }
  }

  @Test
  void everyDrawFeedsAttributeZero() {
    Map.of(
            "glDrawArrays", "v(iii)",
            "glDrawArraysInstanced", "v(iiii)",
            "glDrawElements", "v(iiip)",
            "glMultiDrawElements", "v(ipipi)")
        .forEach(
            (function, signature) ->
                FaultyDriver.replace(
                    function,
                    signature,
                    (given, real) -> {
                      if (glGetVertexAttribi(0, GL_VERTEX_ATTRIB_ARRAY_ENABLED) != 0) {
                        real.run();
                      }
                    }));
    assertSame(drawIntoAHost(), inCore, 0);
  }

  @Test
  void fixedFunctionStateIsSuspendedThoughTheDriverNamesNoProfile() {
    FaultyDriver.replace(
        "glGetIntegerv",
        "v(ip)",
        (given, real) -> {
          real.run();
          if (given.integer(0) == GL_CONTEXT_PROFILE_MASK) {
            MemoryUtil.memPutInt(given.pointer(1), 0);
          }
        });
    glEnable(GL14.GL_ALPHA_TEST);
    GL14.glAlphaFunc(GL14.GL_GREATER, 0.9f);
    glEnable(GL14.GL_POINT_SMOOTH);
    GL14.glPointParameterf(GL14.GL_POINT_SIZE_MAX, 2);
    assertSame(drawIntoAHost(), inCore, 0);
    assertThat(glIsEnabled(GL14.GL_ALPHA_TEST)).isTrue();
    assertThat(glGetFloat(GL14.GL_POINT_SIZE_MAX)).isEqualTo(2);
  }

  private static Pixels drawIntoAHost() {
    int framebuffer = EmbeddingTest.framebuffer(GL_RGBA8, 0, false, 0xFFFFFF00);
    try (Renderer renderer = Renderer.create()) {
      Surface surface = renderer.newSurface(HostFramebuffer.of(framebuffer, SIZE, SIZE));
      surface.draw(CompatibilityProfileTest::scene);
      Gpu.assertNoError();
      return surface.readPixels();
    }
  }

  private static void scene(Canvas canvas) {
    canvas.fill(VectorPath.parse("M2 2 L46 9 L24 20 L40 45 L7 39 Z"), Paint.color(0x80336699));
    canvas.saveLayer(
        Layer.isolated().withBlendMode(BlendMode.DIFFERENCE).withFilter(Filter.blur(2)));
    canvas.fill(VectorPath.circle(24, 24, 10), Paint.color(0xFFFF8000));
  }
}
