package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearBufferfi;
import static org.lwjgl.opengl.GL33C.glClearBufferfv;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorageMultisample;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glTexImage2D;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Origin;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.testing.Gpu;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each test has a context of its own, as a host would. */
class EmbeddingTest {
  private static final int SIZE = 48;
  private static final int YELLOW = 0xFFFFFF00;
  private static final int RED = 0xFFFF0000;

  @Property(tries = 12, seed = "13")
  void anyHostStateGivesTheSamePictureAndIsLeftAsItWas(
      @ForAll long seed, @ForAll Mode mode, @ForAll boolean intoHost) {
    Pixels expected = Gpu.render(SIZE, SIZE, mode.antialias, EmbeddingTest::scene);
    try (GlContext context = GlContext.headless()) {
      var host = HostFramebuffer.of(framebuffer(GL_SRGB8_ALPHA8, 0, true, 0), SIZE, SIZE);
      RandomHostState.scramble(new Random(seed));
      List<String> before = RandomHostState.read();
      try (Renderer renderer = Renderer.create();
          Surface surface =
              intoHost
                  ? renderer.newSurface(host, mode.antialias)
                  : renderer.newSurface(SIZE, SIZE, mode.antialias)) {
        surface.clear(0);
        surface.draw(EmbeddingTest::scene);
        Gpu.assertNoError();
        assertSame(surface.readPixels(), expected, 0);
        assertThat(RandomHostState.read()).as("on %s", context.driver()).isEqualTo(before);
      }
      assertThat(RandomHostState.read()).isEqualTo(before);
      Gpu.assertNoError();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, false, BOTTOM_LEFT, 1",
    "0, true, TOP_LEFT, 2",
    "4, true, BOTTOM_LEFT, 1.5",
    "4, false, TOP_LEFT, 1"
  })
  void aSurfacePaintsOverAndBlendsWithTheHostsPixels(
      int samples, boolean stencil, Origin origin, double ratio) {
    try (GlContext context = GlContext.headless();
        Renderer renderer = Renderer.create()) {
      int usable = context.driver().maxSamples() < samples ? 0 : samples;
      int id = framebuffer(GL_RGBA8, usable, stencil, YELLOW);
      Surface surface =
          renderer.newSurface(
              HostFramebuffer.of(id, SIZE, SIZE).withOrigin(origin).withPixelRatio(ratio));
      surface.draw(
          canvas ->
              canvas.fill(VectorPath.parse("M0 0 H20 V10 H10 V20 H0 Z"), Paint.color(0x800000FF)));
      surface.draw(
          canvas -> {
            canvas.saveLayer(Layer.isolated().withBlendMode(BlendMode.MULTIPLY));
            canvas.fill(VectorPath.rect(20, 0, 4, 4), Paint.color(0xFF00FFFF));
          });
      Pixels pixels = read(id, origin);
      int edge = (int) (20 * ratio);
      assertColor(pixels, edge - 1, 1, 0xFF7F7F80, 1);
      assertColor(pixels, edge, 1, 0xFF00FF00, 0);
      assertColor(pixels, 1, edge, YELLOW, 0);
      assertSame(surface.readPixels(), pixels, 0);
      Gpu.assertNoError();
    }
  }

  @ParameterizedTest
  @EnumSource(Origin.class)
  void blendingLeavesAloneTheBrightPixelsThatItDoesNotPaint(Origin origin) {
    try (GlContext context = GlContext.headless();
        Renderer renderer = Renderer.create()) {
      int id = framebuffer(GL_RGBA16F, 0, false, 0);
      glClearBufferfv(GL_COLOR, 0, new float[] {4, 0.5f, 0.001f, 1});
      renderer
          .newSurface(HostFramebuffer.of(id, SIZE, SIZE).withOrigin(origin))
          .draw(
              canvas -> {
                canvas.saveLayer(Layer.isolated().withBlendMode(BlendMode.MULTIPLY));
                canvas.fill(VectorPath.parse("M0 0 H48 V8 H8 V48 H0 Z"), Paint.color(0xFF00FFFF));
              });
      float[] pixel = new float[4];
      glReadPixels(24, 24, 1, 1, GL_RGBA, GL_FLOAT, pixel);
      assertThat(pixel)
          .as("on %s", context.driver())
          .containsExactly(new float[] {4, 0.5f, 0.001f, 1}, within(1e-5f));
      glReadPixels(4, 24, 1, 1, GL_RGBA, GL_FLOAT, pixel);
      assertThat(pixel).containsExactly(new float[] {0, 0.5f, 0, 1}, within(0.004f));
    }
  }

