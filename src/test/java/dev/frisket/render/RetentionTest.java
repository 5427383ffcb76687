package dev.frisket.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What paths that change in every frame cost those that do not. */
class RetentionTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final Paint INK = Paint.color(0x80203040);
  private static final Stroke PEN = Stroke.of(2);
  private static final int SIZE = 64;

  private final Random random = new Random(7);

  @BeforeAll
  static void makeContext() {
    Gpu.context();
  }

  @Test
  void aThousandChangingFramesEvictNothingOfAStillPicture() {
    List<VectorPath> paths = curves(20, 6);
    Picture still = Picture.record(canvas -> draw(paths, canvas));
    try (Renderer renderer = Renderer.create();
        Surface surface = renderer.newSurface(SIZE / 8, SIZE / 8, Antialias.msaa(4))) {
      // This holds the picture, and the changing paths of only a few frames.
      renderer.setCacheBudget(4 << 20);
      for (int frame = 0; frame < 3; frame++) {
        surface.draw(
            canvas -> {
              canvas.draw(still);
              draw(curves(4, 6), canvas);
            });
      }
      for (int frame = 0; frame < 1000; frame++) {
        surface.draw(canvas -> draw(curves(4, 6), canvas));
      }
      FrameStats stats = surface.draw(canvas -> canvas.draw(still));
      assertThat(stats.paths()).isEqualTo(3 * paths.size());
      assertThat(stats.meshBytes()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void changingPathsAllocateNextToNothing(boolean multisampled) {
    try (Renderer renderer = Renderer.create();
        Surface surface =
            renderer.newSurface(
                SIZE, SIZE, multisampled ? Antialias.msaa(4) : Antialias.ANALYTIC)) {
      // Scratch space grows in some frames, but a copy would be made in every one.
      long least = Long.MAX_VALUE;
      for (int frame = 0; frame < 30; frame++) {
        List<VectorPath> paths = curves(20, 12);
        long before = allocated();
        surface.draw(canvas -> draw(paths, canvas));
        least = Math.min(least, allocated() - before);
      }

      // The paths themselves take 13 KB, and copies of their geometry would take over 100 KB.
      assertThat(least).isLessThan(10_000);
    }
  }

  private static void draw(List<VectorPath> paths, Canvas canvas) {
    for (VectorPath path : paths) {
      canvas.fill(path, INK);
      canvas.stroke(path, PEN, INK);
      canvas.stroke(path, Stroke.HAIRLINE, INK);
    }
  }

  /** Like a live chart's, their bounds never change. */
  private List<VectorPath> curves(int count, int segments) {
    return Stream.generate(
            () -> {
              PathBuilder path = VectorPath.builder().moveTo(0, 0).lineTo(SIZE, SIZE);
              for (int i = 0; i < segments; i++) {
                double[] p = random.doubles(6, 0, SIZE).toArray();
                path.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
              }
              return path.build();
            })
        .limit(count)
        .toList();
  }

  private static long allocated() {
    return Arrays.stream(THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds())).sum();
  }
}
