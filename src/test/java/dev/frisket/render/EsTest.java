package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT1;
import static org.lwjgl.opengl.GL33C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DRAW_BUFFER1;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RGB10_A2;
import static org.lwjgl.opengl.GL33C.GL_RGB8;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glDrawBuffers;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.opengl.GL33C.glReadBuffer;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.chromium.Chromium;
import dev.frisket.chromium.NVPathRendering;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.gl.GlUnavailableException;
import dev.frisket.testing.Gpu;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.opengl.GL33C;

/** What OpenGL ES does differently. {@code check-drivers.sh es} runs the drawing tests on it. */
@EnabledOnOs(OS.LINUX)
class EsTest {
  private static final int SIZE = 48;
  private static final int YELLOW = 0xFFFFFF00;

  @ParameterizedTest
  @EnumSource(Mode.class)
  void thePictureIsTheSameAsInTheDefaultContext(Mode mode) {
    Pixels expected = Gpu.render(SIZE, SIZE, mode.antialias, EsTest::scene);
    try (GlContext context = GlContext.headlessEs();
        Renderer renderer = Renderer.create()) {
      assertThat(context.driver().isEs()).isTrue();
      assertThat(context.driver().toString()).containsOnlyOnce("OpenGL ES 3");
      Surface surface = renderer.newSurface(SIZE, SIZE, mode.antialias);
      surface.draw(EsTest::scene);
      Gpu.assertNoError();
      assertSame(surface.readPixels(), expected, 1);
    }
  }

  @ParameterizedTest
  @CsvSource({GL_RGBA8 + ", 4", GL_RGB8 + ", 0", GL_RGB8 + ", 4", GL_RGB10_A2 + ", 0"})
  void blendingSeesAHostsPixelsInAnyFormat(int format, int samples) {
    try (GlContext context = GlContext.headlessEs();
        Renderer renderer = Renderer.create()) {
      int usable = context.driver().maxSamples() < samples ? 0 : samples;
      int id = EmbeddingTest.framebuffer(format, usable, false, YELLOW);
      Surface surface = renderer.newSurface(HostFramebuffer.of(id, SIZE, SIZE));
      surface.draw(
          canvas -> {
            canvas.saveLayer(Layer.isolated().withBlendMode(BlendMode.MULTIPLY));
            canvas.fill(VectorPath.rect(0, 0, 8, 8), Paint.color(0xFF00FFFF));
          });
      Gpu.assertNoError();
      Pixels pixels = surface.readPixels();
      assertColor(pixels, 7, 7, 0xFF00FF00, 0);
      assertColor(pixels, 8, 7, YELLOW, 0);
    }
  }

  @Test
  void aHostsStateAndItsOtherDrawBuffersAreLeftAsTheyWere() {
    try (GlContext context = GlContext.headlessEs();
        Renderer renderer = Renderer.create()) {
      EmbeddingTest.framebuffer(GL_RGBA8, 0, false, YELLOW);
      int second = glGetInteger(GL_RENDERBUFFER_BINDING);
      int id = EmbeddingTest.framebuffer(GL_RGBA8, 0, false, 0);
      glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_RENDERBUFFER, second);
      glDrawBuffers(new int[] {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
      int[] switches = {GL_BLEND, GL_CULL_FACE, GL_SCISSOR_TEST, GL_RASTERIZER_DISCARD};
      IntStream.of(switches).forEach(GL33C::glEnable);
      glColorMask(false, true, false, true);

      Surface surface = renderer.newSurface(HostFramebuffer.of(id, SIZE, SIZE));
      surface.draw(canvas -> canvas.fill(VectorPath.circle(0, 0, 99), Paint.color(0xFF0000FF)));

      assertColor(surface.readPixels(), 0, 0, 0xFF0000FF, 0);
      assertThat(IntStream.of(switches)).as("on %s", context.driver()).allMatch(GL33C::glIsEnabled);
      int[] read = new int[4];
      glGetIntegerv(GL_COLOR_WRITEMASK, read);
      assertThat(read).containsExactly(0, 1, 0, 1);
      assertThat(glGetInteger(GL_DRAW_BUFFER1)).isEqualTo(GL_COLOR_ATTACHMENT1);
      glReadBuffer(GL_COLOR_ATTACHMENT1);
      glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read);
      assertThat(read[0]).as("yellow, with red in the lowest byte").isEqualTo(0xFF00FFFF);
      Gpu.assertNoError();
    }
  }

  @Test
  void aSharedContextIsEsToo() {
    try (GlContext first = GlContext.headlessEs();
        GlContext second = first.newSharedContext()) {
      second.makeCurrent();
      assertThat(glGetString(GL_VERSION)).startsWith("OpenGL ES 3");
    }
  }

  @Test
  void theNvAndChromiumCallsRefuseIt() {
    try (GlContext context = GlContext.headlessEs()) {
      for (ThrowingCallable create :
          List.<ThrowingCallable>of(Chromium::create, NVPathRendering::create)) {
        assertThatThrownBy(create)
            .isInstanceOf(GlUnavailableException.class)
            .hasMessageContainingAll("need desktop OpenGL 3.3", context.driver().version());
      }
    }
  }

  private static void scene(Canvas canvas) {
    canvas.draw(Pixels.of(3, 1, 0xFFFF0000, 0xFF0040FF, 0), new Rect(0, 0, SIZE, 20));
    canvas.clip(VectorPath.rect(3, 5, 40, 37));
    canvas.fill(
        VectorPath.parse("M1 2 L47 9 L18 18 L20 46 L2 30 Z"),
        Paint.linear(0, 0, 40, 0, Gradient.of(YELLOW, 0x400000FF)));
    canvas.saveLayer(Layer.opacity(0.8).withBlendMode(BlendMode.DIFFERENCE));
    canvas.stroke(VectorPath.parse("M0 40 Q24 -20 48 40"), Stroke.of(9), Paint.color(0xC000FF80));
  }
}
