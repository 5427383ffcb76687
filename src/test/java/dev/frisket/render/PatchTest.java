package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.RandomPaths;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the vertex shader makes of control points, beside the CPU's stroker and plain geometry. */
class PatchTest {
  private static final int SIZE = 96;
  private static final Antialias SAMPLED = Antialias.msaa(4);
  private static final Paint BLACK = Paint.color(0xFF000000);
  private static final long STROKES = Long.getLong("frisket.test.strokes", 300);

  private static final List<VectorPath> AWKWARD =
      Stream.of(
              "M10 70 C90 10 10 10 90 70",
              "M10 70 C91 10 9 10 90 70",
              "M10 70 C88 10 12 10 90 70",
              "M20 50 C120 50 -20 50 70 50",
              "M20 30 Q90 30 20 30",
              "M20 20 C20 20 80 20 80 80 C80 80 20 60 20 60 Z",
              "M30 30 L30 30 L70 40 L70 40 C70 40 70 40 70 40 L40 75",
              "M30 30 Z M60 60 L60 60 M20 70 C20 70 20 70 20 70",
              "M20 40 H80 H30 V41 H70",
              "M48 44 a4 4 0 1 1 -4 4")
          .map(VectorPath::parse)
          .toList();

  @Test
  void strokesCoverWhatTheCpusStrokerCovers() {
    for (long seed = 0; seed < STROKES; seed++) {
      var random = new Random(new SplittableRandom(seed).nextLong());
      var paths = new RandomPaths(random, SIZE);
      VectorPath path =
          pick(random, List.of(pick(random, AWKWARD), paths.curves(), paths.gridLines(24)));
      Stroke pen = pen(random);
      var view =
          new Matrix3x2d()
              .translate(SIZE / 2.0, SIZE / 2.0)
              .rotate(random.nextDouble(6))
              .scale(
                  pick(random, List.of(1.0, 1.0, -0.3, 4.0)),
                  pick(random, List.of(1.0, 1.0, 0.15, 9.0)))
              .rotate(random.nextDouble(6))
              .translate(-SIZE / 2.0, -SIZE / 2.0);
      Consumer<Canvas> drawing =
          canvas -> {
            canvas.transform(view);
            canvas.stroke(path, pen, BLACK);
          };
      assertAgree(
          Gpu.render(SIZE, SIZE, SAMPLED, drawing),
          Gpu.render(SIZE, SIZE, drawing),
          "seed %d, %s".formatted(seed, pen));
    }
  }

