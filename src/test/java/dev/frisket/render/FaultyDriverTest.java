package dev.frisket.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_UNSUPPORTED;
import static org.lwjgl.opengl.GL33C.GL_WAIT_FAILED;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.ContextLostException;
import dev.frisket.gl.GlContext;
import dev.frisket.gl.device.Fence;
import dev.frisket.testing.FaultyDriver;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** The real driver, with one function changed to behave as another is known to. */
class FaultyDriverTest {
  private static final int SIZE = 32;

  private final GlContext context = GlContext.headless();

  @AfterEach
  void close() {
    context.close();
  }

  @Test
  void aResetIsAnExceptionFromThenOnAndClosingStillWorks() {
    assumeTrue(GL.getCapabilities().GL_ARB_robustness);
    try (Renderer renderer = Renderer.create();
        Surface surface = renderer.newSurface(SIZE, SIZE)) {
      surface.draw(FaultyDriverTest::triangle);
      FaultyDriver.reset();
      assertThatThrownBy(surface::readPixels).isInstanceOf(ContextLostException.class);
      assertThatThrownBy(surface::readPixels).isInstanceOf(ContextLostException.class);
      assertThatThrownBy(() -> surface.draw(FaultyDriverTest::triangle))
          .isInstanceOf(ContextLostException.class);
    }
  }

  @Test
  void aFenceThatFailsDoesNotCountAsPassed() {
    FaultyDriver.replace(
        "glClientWaitSync", "i(pip)", (given, real) -> given.answer(GL_WAIT_FAILED));
    try (Fence fence = Fence.insert()) {
      assertThatThrownBy(() -> fence.await(0)).isInstanceOf(ContextLostException.class);
    }
  }

  @Test
  void samplesThatTheDriverOffersButCannotHoldComeFromSupersampling() {
    FaultyDriver.replace(
        "glRenderbufferStorageMultisample",
        "v(iiiii)",
        (given, real) -> {
          if (given.integer(1) == 0) {
            real.run();
          }
        });
    try (Renderer renderer = Renderer.create();
        Surface surface = renderer.newSurface(SIZE, SIZE, Antialias.msaa(4))) {
      surface.draw(canvas -> canvas.fill(VectorPath.rect(0, 0, 8.5, 8), Paint.color(0xFF000000)));
      assertThat(PixelChecks.alpha(surface.readPixels(), 8, 4)).isBetween(0.49, 0.51);
      Gpu.assertNoError();
    }
  }

  @Test
  void aRefusedFormatIsNotCalledALackOfMemory() {
    try (Renderer renderer = Renderer.create()) {
      FaultyDriver.replace(
          "glCheckFramebufferStatus",
          "i(i)",
          (given, real) -> given.answer(GL_FRAMEBUFFER_UNSUPPORTED));
      assertThatThrownBy(() -> renderer.newSurface(SIZE, SIZE))
          .hasMessageContaining("refused the formats")
          .hasMessageNotContaining("memory");
    }
  }

  @Test
  void openGlIsNotCalledWithoutAContext() {
    Renderer renderer = Renderer.create();
    var calls = new AtomicInteger();
    FaultyDriver.replace(
        "glGetString",
        "p(i)",
        (given, real) -> {
          calls.incrementAndGet();
          given.answer(0);
        });
    GLCapabilities stale = GL.getCapabilities();
    context.release();
    // A host that releases its context leaves LWJGL's record behind.
    GL.setCapabilities(stale);
    assertThatThrownBy(() -> renderer.newSurface(SIZE, SIZE)).hasMessageContaining("not current");
    assertThatThrownBy(Renderer::create).hasMessageContaining("no OpenGL context");
    assertThat(calls).hasValue(0);
    GL.setCapabilities(null);
  }

  private static void triangle(Canvas canvas) {
    canvas.fill(VectorPath.parse("M2 2 L30 9 L7 29 Z"), Paint.color(0xFF336699));
  }
}
