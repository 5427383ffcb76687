package dev.frisket.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_BOX;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glIsEnabled;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.testing.FaultyDriver;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No submission may hold more than 2^30 samples or fetches. */
class WatchdogTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPathThatCoversItselfManyTimesIsStencilledInBands(boolean multisampled) {
    int size = multisampled ? 1600 : 3200;
    int turns = 121;
    PathBuilder path = VectorPath.builder();
    for (int i = 0; i < turns; i++) {
      path.moveTo(1, 1).lineTo(size - 1, 2).lineTo(size - 2, size - 1).lineTo(2, size - 2).close();
    }
    var rowsBetweenFlushes = new ArrayList<>(List.of(0));
    try (GlContext context = GlContext.headless();
        Renderer renderer = Renderer.create();
        Surface surface =
            renderer.newSurface(
                size, size, multisampled ? Antialias.msaa(4) : Antialias.ANALYTIC)) {
      int scale = multisampled && context.driver().maxSamples() < 4 ? 2 : 1;
      Runnable count =
          () -> {
            // The cover that follows paints each sample once, and is not counted.
            int[] writesColor = new int[4];
            glGetIntegerv(GL_COLOR_WRITEMASK, writesColor);
            if (writesColor[0] == 0) {
              int rows = glIsEnabled(GL_SCISSOR_TEST) ? scissorRows() / scale : size;
              rowsBetweenFlushes.set(0, rowsBetweenFlushes.get(0) + rows);
            }
          };
      FaultyDriver.replace("glDrawElements", "v(iiip)", (given, real) -> count.run());
      FaultyDriver.replace("glMultiDrawElements", "v(ipipi)", (given, real) -> count.run());
      FaultyDriver.replace("glFlush", "v()", (given, real) -> rowsBetweenFlushes.add(0, 0));
      surface.draw(
          canvas ->
              canvas.fill(path.build().withFillRule(FillRule.EVEN_ODD), Paint.color(0xFF000000)));
    }
    double samplesPerRow = (size - 4.0) * turns * (multisampled ? 4 : 1);
    assertThat(rowsBetweenFlushes)
        .hasSizeGreaterThan(1)
        .allMatch(rows -> rows * samplesPerRow <= 1 << 30);
    assertThat(rowsBetweenFlushes.stream().mapToInt(rows -> rows).sum()).isGreaterThan(size - 4);
  }

  @Test
  void bandsPaintEachPixelOnce() {
    int[] colors = new int[4];
    Arrays.fill(colors, 0x80FF0000);
    Pixels image = Pixels.of(2, 2, colors);
    Consumer<Canvas> drawing =
        canvas -> {
          canvas.draw(image, new Rect(0, 0, 128, 128), Sampling.BICUBIC);
          // These make the batch heavy, and leave its left half to the first.
          for (int i = 0; i < 600; i++) {
            canvas.draw(image, new Rect(64, 0, 64, 128), Sampling.BICUBIC);
          }
        };
    try (Surface surface = Gpu.renderer().newSurface(128, 128, Antialias.msaa(16))) {
      assertThat(surface.draw(drawing).drawCalls()).isBetween(2L, 8L);
      Pixels pixels = surface.readPixels();
      for (int y = 0; y < 128; y++) {
        PixelChecks.assertColor(pixels, 10, y, 0x80FF0000, 1);
      }
    }
  }

  private static int scissorRows() {
    int[] box = new int[4];
    glGetIntegerv(GL_SCISSOR_BOX, box);
    return box[3];
  }
}
