package dev.frisket.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;

import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.ChildJvm;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Font;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL33C;

class PrecompileTest {
  private static final Font FONT = TestFont.fonts(TestFont.blocks()).font("Blocks", 12);

  /** Mesa's null driver still compiles and links, but spares a software driver's ten seconds. */
  @Test
  void anEverydayFrameThenCompilesNothing(@TempDir Path folder) throws Exception {
    var nullDriver =
        Map.of("GALLIUM_NOOP", "1", "MESA_EXTENSION_OVERRIDE", "-GL_ARB_invalidate_subdata");
    try (ChildJvm child = ChildJvm.start(folder, nullDriver, PrecompileTest.class)) {
      ChildJvm.Outcome outcome = child.await();
      assertThat(outcome.status()).as(String.join("\n", outcome.lines())).isZero();
    }
  }

  public static void main(String[] args) {
    Gpu.context();
    try (Renderer renderer = Renderer.create();
        Surface surface = renderer.newSurface(400, 300)) {
      long atFirst = programs();
      double share = renderer.precompileShaders(Antialias.ANALYTIC, Duration.ZERO);
      assertThat(share).isStrictlyBetween(0.0, 0.1);
      assertThat(renderer.precompileShaders(Antialias.ANALYTIC, Duration.ZERO))
          .isGreaterThan(share);
      renderer.precompileShaders(Antialias.ANALYTIC);
      assertThat(renderer.precompileShaders(Antialias.ANALYTIC, Duration.ZERO)).isEqualTo(1);
      long compiled = programs();
      assertThat(compiled).isGreaterThan(atFirst);
      surface.draw(PrecompileTest::dashboard);
      assertThat(programs()).isEqualTo(compiled);
      Gpu.assertNoError();
    }
  }

  private static void dashboard(Canvas canvas) {
    Gradient sky = Gradient.of(0xFF203050, 0xFF80B0FF);
    VectorPath peak = VectorPath.parse("M0 90 L30 20 L50 60 L80 10 L120 90 Z");
    canvas.fill(VectorPath.rect(0, 0, 400, 300), Paint.radial(200, 150, 250, sky));
    for (int i = 0; i < 3; i++) {
      var card = new Rect(10.5 + 130 * i, 20, 120, 90);
      canvas.drawShadow(card, 8, BoxShadow.outer(0, 3, 5, 0x60000000));
      canvas.save();
      canvas.clip(VectorPath.roundRect(card, 8, 8));
      canvas.translate(card.x(), card.y());
      canvas.fill(peak, Paint.linear(0, 0, 0, 90, sky));
      canvas.stroke(peak, Stroke.of(1.5), Paint.color(-1));
      canvas.fillText("ABC", 1, 10, FONT, Paint.color(-1));
      canvas.restore();
    }
    for (Layer layer :
        new Layer[] {
          Layer.opacity(0.6),
          Layer.filtered(Filter.blur(3)),
          Layer.filtered(Filter.dropShadow(2, 2, 3, 0x80000000))
        }) {
      canvas.translate(90, 50);
      canvas.saveLayer(layer);
      canvas.fill(peak, Paint.color(0xFF00FF00));
      canvas.fillText("ABC", 30, 70, FONT, Paint.linear(0, 0, 90, 0, sky));
      canvas.restore();
    }
  }

  /** Drivers hand out low or rising names, so all are near or below a new one. */
  private static long programs() {
    int newest = glCreateProgram();
    glDeleteProgram(newest);
    return IntStream.range(1, newest + 10_000).filter(GL33C::glIsProgram).count();
  }
}
