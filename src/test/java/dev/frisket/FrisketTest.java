package dev.frisket;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.canvas.Pixels;
import dev.frisket.convert.RenderThread;
import dev.frisket.gl.ContextLostException;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.testing.FaultyDriver;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class FrisketTest {
  private static final RenderOptions DEFAULTS = RenderOptions.defaults();
  private static final Svg RED = Svg.load(leftHalf(48, 0xFF0000));

  private static byte[] leftHalf(int width, int color) {
    return "<svg width='%s' height='24'><rect width='50%%' height='24' fill='#%06x'/></svg>"
        .formatted(width, color)
        .getBytes(UTF_8);
  }

  private static String size(RenderOptions options) {
    Pixels pixels = Frisket.toPixels(RED, options);
    return pixels.width() + "x" + pixels.height();
  }

  @Test
  void aFileAndItsBytesGiveThePngThatAnotherDecoderReads(@TempDir Path folder) throws IOException {
    byte[] png = Frisket.toPng(leftHalf(48, 0xFF0000));
    var image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(new int[] {image.getWidth(), image.getRGB(23, 5), image.getRGB(24, 5)})
        .containsExactly(48, 0xFFFF0000, 0);
    assertThat(Frisket.toPng(Files.write(folder.resolve("a.svg"), leftHalf(48, 0xFF0000))))
        .isEqualTo(png);
  }

  @Test
  void sizesFollowTheRuleOfTheCommandLine() {
    assertThat(size(DEFAULTS.withWidth(101))).isEqualTo("101x51");
    assertThat(size(DEFAULTS.withZoom(9).withHeight(10))).isEqualTo("20x10");
    assertThat(size(DEFAULTS.withWidth(100).withHeight(10))).isEqualTo("20x10");
    assertThat(size(DEFAULTS.withZoom(1.5))).isEqualTo("72x36");
  }

  @Test
  void everyKindOfInputTakesOptions(@TempDir Path folder) throws IOException {
    byte[] bytes = leftHalf(48, 0xFF0000);
    Path file = Files.write(folder.resolve("a.svg"), bytes);
    RenderOptions small = DEFAULTS.withWidth(10);
    assertThat(Frisket.toPixels(file, small).width()).isEqualTo(10);
    assertThat(Frisket.toPixels(bytes, small).width()).isEqualTo(10);
    assertThat(Pixels.decode(Frisket.toPng(file, small)).width()).isEqualTo(10);
    assertThat(Pixels.decode(Frisket.toPng(bytes, small)).width()).isEqualTo(10);
    assertThatThrownBy(() -> Frisket.toPng(bytes, DEFAULTS.withWidth(12_000)))
        .hasMessageContaining("pixels in the picture");
  }

  @Test
  void aPictureLargerThanTheDriverAllowsIsDrawn() throws IOException {
    int side = 2 * Gpu.renderer().maxSize(Antialias.ANALYTIC) + 2;
    Svg wide = Svg.load(leftHalf(side, 0xFF0000));
    Svg tall =
        Svg.parse(
            "<svg width='24' height='" + side + "'><rect y='50%' width='24' height='50%'/></svg>");
    for (Svg svg : new Svg[] {wide, tall}) {
      Pixels pixels = Frisket.toPixels(svg);
      assertThat(PixelChecks.area(pixels)).isEqualTo(24 * side / 2);
      assertThat(pixels.color(0, pixels.height() - 1) >>> 24).isEqualTo(0xFF);
      assertThat(pixels.color(pixels.width() - 1, 0)).isZero();
      PixelChecks.assertSame(Pixels.decode(Frisket.toPng(svg)), pixels, 0);
    }
  }

  @Test
  void backgroundAndSmoothingApply() {
    RenderOptions odd = DEFAULTS.withWidth(5).withBackground(0xFF0000FF);
    assertThat(Frisket.toPixels(RED, odd).color(4, 1)).isEqualTo(0xFF0000FF);
    assertThat(Frisket.toPixels(RED, odd).color(2, 1) & 0xFF).isBetween(126, 129);
    assertThat(Frisket.toPixels(RED, odd.withAntialias(Antialias.NONE)).color(2, 1))
        .isIn(0xFFFF0000, 0xFF0000FF);
  }

  @Test
  void manyThreadsEachGetTheirOwnPicture() throws Exception {
    var requests = new ArrayList<Callable<Pixels>>();
    for (int i = 1; i <= 200; i++) {
      byte[] document = leftHalf(2 * i, i);
      requests.add(() -> Pixels.decode(Frisket.toPng(document)));
    }
    var server = Executors.newFixedThreadPool(16);
    var answers = server.invokeAll(requests);
    server.shutdown();
    for (int i = 1; i <= 200; i++) {
      Pixels pixels = answers.get(i - 1).get();
      assertThat(new int[] {pixels.width(), pixels.color(i - 1, 9), pixels.color(i, 9)})
          .containsExactly(2 * i, 0xFF000000 | i, 0);
    }
  }

  @Test
  void theCallersOwnContextStaysCurrent() {
    try (var surface = Gpu.renderer().newSurface(1, 1)) {
      surface.clear(0xFF00FF00);
      Frisket.toPixels(RED, DEFAULTS);
      assertThat(surface.readPixels().color(0, 0)).isEqualTo(0xFF00FF00);
    }
  }

  @Test
  void badInputIsRefusedAndTheNextCallWorks() {
    assertThatThrownBy(() -> Frisket.toPng("<svg".getBytes(UTF_8)))
        .isInstanceOf(SvgException.class);
    assertThatThrownBy(() -> Frisket.toPng(leftHalf(0, 0)))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("give it a size");
    assertThatThrownBy(() -> Frisket.toPng("<svg width='9000' height='9000'/>".getBytes(UTF_8)))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("pixels in the picture");
    SvgOptions unlimited = SvgOptions.defaults().withLimit(SvgLimit.OUTPUT_PIXELS, Long.MAX_VALUE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Frisket.toPixels(Svg.parse("<svg width='1e5' height='1e5'/>", unlimited)))
        .withMessageContaining("ask for a PNG");
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withZoom(Double.NaN));
    assertThat(size(DEFAULTS)).isEqualTo("48x24");
  }

  @Test
  void anInterruptedCallerGivesUpAndStaysInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> size(DEFAULTS)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void afterAResetTheNextCallHasANewContext() {
    var thread = new RenderThread(Duration.ofSeconds(1));
    Function<Renderer, Pixels> red =
        renderer -> {
          Surface surface = renderer.newSurface(1, 1);
          surface.clear(0xFFFF0000);
          return surface.readPixels();
        };
    assertThatThrownBy(
            () ->
                thread.call(
                    renderer -> {
                      FaultyDriver.reset();
                      return red.apply(renderer);
                    }))
        .isInstanceOf(ContextLostException.class);
    assertThat(thread.call(red).colors().get(0)).isEqualTo(0xFFFF0000);
  }

  @Test
  @Timeout(60)
  void anIdleRendererIsClosedAndReplaced() {
    var thread = new RenderThread(Duration.ZERO);
    Renderer first = thread.call(renderer -> renderer);
    assertThatThrownBy(() -> thread.call(next -> first.newSurface(1, 1)))
        .hasMessageContaining("renderer is closed");
    assertThat(thread.<Integer>call(next -> next.newSurface(3, 1).width())).isEqualTo(3);
  }
}
