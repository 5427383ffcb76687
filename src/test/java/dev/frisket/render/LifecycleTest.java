package dev.frisket.render;

import static dev.frisket.testing.Leaks.assertFlat;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.testing.Gpu;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/** Misuse gets an exception that says what to do, and the renderer works afterwards. */
class LifecycleTest {
  @Test
  void anImageThatServedOneFrameLeavesTheCacheAndOneThatServedTwoStays() {
    Gpu.context();
    try (Renderer renderer = Renderer.create();
        Surface surface = renderer.newSurface(4, 4)) {
      Pixels once = Pixels.of(128, 128, new int[128 * 128]);
      Pixels twice = Pixels.of(128, 128, new int[128 * 128]);
      ToLongFunction<Pixels> uploaded =
          image -> surface.draw(canvas -> canvas.draw(image, new Rect(0, 0, 4, 4))).uploadedBytes();
      List.of(once, twice, twice).forEach(uploaded::applyAsLong);
      for (int frame = 0; frame < 200; frame++) {
        surface.draw(canvas -> {});
      }
      assertThat(uploaded.applyAsLong(twice)).isLessThan(4 * 128 * 128);
      assertThat(uploaded.applyAsLong(once)).isGreaterThan(4 * 128 * 128);
    }
  }

  @Test
  void aSurfaceKeepsItsPixelsUntilCleared() {
    try (Surface surface = Gpu.renderer().newSurface(4, 4)) {
      surface.clear(0x800000FF);
      surface.draw(LifecycleTest::dot);
      surface.draw(canvas -> {});
      assertColor(surface.readPixels(), 0, 0, 0xFFFF0000, 0);
      assertColor(surface.readPixels(), 3, 3, 0x800000FF, 0);
    }
  }

  @Test
  void useAfterCloseIsRefused() {
    Gpu.context();
    Renderer renderer = Renderer.create();
    Surface surface = renderer.newSurface(4, 4);
    renderer.close();
    renderer.close();
    surface.close();
    assertThatThrownBy(surface::readPixels).hasMessageContaining("surface is closed");
    assertThatThrownBy(() -> renderer.newSurface(4, 4)).hasMessageContaining("renderer is closed");
  }

  @Test
  void anotherThreadIsRefused() {
    try (Surface surface = Gpu.renderer().newSurface(4, 4)) {
      assertThatThrownBy(CompletableFuture.runAsync(() -> surface.clear(0))::join)
          .hasMessageContaining("is not current on thread");
      assertThatThrownBy(CompletableFuture.runAsync(Renderer::create)::join)
          .hasMessageContaining("GlContext.headless()");
      assertThatThrownBy(CompletableFuture.runAsync(Gpu.context()::makeCurrent)::join)
          .hasMessageContaining("release() it there");
      assertStillWorks(surface);
    }
  }

  @Test
  void anotherContextOrNoneIsRefused() {
    try (Surface surface = Gpu.renderer().newSurface(4, 4)) {
      try (GlContext other = GlContext.headless()) {
        assertThat(other.driver().maxSize()).isGreaterThanOrEqualTo(1024);
        assertThatThrownBy(surface::readPixels).hasMessageContaining("make it current");
      }
      assertThatThrownBy(surface::readPixels).hasMessageContaining("make it current");
      Gpu.context();
      assertStillWorks(surface);
    }
  }

  @Test
  void aCallbackThatThrowsPaintsNothing() {
    try (Surface surface = Gpu.renderer().newSurface(4, 4)) {
      assertThatThrownBy(
              () ->
                  surface.draw(
                      canvas -> {
                        canvas.fill(VectorPath.rect(0, 0, 4, 4), Paint.color(0xFF000000));
                        canvas.restore();
                      }))
          .hasMessageContaining("no save()");
      assertThatThrownBy(() -> surface.draw(canvas -> canvas.scale(Double.NaN)))
          .hasMessageContaining("finite");
      assertThatThrownBy(() -> surface.draw(canvas -> surface.draw(LifecycleTest::dot)))
          .hasMessageContaining("being drawn");
      assertStillWorks(surface);
    }
  }

  @Test
  void anInterruptCancelsAFrameAndStaysSet() {
    try (Surface surface = Gpu.renderer().newSurface(4, 4)) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> surface.draw(LifecycleTest::dot))
            .isInstanceOf(CancellationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      assertStillWorks(surface);
    }
  }

  @Test
  void targetsPastAFramesBoundAreRefusedAfterIdleOnesHaveGone() {
    Gpu.context();
    try (var device = new Device()) {
      var kind = Target.Kind.forPaths(1);
      device.targets.beginFrame(1 << 20);
      device.targets.release(device.targets.acquire(384, 384, kind));
      assertThat(device.targets.acquire(512, 256, kind).width()).isEqualTo(512);
      assertThatThrownBy(() -> device.targets.acquire(512, 256, kind))
          .hasMessageContaining("more than 1 MB of layers");
    }
  }

  @Test
  void aCanvasIsUselessAfterItsCallback() {
    var kept = new AtomicReference<Canvas>();
    Gpu.render(4, 4, kept::set);
    assertThatThrownBy(() -> dot(kept.get())).hasMessageContaining("only inside the callback");
  }

  @Test
  void impossibleSizesAndSampleCountsAreRefused() {
    assertThatThrownBy(() -> Gpu.renderer().newSurface(0, 4)).hasMessageContaining("from 1 to");
    assertThatThrownBy(() -> Gpu.renderer().newSurface(4, 99_999))
        .hasMessageContaining("from 1 to");
    assertThatThrownBy(() -> Antialias.msaa(3)).hasMessageContaining("2, 4, 8");
  }

  @Test
  void tenThousandFramesOfNewShapesAndImagesLeaveObjectsAndMemoryFlat() {
    try (GlContext context = GlContext.headless();
        Renderer renderer = Renderer.create()) {
      renderer.setCacheBudget(1 << 20);
      Surface surface =
          renderer.newSurface(
              16, 16, context.driver().maxSamples() > 1 ? Antialias.msaa(4) : Antialias.NONE);
      int[] colors = new int[64 * 64];
      assertFlat(
          10_000,
          64,
          round ->
              surface.draw(
                  canvas -> {
                    canvas.clip(VectorPath.circle(8, 8, 4 + round / 5000.0));
                    canvas.draw(Pixels.of(64, 64, colors), new Rect(0, 0, 64, 64));
                  }));
    }
  }

  @Test
  void aThousandRenderersLeaveObjectsAndMemoryFlat() {
    Gpu.context();
    assertFlat(
        1000,
        round -> {
          try (Renderer renderer = Renderer.create()) {
            // Each one that draws compiles its programs.
            renderer.newSurface(128, 128).draw(round % 20 == 0 ? LifecycleTest::dot : canvas -> {});
          }
        });
  }

  private static void assertStillWorks(Surface surface) {
    surface.draw(LifecycleTest::dot);
    assertThat(area(surface.readPixels())).isEqualTo(1);
  }

  private static void dot(Canvas canvas) {
    canvas.fill(VectorPath.rect(0, 0, 1, 1), Paint.color(0xFFFF0000));
  }
}
