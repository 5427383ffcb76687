package dev.frisket.render.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_COLOR;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.glClearBufferfv;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.testing.Gpu;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
  @Test
  void floatTargetKeepsNoNanBesideItsArea() {
    Gpu.context();
    try (var device = new Device();
        var paths = new PassRunner(device);
        var runner = new FilterRunner(device, paths.samplers, (r, a, b, m, t, w, h) -> {})) {
      Target used = device.targets.acquire(8, 8, Target.Kind.forPixels(Texture.Format.RGBA16F));
      used.bind();
      glClearBufferfv(GL_COLOR, 0, new float[] {Float.NaN, Float.NaN, Float.NaN, Float.NaN});
      device.targets.release(used);

      var workspace = new Workspace(runner, false);
      Raster white =
          workspace.resample(
              Raster.flat(-1), new Area(0, 0, 8, 8), Pitch.FULL, Raster.Space.LINEAR);

      assertThat(white.target()).isSameAs(used);
      float[] edgeAndBeside = new float[8];
      used.bindForReading();
      glReadPixels(7, 0, 2, 1, GL_RGBA, GL_FLOAT, edgeAndBeside);
      assertThat(edgeAndBeside).containsExactly(1, 1, 1, 1, 0, 0, 0, 0);
      workspace.releaseAllBut(List.of());
    }
  }
}
