package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.RandomPaths;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Matrix3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a picture costs in the sampled modes as its view changes. */
class RetainedPictureTest {
  private static final int SIZE = 64;
  private static final double SIDE = 1000;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void zoomingEightfoldAndTurningUploadsNothing(boolean inwards) {
    Picture picture = town(600);
    try (Surface surface = newSurface()) {
      assertThat(surface.draw(view(picture, inwards ? 0.25 : 2, 0)).meshBytes()).isPositive();
      for (int frame = 1; frame <= 12; frame++) {
        double scale = 0.25 * Math.pow(8, (inwards ? frame : 12 - frame) / 12.0);
        assertThat(surface.draw(view(picture, scale, 0.3 * frame)).uploadedBytes()).isZero();
      }
    }
  }

  @Test
  void tiltingUploadsNothing() {
    Picture picture = town(600);
    try (Surface surface = newSurface()) {
      surface.draw(view(picture, 1, 0));
      for (double tilt : new double[] {0.001, 0.01}) {
        Consumer<Canvas> tilted =
            canvas -> canvas.transform(new Matrix3d(1, 0, 0, 0, 1, tilt, 0, 0, 1));
        FrameStats stats = surface.draw(tilted.andThen(view(picture, 1, 0)));
        assertThat(stats.triangles()).isPositive();
        assertThat(stats.uploadedBytes()).isZero();
      }
    }
  }

  @Test
  void aFrameAllocatesNoMoreForTenTimesThePaths() {
    assertThat(bytesAllocated(town(2000))).isLessThan(bytesAllocated(town(200)) + 4096);
  }

  @Test
  void whatIsFarOutsideTheViewIsSkipped() {
    Picture picture = town(12_000);
    try (Surface surface = newSurface()) {
      long all = surface.draw(view(picture, SIZE / SIDE, 0)).triangles();
      assertThat(surface.draw(view(picture, 1, 0)).triangles()).isPositive().isLessThan(all / 2);
    }
  }

  @Test
  void aViewHasTheSamePixelsWhateverViewsCameBefore() {
    Picture picture = town(600);
    try (Renderer fresh = Renderer.create();
        Surface first = fresh.newSurface(SIZE, SIZE, Antialias.msaa(4));
        Surface surface = newSurface()) {
      for (double scale : new double[] {30, 0.17, 3}) {
        surface.draw(view(picture, scale, 1));
      }
      surface.clear(0);
      surface.draw(view(picture, 0.4, 2));
      first.draw(view(picture, 0.4, 2));
      assertThat(area(first.readPixels())).isPositive();
      assertSame(surface.readPixels(), first.readPixels(), 1);
    }
  }

  @Test
  void placementsOfOnePictureShareDrawCalls() {
    Picture icon = town(20);
    Function<Integer, Consumer<Canvas>> placements =
        count ->
            canvas -> {
              for (int i = 0; i < count; i++) {
                canvas.save();
                canvas.translate(i % 8 * 32, i / 8 * 32);
                canvas.scale(0.025);
                canvas.draw(icon);
                canvas.restore();
              }
            };
    try (Surface surface = Gpu.renderer().newSurface(256, 256, Antialias.msaa(4))) {
      long one = surface.draw(placements.apply(1)).drawCalls();
      FrameStats many = surface.draw(placements.apply(64));
      assertThat(many.drawCalls()).isLessThanOrEqualTo(3 * one);
      assertThat(many.meshBytes()).isZero();
    }
  }

  private static long bytesAllocated(Picture picture) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    try (Surface surface = newSurface()) {
      for (int frame = 0; frame < 6; frame++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        surface.draw(view(picture, 0.2 + 0.1 * frame, frame));
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
    }
    return least;
  }

  private static Surface newSurface() {
    return Gpu.renderer().newSurface(SIZE, SIZE, Antialias.msaa(4));
  }

  private static Consumer<Canvas> view(Picture picture, double scale, double angle) {
    return canvas -> {
      canvas.translate(SIZE / 2.0, SIZE / 2.0);
      canvas.rotate(angle);
      canvas.scale(scale);
      canvas.translate(-SIDE / 2, -SIDE / 2);
      canvas.draw(picture);
    };
  }

  /** Fills, strokes and hairlines, in colours and gradients, some under a rectangular clip. */
  private static Picture town(int paths) {
    var random = new Random(5);
    var shapes = new RandomPaths(random, 14);
    Paint ramp = Paint.linear(0, 0, 14, 9, Gradient.of(0xFFCC3300, 0x800033CC));
    return Picture.record(
        canvas -> {
          for (int i = 0; i < paths; i++) {
            canvas.save();
            canvas.translate(random.nextDouble(SIDE), random.nextDouble(SIDE));
            if (i % 7 == 0) {
              canvas.clip(VectorPath.rect(2, 2, 9, 9));
            }
            Paint paint = i % 5 == 0 ? ramp : Paint.color(random.nextInt() | 0xFF000000);
            if (i % 3 == 0) {
              canvas.stroke(shapes.curves(), i % 2 == 0 ? Stroke.HAIRLINE : Stroke.of(0.7), paint);
            } else {
              canvas.fill(shapes.curves(), paint);
            }
            canvas.restore();
          }
        });
  }
}