  @Test
  void aTranslucentStrokePaintsEachSampleOnce() {
    Stroke pen = Stroke.of(30).withJoin(Join.ROUND).withCap(Cap.SQUARE);
    for (VectorPath path : AWKWARD) {
      Pixels pixels =
          Gpu.render(
              SIZE, SIZE, SAMPLED, canvas -> canvas.stroke(path, pen, Paint.color(0x80000000)));
      for (var colors = pixels.colors(); colors.hasRemaining(); ) {
        assertThat(colors.get() >>> 24).isLessThanOrEqualTo(0x80);
      }
      assertThat(area(pixels)).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 0", "false, 3e7", "true, 3e7"})
  void abuttingShapesLeaveNoSeamAtAnyZoom(boolean retained, double offset) {
    var mosaic = new Mosaic(offset);
    Picture picture = Picture.record(mosaic::draw);
    var random = new Random(1);
    for (double zoom = 0.4; zoom < 1e6; zoom *= 1.9) {
      var view =
          new Matrix3x2d()
              .translate(SIZE / 2.0, SIZE / 2.0)
              .rotate(random.nextDouble(6))
              .scale(zoom)
              .translate(mosaic.pointOnAnEdge(random.nextDouble()).negate());
      Pixels pixels =
          Gpu.render(
              SIZE,
              SIZE,
              SAMPLED,
              canvas -> {
                canvas.transform(view);
                if (retained) {
                  canvas.draw(picture);
                } else {
                  mosaic.draw(canvas);
                }
              });
      assertThat(area(pixels)).as("at %s times", zoom).isEqualTo(SIZE * SIZE);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.004, 0.03})
  void aCircleInPerspectiveIsTheConicThatItProjectsTo(double tilt) {
    // With the steepest tilt, part of the circle is behind the eye.
    var m = new Matrix3d(1, 0, 0, 0.3, 1.2, tilt, 48, 48, 1);
    Matrix3d inverse = m.invert(new Matrix3d());
    Consumer<Canvas> drawing =
        canvas -> {
          canvas.transform(m);
          canvas.fill(VectorPath.circle(0, 0, 40), BLACK);
        };
    Pixels pixels = Gpu.render(SIZE, SIZE, SAMPLED, drawing);
    int decided = 0;
    for (int i = 0; i < SIZE * SIZE; i++) {
      int inside = 0;
      for (int corner = 0; corner < 4; corner++) {
        Vector3d p =
            inverse.transform(
                new Vector3d(
                    i % SIZE - 0.25 + corner % 2 * 1.5, i / SIZE - 0.25 + corner / 2 * 1.5, 1));
        inside += p.z > 0 && Math.hypot(p.x, p.y) < 40 * p.z ? 1 : 0;
      }
      if (inside % 4 == 0) {
        assertThat(alpha(pixels, i % SIZE, i / SIZE)).isEqualTo(inside / 4.0);
        decided += inside / 4;
      }
    }
    assertThat(decided).isGreaterThan(1000);
  }

  /** Away from the exact picture's edges every sample must be right, and along them the sum. */
  private static void assertAgree(Pixels sampled, Pixels exact, String what) {
    int edges = 0;
    for (int y = 1; y < SIZE - 1; y++) {
      for (int x = 1; x < SIZE - 1; x++) {
        double around = 0;
        for (int i = 0; i < 9; i++) {
          around += alpha(exact, x + i % 3 - 1, y + i / 3 - 1);
        }
        edges += around == 0 || around == 9 ? 0 : 1;
        if ((around == 0 || around == 9) && alpha(sampled, x, y) != around / 9) {
          fail(
              "%s: pixel %d, %d is covered %.2f, not %.0f",
              what, x, y, alpha(sampled, x, y), around / 9);
        }
      }
    }
    assertThat(area(sampled)).as(what).isCloseTo(area(exact), within(2 + edges / 16.0));
  }

  private static Stroke pen(Random random) {
    Stroke pen =
        Stroke.of(pick(random, List.of(1.0, 4.0, 15.0, 60.0, 250.0)))
            .withCap(pick(random, List.of(Cap.values())))
            .withJoin(pick(random, List.of(Join.values())))
            .withMiterLimit(random.nextDouble(1, 6))
            .withScaling(random.nextInt(6) > 0);
    return random.nextInt(5) == 0
        ? pen.withDash(Dash.of(pick(random, List.of(0.0, 9.0)), 23))
        : pen;
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Opaque cells of 50 units with curved sides, each of which two cells share. */
  private record Mosaic(double offset) {
    private static final int CELLS = 10;

    void draw(Canvas canvas) {
      for (int i = 0; i < CELLS * CELLS; i++) {
        int x = i % CELLS;
        int y = i / CELLS;
        PathBuilder cell =
            VectorPath.builder().moveTo(point(3 * x, 3 * y).x, point(3 * x, 3 * y).y);
        side(cell, 3 * x, 3 * y, 1, 0);
        side(cell, 3 * x + 3, 3 * y, 0, 1);
        side(cell, 3 * x + 3, 3 * y + 3, -1, 0);
        side(cell, 3 * x, 3 * y + 3, 0, -1);
        canvas.fill(cell.close().build(), Paint.color(0xFF000000 | i * 0x20A0F));
      }
    }

    Vector2d pointOnAnEdge(double t) {
      double s = 1 - t;
      return point(15, 15)
          .mul(s * s * s)
          .fma(3 * s * s * t, point(16, 15))
          .fma(3 * s * t * t, point(17, 15))
          .fma(t * t * t, point(18, 15));
    }

    private void side(PathBuilder cell, int x, int y, int dx, int dy) {
      Vector2d a = point(x + dx, y + dy);
      Vector2d b = point(x + 2 * dx, y + 2 * dy);
      Vector2d end = point(x + 3 * dx, y + 3 * dy);
      cell.cubicTo(a.x, a.y, b.x, b.y, end.x, end.y);
    }

    private Vector2d point(int x, int y) {
      var random = new SplittableRandom(100L * x + y);
      return new Vector2d(
          offset + 50 * x / 3.0 + random.nextDouble(8),
          offset + 50 * y / 3.0 + random.nextDouble(8));
    }
  }
}
