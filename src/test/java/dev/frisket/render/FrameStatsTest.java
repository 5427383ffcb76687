package dev.frisket.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FrameStatsTest {
  private static final Paint RED = Paint.color(0xFFFF0000);

  @Test
  void drawingNothingTakesNoPass() {
    assertThat(passes(canvas -> {})).isZero();
  }

  @Test
  void plainShapesTakeOnePassHoweverMany() {
    assertThat(
            passes(
                canvas -> {
                  for (int i = 0; i < 3000; i++) {
                    twoTriangles(canvas, i % 50);
                  }
                }))
        .isEqualTo(1);
  }

  @Test
  void layersSideBySideAddOnePassAndNestedOnesAnother() {
    assertThat(
            passes(
                canvas -> {
                  faded(canvas, layer -> twoTriangles(layer, 0));
                  faded(canvas, layer -> twoTriangles(layer, 30));
                }))
        .isEqualTo(2);
    assertThat(
            passes(
                canvas ->
                    faded(
                        canvas,
                        outer -> {
                          twoTriangles(outer, 0);
                          faded(outer, inner -> twoTriangles(inner, 5));
                        })))
        .isEqualTo(3);
  }

  private static void faded(Canvas canvas, Consumer<Canvas> content) {
    canvas.saveLayer(Layer.opacity(0.5));
    content.accept(canvas);
    canvas.restore();
  }

  private static void twoTriangles(Canvas canvas, int x) {
    canvas.fill(VectorPath.parse("M" + x + " 0 l20 4 l-9 16 Z"), RED);
    canvas.fill(VectorPath.parse("M" + x + " 9 l20 4 l-9 16 Z"), RED);
  }

  private static long passes(Consumer<Canvas> drawing) {
    try (Surface surface = Gpu.renderer().newSurface(80, 40)) {
      return surface.draw(drawing).renderPasses();
    }
  }
}
