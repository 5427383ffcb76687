package dev.frisket.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.route.CostModel;
import dev.frisket.testing.Gpu;
import org.junit.jupiter.api.Test;

/** The system properties that choose the plain route and the cost model take effect. */
class RouteSettingsTest {
  private static final VectorPath CROSS =
      VectorPath.parse("M20 0h24v20h20v24h-20v20h-24v-20h-20v-24h20z");

  @Test
  void thePlainRouteNeitherCullsNorBatches() {
    try (Renderer plain = Gpu.newPlainRenderer()) {
      FrameStats stats = drawTenCrosses(plain);
      assertThat(stats.paths()).isEqualTo(10);
      // Edge tiles and covers, for each.
      assertThat(stats.drawCalls()).isEqualTo(20);
    }
  }

  @Test
  void theHardwareProfileSparesASmallShapeTheStencil() {
    try (Renderer software = Gpu.newRenderer(CostModel.SOFTWARE);
        Renderer hardware = Gpu.newRenderer(CostModel.HARDWARE)) {
      assertThat(drawTenCrosses(software).stencilledPaths()).isPositive();
      assertThat(drawTenCrosses(hardware).drawCalls()).isEqualTo(1);
    }
  }

  @Test
  void anUnknownProfileIsRefusedByName() {
    String before = System.setProperty(CostModel.PROPERTY, "gpu");
    try {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> CostModel.forDriver(true))
          .withMessageContaining("must be software or hardware, not gpu");
    } finally {
      System.getProperties().compute(CostModel.PROPERTY, (key, now) -> before);
    }
  }

  private static FrameStats drawTenCrosses(Renderer renderer) {
    return renderer
        .newSurface(100, 100)
        .draw(
            canvas -> {
              for (int i = 0; i < 10; i++) {
                canvas.translate(1.3, 0.7);
                canvas.fill(CROSS, Paint.color(0xFF000000 + 20 * i));
              }
            });
  }
}
