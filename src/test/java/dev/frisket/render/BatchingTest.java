package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.RandomPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BatchingTest {
  private static final int SIZE = 201;
  private static final Paint RED = Paint.color(0xFFFF0000);
  private static final VectorPath STAR = VectorPath.parse("M20 0 L32 38 L0 14 H40 L8 38 Z");
  private static final VectorPath CORNER = VectorPath.parse("M0 0 H30 V14 H14 V30 H0 Z");

  @Property(tries = 40, seed = "6")
  void aFrameLooksLikeItsDrawsPaintedOneAtATime(@ForAll long seed, @ForAll boolean analytic) {
    var random = new Random(seed);
    List<Picture> draws = Stream.generate(() -> randomDraw(random)).limit(40).toList();
    Antialias antialias = analytic ? Antialias.ANALYTIC : Antialias.msaa(4);
    try (Surface together = Gpu.renderer().newSurface(SIZE, SIZE, antialias);
        Surface apart = Gpu.renderer().newSurface(SIZE, SIZE, antialias)) {
      together.draw(canvas -> draws.forEach(canvas::draw));
      draws.forEach(picture -> apart.draw(canvas -> canvas.draw(picture)));
      Gpu.assertNoError();
      // A layer's place on its page can move a vertex by a rounding error, and so past one sample.
      assertSame(together.readPixels(), apart.readPixels(), analytic ? 2 : 64);
      assertStencilIsClean(together);
      Gpu.assertNoError();
    }
  }

  @ParameterizedTest
  @EnumSource
  void shapesThatDoNotOverlapShareTheirDrawCalls(Mode mode) {
    FrameStats stats = stats(mode, 480, grid(10, 48, canvas -> canvas.fill(CORNER, RED)));
    assertThat(stats.stencilledPaths()).isEqualTo(100);
    assertThat(stats.drawCalls()).isLessThanOrEqualTo(3);
  }

  @Test
  void aHeapOfSmallShapesInMixedPaintsKeepsItsOrder() {
    var random = new Random(15);
    var shapes = new ArrayList<Consumer<Canvas>>();
    for (int i = 0; i < 60; i++) {
      double x = random.nextDouble(30);
      double y = random.nextDouble(30);
      Gradient colors =
          i % 5 == 0
              ? Gradient.of(random.nextInt(), -1, random.nextInt())
              : Gradient.of(random.nextInt(), random.nextInt());
      Paint paint =
          List.of(
                  Paint.color(random.nextInt()),
                  Paint.linear(x, y, x + 30, y + 9, colors),
                  Paint.radial(x, y, 40, colors))
              .get(i % 3);
      VectorPath arrow =
          VectorPath.builder()
              .moveTo(x, y)
              .lineTo(x + 33, y + 15)
              .lineTo(x, y + 33)
              .lineTo(x + 6, y + 15)
              .build();
      shapes.add(canvas -> canvas.fill(arrow, paint));
    }
    try (Surface together = Gpu.renderer().newSurface(64, 64);
        Surface apart = Gpu.renderer().newSurface(64, 64)) {
      together.draw(c -> shapes.forEach(shape -> shape.accept(c)));
      shapes.forEach(apart::draw);
      assertSame(together.readPixels(), apart.readPixels(), 0);
    }
  }

  @Test
  void smallGroupsShareOnePage() {
    Consumer<Canvas> group =
        canvas -> {
          canvas.clip(VectorPath.circle(15, 15, 14));
          canvas.saveLayer(Layer.opacity(0.5));
          canvas.fill(CORNER, RED);
          canvas.fill(STAR, RED);
          canvas.restore();
        };
    assertThat(stats(Mode.ANALYTIC, 960, grid(20, 48, group)).drawCalls()).isLessThan(20);
  }

  @Test
  void aLargeShapeOfWhichOnlyARimShowsNeedsNoStencil() {
    VectorPath cross = VectorPath.parse("M70 9 H130 V70 H190 V130 H130 V190 H70 V130 H9 V70 H70 Z");
    Consumer<Canvas> alone = canvas -> canvas.fill(cross, RED);
    Consumer<Canvas> hidden =
        alone.andThen(canvas -> canvas.fill(VectorPath.rect(0, 20, SIZE, SIZE), RED));
    assertThat(stats(Mode.ANALYTIC, SIZE, alone).stencilledPaths()).isEqualTo(1);
    // The one that is stencilled is the rectangle in front.
    assertThat(stats(Mode.ANALYTIC, SIZE, hidden).stencilledPaths()).isEqualTo(1);
    assertThat(area(Gpu.render(SIZE, SIZE, hidden))).isCloseTo(SIZE * 181 + 60 * 11, within(0.1));
  }

  @Test
  void whatIsOffTheSurfaceOrUnderOpaquePaintIsNotDrawn() {
    FrameStats stats =
        stats(
            Mode.ANALYTIC,
            64,
            canvas -> {
              canvas.fill(STAR, RED);
              canvas.fill(VectorPath.circle(500, 0, 9), RED);
              canvas.fill(VectorPath.rect(0, 0, 64, 64), Paint.color(0xFF0000FF));
            });
    assertThat(stats.paths()).isEqualTo(1);
    assertThat(stats.triangles()).isEqualTo(2);
  }

  @Test
  void replayingAPictureAtAnyScaleUploadsNoGeometry() {
    Picture picture = Picture.record(grid(3, 48, canvas -> canvas.stroke(STAR, Stroke.of(3), RED)));
    try (Surface surface = Gpu.renderer().newSurface(200, 200, Antialias.msaa(4))) {
      assertThat(surface.draw(scaled(picture, 0.6)).meshBytes()).isPositive();
      surface.draw(scaled(picture, 0.7));
      assertThat(surface.draw(scaled(picture, 0.95)).meshBytes()).isZero();
      assertThat(surface.draw(scaled(picture, 9.1)).meshBytes()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void retainedGeometryDrawsWhatFreshGeometryDraws(Mode mode) {
    Picture picture = Picture.record(grid(3, 40, canvas -> canvas.fill(STAR, RED)));
    try (Renderer forgetful = Renderer.create();
        Surface fresh = forgetful.newSurface(100, 100, mode.antialias);
        Surface retained = Gpu.renderer().newSurface(100, 100, mode.antialias)) {
      forgetful.setCacheBudget(0);
      for (double scale : new double[] {1, 1, 1, 0.7, 3, 0.7, 0.7, 0.7, 1}) {
        for (Surface surface : List.of(fresh, retained)) {
          surface.clear(0);
          surface.draw(scaled(picture, scale));
          Gpu.assertNoError();
        }
        assertThat(area(fresh.readPixels())).isPositive();
        assertSame(retained.readPixels(), fresh.readPixels(), 0);
      }
    }
  }

  @Test
  void aPathBuiltAgainTheSameIsNotTessellatedAgain() {
    try (Surface surface = Gpu.renderer().newSurface(64, 64, Antialias.msaa(4))) {
      Consumer<Canvas> rebuilt =
          canvas -> canvas.fill(VectorPath.roundRect(1, 2, 31.25, 47, 5), RED);
      assertThat(surface.draw(rebuilt).meshBytes()).isPositive();
      drawUntilRetained(surface, rebuilt);
      assertThat(surface.draw(rebuilt).meshBytes()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHugeShapeWhoseBoundsAloneAreInSightIsNotCovered(Mode mode) {
    VectorPath ring = VectorPath.circle(0, 0, 1e5);
    assertThat(stats(mode, 64, canvas -> canvas.stroke(ring, Stroke.of(9), RED)).drawCalls())
        .isZero();
  }

  @Test
  void aHairlineIsNotTessellatedAgainWhenItOnlyMoves() {
    try (Surface surface = Gpu.renderer().newSurface(64, 64, Antialias.msaa(4))) {
      DoubleFunction<Consumer<Canvas>> at =
          x ->
              canvas -> {
                canvas.translate(x, 0);
                canvas.scale(1.37, 0.61);
                canvas.stroke(STAR, Stroke.HAIRLINE, RED);
              };
      assertThat(surface.draw(at.apply(0)).meshBytes()).isPositive();
      drawUntilRetained(surface, at.apply(0));
      assertThat(surface.draw(at.apply(3.3)).meshBytes()).isZero();
    }
  }

  @Test
  void pathsOnTheGpuCountAgainstTheCacheBudget() {
    try (Renderer renderer = Renderer.create();
        Surface surface = renderer.newSurface(64, 64, Antialias.msaa(4))) {
      Consumer<Canvas> star = canvas -> canvas.fill(STAR, RED);
      drawUntilRetained(surface, star);
      assertThat(surface.draw(star).meshBytes()).isZero();
      // This holds the tessellation, and not the smallest buffer.
      renderer.setCacheBudget(100_000);
      surface.draw(star);
      assertThat(surface.draw(star).meshBytes()).isPositive();
    }
  }

  @ParameterizedTest
  @EnumSource
  void inspectionShowsTheStencilOrTheTrianglesAndLeavesNoTrace(Mode mode) {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE, mode.antialias)) {
      Consumer<Canvas> corner = scaled(Picture.record(canvas -> canvas.fill(CORNER, RED)), 6);
      surface.setInspection(Inspection.STENCIL);
      surface.draw(corner);
      Gpu.assertNoError();
      assertColor(surface.readPixels(), 40, 40, 0x901E64FF, 1);
      assertColor(surface.readPixels(), 100, 100, 0, 0);
      surface.setInspection(Inspection.TRIANGLES);
      surface.draw(corner);
      Gpu.assertNoError();
      Pixels wires = surface.readPixels();
      assertThat(IntStream.range(8, 76).map(x -> wires.color(x, 40)))
          .contains(0xFFFF0000)
          .anyMatch(color -> (color & 255) > 60);
      surface.setInspection(Inspection.NONE);
      assertStencilIsClean(surface);
    }
  }

  @Test
  void moreDrawsThanOneRunHoldsKeepTheirOrder() {
    VectorPath dot = VectorPath.rect(0.5, 0.5, 2, 2);
    Pixels pixels =
        Gpu.render(
            4,
            4,
            canvas -> {
              canvas.saveLayer(Layer.opacity(0.5));
              for (int i = 0; i <= 70_000; i++) {
                canvas.fill(dot, Paint.color(0xFF000000 + i));
              }
            });
    assertColor(pixels, 1, 1, 0x80000000 + 70_000, 1);
  }

  /** A cover that tests the stencil would paint whatever an earlier frame had left in it. */
  private static void assertStencilIsClean(Surface surface) {
    Pixels before = surface.readPixels();
    VectorPath frame =
        VectorPath.parse("M0 0 H201 V201 H0 Z M12 12 V189 H189 V12 Z M90 90 h30 v30 h-30 Z");
    surface.draw(canvas -> canvas.fill(frame, RED));
    Pixels after = surface.readPixels();
    for (int i = 0; i < SIZE * SIZE; i++) {
      int x = i % SIZE;
      int y = i / SIZE;
      assertColor(
          after, x, y, frame.contains(x + 0.5, y + 0.5) ? 0xFFFF0000 : before.color(x, y), 0);
    }
  }

  private static Picture randomDraw(Random random) {
    double size = random.nextDouble(10, 150);
    VectorPath path =
        switch (random.nextInt(4)) {
          case 0 -> VectorPath.rect(0, 0, Math.rint(size), size / 2);
          case 1 -> VectorPath.circle(0, 0, size / 2);
          default -> new RandomPaths(random, size).curves();
        };
    int color = random.nextInt() | (random.nextInt(3) > 0 ? 0xFF000000 : 0);
    Paint paint =
        random.nextInt(5) == 0
            ? Paint.linear(0, 0, size, 0, Gradient.of(color, color ^ 0xFFFF))
            : Paint.color(color);
    return Picture.record(
        canvas -> {
          canvas.translate(
              random.nextInt(4 * SIZE) / 4.0 - 30, random.nextInt(4 * SIZE) / 4.0 - 30);
          switch (random.nextInt(12)) {
            case 0 -> canvas.clip(VectorPath.circle(size / 2, size / 2, size / 2));
            case 1 -> canvas.clip(VectorPath.rect(3.3, 2, size / 2, size));
            case 2 -> canvas.saveLayer(Layer.isolated().withBlendMode(BlendMode.MULTIPLY));
            default -> canvas.setSmooth(random.nextInt(10) > 0);
          }
          if (random.nextInt(3) == 0) {
            canvas.stroke(path, Stroke.of(random.nextDouble(0.2, 20)), paint);
          } else {
            canvas.fill(path, paint);
          }
        });
  }

  private static Consumer<Canvas> grid(int side, int step, Consumer<Canvas> cell) {
    return canvas -> {
      for (int i = 0; i < side * side; i++) {
        canvas.save();
        canvas.translate(i % side * step, i / side * step);
        cell.accept(canvas);
        canvas.restore();
      }
    };
  }

  private static Consumer<Canvas> scaled(Picture picture, double scale) {
    return canvas -> {
      canvas.scale(scale);
      canvas.draw(picture);
    };
  }

  private static FrameStats stats(Mode mode, int size, Consumer<Canvas> drawing) {
    try (Surface surface = Gpu.renderer().newSurface(size, size, mode.antialias)) {
      FrameStats stats = surface.draw(drawing);
      Gpu.assertNoError();
      return stats;
    }
  }

  /** A path's bounds are noted, then its content, and then it is kept. */
  private static void drawUntilRetained(Surface surface, Consumer<Canvas> drawing) {
    for (int i = 0; i < 3; i++) {
      surface.draw(drawing);
    }
  }
}
