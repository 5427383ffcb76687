package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertCoverage;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths that cross themselves very often, or are too thin for samples. */
class DensePathTest {
  private static final int SIZE = 48;
  private static final Paint BLACK = Paint.color(0xFF000000);

  /** The reference has so many samples along each side of a pixel. */
  private static final int FINE = 61;

  @Property(tries = 40, seed = "21")
  void aScribbleCoversWhatItsWindingNumbersSayInTheFirstFrameAndTheTenth(
      @ForAll long seed, @ForAll FillRule rule) {
    var random = new Random(seed);
    double[][] points = scribble(random, 1 << random.nextInt(3, 12), SIZE);
    VectorPath path = polygon(points).withFillRule(rule);
    Pixels first = firstAndTenth(Antialias.ANALYTIC, SIZE, canvas -> canvas.fill(path, BLACK));
    // Under even-odd a dense pixel is noise, of which 256 samples see this much.
    boolean noisy = rule == FillRule.EVEN_ODD;
    assertCoverage(
        first, supersample(points, rule, SIZE, 0), noisy ? 0.09 : 0.06, noisy ? 0.016 : 0.005);
  }

  @Property(tries = 20, seed = "23")
  void overlappingBarsThatAreNearlyUprightCoverTheirUnion(@ForAll long seed) {
    var random = new Random(seed);
    double lean = random.nextDouble(-0.02, 0.02);
    PathBuilder bars = VectorPath.builder();
    var covered = new BitSet();
    for (int i = 0; i < 120; i++) {
      int left = random.nextInt(4000, 40_000);
      int width = random.nextInt(20, 500);
      covered.set(left, left + width);
      bars.add(VectorPath.rect(left / 1000.0, 4.5, width / 1000.0, 36));
    }
    VectorPath path = bars.build().transformed(new Matrix3x2d(1, 0, lean, 1, 0, 0));
    Pixels pixels = Gpu.render(SIZE, SIZE, canvas -> canvas.fill(path, BLACK));
    for (int y = 5; y < 40; y++) {
      for (int x = 2; x < SIZE; x++) {
        int from = (int) Math.round(1000 * (x - lean * (y + 0.5)));
        assertThat(alpha(pixels, x, y))
            .isCloseTo(covered.get(from, from + 1000).cardinality() / 1000.0, within(0.02));
      }
    }
  }

  @Property(tries = 20, seed = "22")
  void withSamplesTooTheTenthFrameIsTheFirst(@ForAll long seed, @ForAll FillRule rule) {
    var random = new Random(seed);
    double[][] points = scribble(random, 1 << random.nextInt(3, 12), SIZE);
    VectorPath path = polygon(points).withFillRule(rule);
    Pixels first = firstAndTenth(Antialias.msaa(16), SIZE, canvas -> canvas.fill(path, BLACK));
    assertCoverage(first, supersample(points, rule, SIZE, 0), 0.6, 0.11);
  }

  @ParameterizedTest
  @EnumSource
  void aScribbleTakenInSlicesHasNoSeams(FillRule rule) {
    int size = 400;
    double[][] points = scribble(new Random(3), 3000, size);
    VectorPath path = polygon(points).withFillRule(rule);
    Pixels pixels = Gpu.render(size, size, canvas -> canvas.fill(path, BLACK));
    double[] expected = supersample(points, rule, size, 290);
    for (int y = 290; y < 290 + SIZE; y++) {
      double error = 0;
      for (int x = 0; x < size; x++) {
        error += Math.abs(alpha(pixels, x, y) - expected[(y - 290) * size + x]) / size;
      }
      assertThat(error).as("row %s", y).isLessThan(0.02);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 128, 256, 512})
  void copiesOfAnOutlineCoverWhatOneDoes(int copies) {
    VectorPath shape = VectorPath.parse("M4.3 5.4 H40.6 L30.5 41.7 H4.3 Z");
    PathBuilder stack = VectorPath.builder();
    for (int i = 0; i < copies; i++) {
      stack.add(shape);
    }
    Pixels one = Gpu.render(SIZE, SIZE, canvas -> canvas.fill(shape, BLACK));
    assertSame(Gpu.render(SIZE, SIZE, canvas -> canvas.fill(stack.build(), BLACK)), one, 6);
    VectorPath evenOdd = stack.build().withFillRule(FillRule.EVEN_ODD);
    assertThat(area(Gpu.render(SIZE, SIZE, canvas -> canvas.fill(evenOdd, BLACK))))
        .isCloseTo(copies % 2 * area(one), within(0.5));
  }

