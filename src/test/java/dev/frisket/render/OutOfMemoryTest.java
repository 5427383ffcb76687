package dev.frisket.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.testing.ChildJvm;
import dev.frisket.testing.Gpu;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A software driver's memory is the process's, so a limit on that makes it really run out. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it limits memory with ulimit")
class OutOfMemoryTest {
  @Test
  void driverOutOfMemoryIsAnExceptionAndTheRendererGoesOn(@TempDir Path folder) throws Exception {
    assumeTrue(Gpu.context().driver().renderer().contains("llvmpipe"));
    try (var child = ChildJvm.start(folder, "ulimit -d 1000000", Greedy.class)) {
      ChildJvm.Outcome outcome = child.await();
      assertThat(outcome.lines())
          .satisfiesExactly(
              line ->
                  assertThat(line).contains("OpenGL ran out of memory", "use a smaller surface"),
              line -> assertThat(line).isEqualTo("ffff0000"));
      assertThat(outcome.status()).isZero();
    }
  }

  /** Asks for a gigabyte, and then draws. */
  static final class Greedy {
    public static void main(String[] arguments) {
      try (var context = GlContext.headless();
          var renderer = Renderer.create()) {
        try {
          renderer.newSurface(16384, 16384);
        } catch (IllegalStateException e) {
          System.out.println(e.getMessage());
        }
        Surface surface = renderer.newSurface(4, 4);
        surface.draw(canvas -> canvas.fill(VectorPath.rect(0, 0, 4, 4), Paint.color(0xFFFF0000)));
        System.out.println(Integer.toHexString(surface.readPixels().color(1, 1)));
      }
    }
  }
}