  @Test
  void aMinimisedWindowDrawsNothing() {
    try (Surface surface = Gpu.renderer().newSurface(HostFramebuffer.of(0, 0, 0))) {
      surface.clear(RED);
      assertThat(surface.draw(EmbeddingTest::scene).drawCalls()).isZero();
      assertThat(surface.width()).isZero();
      assertThatThrownBy(surface::readPixels).hasMessageContaining("no pixels");
      Gpu.assertNoError();
    }
  }

  @Test
  void aStraightTextureShowsNothingOfItsTransparentTexelsColour() {
    Gpu.context();
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {-1, 0});
    Image image = Image.ofTexture(texture, 2, 1).withPremultiplied(false);
    Pixels pixels = Gpu.render(8, 4, canvas -> canvas.draw(image, new Rect(0, 0, 8, 4)));
    glDeleteTextures(texture);
    // The texels' centres are at 2 and 6, so the alpha falls by a quarter in each pixel between.
    assertColor(pixels, 2, 1, 0xDFFFFFFF, 1);
    assertColor(pixels, 3, 1, 0x9FFFFFFF, 1);
    assertColor(pixels, 4, 1, 0x60FFFFFF, 1);
  }

  @Test
  void anSrgbTextureKeepsItsValues() {
    Gpu.context();
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_SRGB8_ALPHA8,
        1,
        1,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        new int[] {0xFF808080});
    Pixels pixels =
        Gpu.render(
            4, 4, canvas -> canvas.draw(Image.ofTexture(texture, 1, 1), new Rect(0, 0, 4, 4)));
    glDeleteTextures(texture);
    assertColor(pixels, 2, 2, 0xFF808080, 0);
  }

  @Test
  void aHostCanDrawInTheMiddleOfAFrame() {
    try (GlContext context = GlContext.headless();
        Renderer renderer = Renderer.create()) {
      int id = framebuffer(GL_RGBA8, 0, false, 0);
      Surface surface = renderer.newSurface(HostFramebuffer.of(id, SIZE, SIZE));
      FrameStats stats =
          surface.draw(
              canvas -> {
                canvas.translate(4, 0);
                canvas.clip(VectorPath.circle(20, 24, 22));
                canvas.fill(VectorPath.rect(0, 0, SIZE, SIZE), Paint.color(RED));
                surface.flush();
                glEnable(GL_SCISSOR_TEST);
                glScissor(16, 0, SIZE, SIZE);
                glClearBufferfv(GL_COLOR, 0, new float[] {1, 1, 0, 1});
                glDisable(GL_SCISSOR_TEST);
                canvas.fill(VectorPath.rect(28, 0, SIZE, SIZE), Paint.color(0xFF0000FF));
                canvas.saveLayer(Layer.isolated());
                assertThatThrownBy(surface::flush).hasMessageContaining("layer is open");
              });
      // Each of the two fills, and the clip around it.
      assertThat(stats.paths()).as("on %s", context.driver()).isEqualTo(4);
      Pixels pixels = read(id, Origin.BOTTOM_LEFT);
      assertColor(pixels, 15, 24, RED, 0);
      assertColor(pixels, 31, 24, YELLOW, 0);
      assertColor(pixels, 32, 24, 0xFF0000FF, 0);
      assertColor(pixels, 46, 1, YELLOW, 0);
    }
  }

  @Test
  void theHostsStencilIsNeverTouched() {
    try (GlContext context = GlContext.headless();
        Renderer renderer = Renderer.create()) {
      int id = framebuffer(GL_RGBA8, 0, true, 0);
      glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.5f, 77);
      renderer.newSurface(HostFramebuffer.of(id, SIZE, SIZE)).draw(EmbeddingTest::scene);
      int[] stencil = new int[SIZE * SIZE];
      glReadPixels(0, 0, SIZE, SIZE, GL_STENCIL_INDEX, GL_INT, stencil);
      assertThat(stencil).as("on %s", context.driver()).containsOnly(77);
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a WGL context always has a window")
  void theWindowOfAContextThatHasNoneIsRefused() {
    assertThatThrownBy(() -> Gpu.renderer().newSurface(HostFramebuffer.of(0, 4, 4)))
        .hasMessageContaining("no window");
    Gpu.assertNoError();
  }

  @Test
  void aFramebufferThatIsNotThereIsRefused() {
    assertThatThrownBy(() -> Gpu.renderer().newSurface(HostFramebuffer.of(98765, 4, 4)))
        .hasMessageContaining("98765");
    Gpu.assertNoError();
  }

  @Test
  void aHostsTextureIsDrawnEitherWayUpWithEitherAlpha() {
    Gpu.context();
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA8,
        1,
        2,
        0,
        GL_BGRA,
        GL_UNSIGNED_INT_8_8_8_8_REV,
        new int[] {RED, 0x80000080});
    var image = Image.ofTexture(texture, 1, 2);
    assertSame(drawn(image), Pixels.of(1, 2, RED, 0x800000FF), 1);
    assertSame(
        drawn(image.withOrigin(Origin.BOTTOM_LEFT).withPremultiplied(false)),
        Pixels.of(1, 2, 0x80000080, RED),
        1);
    glDeleteTextures(texture);
    assertThatThrownBy(() -> drawn(image)).hasMessageContaining("not the name of a texture");
  }

  @Test
  void oneSurfacesTextureCanBeDrawnOnAnotherButNotOnItself() {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE, Antialias.msaa(4))) {
      surface.draw(EmbeddingTest::scene);
      Image image = Image.ofTexture(surface.texture(), SIZE, SIZE);
      assertSame(drawn(image), surface.readPixels(), 0);
      assertThatThrownBy(() -> surface.draw(canvas -> canvas.draw(image, new Rect(0, 0, 9, 9))))
          .hasMessageContaining("onto itself");
    }
  }

  @Test
  void aHostMayDoWithoutHavingItsStatePutBack() {
    Pixels expected = Gpu.render(SIZE, SIZE, EmbeddingTest::scene);
    try (GlContext context = GlContext.headless();
        Renderer renderer = Renderer.create()) {
      renderer.setRestoresState(false);
      RandomHostState.scramble(new Random(1));
      Surface surface = renderer.newSurface(SIZE, SIZE);
      surface.draw(EmbeddingTest::scene);
      assertThat(glGetInteger(GL_CURRENT_PROGRAM)).as("on %s", context.driver()).isNotZero();
      assertSame(surface.readPixels(), expected, 0);
    }
  }

  private static void scene(Canvas canvas) {
    canvas.draw(Pixels.of(3, 1, RED, YELLOW, 0), new Rect(0, 0, SIZE, 20), Sampling.LINEAR);
    canvas.fill(
        VectorPath.parse("M2 2 H40 V18 H18 V44 H2 Z"),
        Paint.linear(0, 0, 40, 0, Gradient.of(RED, 0x400000FF)));
    canvas.clip(VectorPath.circle(24, 24, 20));
    canvas.saveLayer(Layer.opacity(0.8).withBlendMode(BlendMode.DIFFERENCE));
    canvas.stroke(VectorPath.parse("M0 40 Q24 -20 48 40"), Stroke.of(9), Paint.color(0xC000FF80));
  }

  private static Pixels drawn(Image image) {
    return Gpu.render(
        image.width(),
        image.height(),
        canvas -> canvas.draw(image, new Rect(0, 0, image.width(), image.height())));
  }

  /** Makes a framebuffer full of an opaque colour or of nothing, and leaves it bound. */
  static int framebuffer(int format, int samples, boolean stencil, int color) {
    int id = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, id);
    attach(GL_COLOR_ATTACHMENT0, format, samples);
    if (stencil) {
      attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
    }
    glClearColor(
        (color >> 16 & 255) / 255f,
        (color >> 8 & 255) / 255f,
        (color & 255) / 255f,
        (color >>> 24) / 255f);
    glClear(GL_COLOR_BUFFER_BIT);
    return id;
  }

  private static void attach(int attachment, int format, int samples) {
    int renderbuffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
  }

  private static Pixels read(int id, Origin origin) {
    int resolved = framebuffer(GL_RGBA8, 0, false, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, id);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
    int[] colors = new int[SIZE * SIZE];
    int[] row = new int[SIZE];
    for (int y = 0; y < SIZE; y++) {
      glReadPixels(
          0,
          origin == Origin.TOP_LEFT ? y : SIZE - 1 - y,
          SIZE,
          1,
          GL_BGRA,
          GL_UNSIGNED_INT_8_8_8_8_REV,
          row);
      System.arraycopy(row, 0, colors, y * SIZE, SIZE);
    }
    return Pixels.of(SIZE, SIZE, colors);
  }
}