  @Test
  void loneLinesInADenseGraphAreEquallyDark() {
    var random = new Random(4);
    PathBuilder lines = VectorPath.builder();
    for (int i = 0; i < 3000; i++) {
      lines.moveTo(random.nextDouble(300), random.nextDouble(200));
      lines.lineTo(random.nextDouble(300), random.nextDouble(200));
    }
    for (int i = 0; i < 12; i++) {
      lines.moveTo(10, 205 + 4.083 * i).lineTo(290, 205 + 4.083 * i);
    }
    Pixels pixels = Gpu.render(300, 260, c -> c.stroke(lines.build(), Stroke.of(0.1), BLACK));
    for (int i = 0; i < 12; i++) {
      assertThat(inkAcross(pixels, 150, 203 + 4 * i, 4)).isCloseTo(0.1, within(0.008));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16})
  void thinRectanglesKeepTheirInkBetweenTheSamples(int samples) {
    PathBuilder together = VectorPath.builder();
    Pixels pixels =
        Gpu.render(
            64,
            48,
            Antialias.msaa(samples),
            canvas -> {
              for (int i = 0; i < 10; i++) {
                canvas.fill(VectorPath.rect(2, 2 + 4.1 * i, 28, 0.05), BLACK);
                together.add(VectorPath.rect(34, 2 + 4.1 * i, 28, 0.05));
              }
              canvas.fill(together.build(), BLACK);
            });
    for (int i = 0; i < 10; i++) {
      assertThat(inkAcross(pixels, 16, 1 + 4 * i, 4)).isCloseTo(0.05, within(0.008));
      assertThat(inkAcross(pixels, 48, 1 + 4 * i, 4)).isCloseTo(0.05, within(0.008));
    }
  }

  @Test
  void withoutAntialiasingADenseOutlineStillFollowsPixelCentres() {
    PathBuilder stack = VectorPath.builder();
    for (int i = 0; i < 256; i++) {
      stack.add(VectorPath.rect(4.4, 4.6, 30, 30));
    }
    Pixels pixels = Gpu.render(SIZE, SIZE, Antialias.NONE, c -> c.fill(stack.build(), BLACK));
    assertSame(
        pixels, Gpu.render(SIZE, SIZE, c -> c.fill(VectorPath.rect(4, 5, 30, 30), BLACK)), 0);
  }

  /** Drawn in full, each of these paths would take minutes. */
  @ParameterizedTest
  @EnumSource
  void anInterruptStopsALongPath(Mode mode) {
    VectorPath path = polygon(scribble(new Random(5), 1 << 18, 1500));
    try (Surface surface =
        Gpu.renderer()
            .newSurface(
                1500, 1500, !mode.antialias.isAnalytic() ? Antialias.msaa(4) : mode.antialias)) {
      for (Stroke stroke : new Stroke[] {null, Stroke.of(40)}) {
        Thread drawer = Thread.currentThread();
        Consumer<Canvas> drawing =
            canvas -> {
              if (stroke == null) {
                canvas.fill(path, BLACK);
              } else {
                canvas.stroke(path, stroke, BLACK);
              }
              CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS)
                  .execute(drawer::interrupt);
            };
        assertThatThrownBy(() -> surface.draw(drawing)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
      }
      surface.draw(canvas -> canvas.fill(VectorPath.parse("M0 0 H8 L0 8 Z"), BLACK));
      assertThat(area(surface.readPixels())).isCloseTo(32, within(1.0));
    }
  }

  /** Returns the first of ten frames, once it has been seen to equal the others. */
  private static Pixels firstAndTenth(Antialias antialias, int size, Consumer<Canvas> drawing) {
    try (Surface surface = Gpu.renderer().newSurface(size, size, antialias)) {
      surface.draw(drawing);
      Pixels first = surface.readPixels();
      for (int frame = 2; frame <= 10; frame++) {
        surface.clear(0);
        surface.draw(drawing);
        assertSame(surface.readPixels(), first, 0);
      }
      return first;
    }
  }

  private static double inkAcross(Pixels pixels, int x, int top, int rows) {
    double ink = 0;
    for (int y = top; y < top + rows; y++) {
      ink += alpha(pixels, x, y);
    }
    return ink;
  }

  /** Jumps anywhere, even off the surface, or wanders in steps of a few pixels. */
  private static double[][] scribble(Random random, int count, int size) {
    double step = size > SIZE || random.nextBoolean() ? size : 4;
    double[][] points = new double[count][];
    double[] at = {size / 2.0, size / 2.0};
    for (int i = 0; i < count; i++) {
      for (int axis = 0; axis < 2; axis++) {
        double from = Math.max(-8, at[axis] - step);
        at[axis] = random.nextDouble(from, Math.min(size + 8, at[axis] + step));
      }
      points[i] = at.clone();
    }
    return points;
  }

  private static VectorPath polygon(double[][] points) {
    PathBuilder path = VectorPath.builder().moveTo(points[0][0], points[0][1]);
    for (double[] point : points) {
      path.lineTo(point[0], point[1]);
    }
    return path.close().build();
  }

  /** Counts the winding number at every sample of {@link #SIZE} rows of pixels. */
  private static double[] supersample(double[][] points, FillRule rule, int width, int top) {
    double[] coverage = new double[width * SIZE];
    for (int line = 0; line < SIZE * FINE; line++) {
      double y = top + (line + 0.5) / FINE;
      int[] changes = new int[width * FINE + 1];
      for (int i = 0; i < points.length; i++) {
        double[] a = points[i];
        double[] b = points[(i + 1) % points.length];
        if ((a[1] <= y) != (b[1] <= y)) {
          double x = a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]);
          int sample = (int) Math.max(0, Math.min(Math.round(x * FINE), width * FINE));
          changes[sample] += a[1] < b[1] ? 1 : -1;
        }
      }
      for (int sample = 0, winding = 0; sample < width * FINE; sample++) {
        winding += changes[sample];
        boolean inside = rule == FillRule.NON_ZERO ? winding != 0 : winding % 2 != 0;
        coverage[line / FINE * width + sample / FINE] += inside ? 1.0 / (FINE * FINE) : 0;
      }
    }
    return coverage;
  }
}
