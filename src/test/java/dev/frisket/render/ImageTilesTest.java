package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Images that are drawn in tiles look as those do that are one texture. */
class ImageTilesTest {
  /** Wider than any driver's textures, and two tiles high. */
  private static final int WIDTH = 40_000;

  private static final int HEIGHT = 520;
  private static final Pixels LARGE = image(WIDTH, HEIGHT, ImageTilesTest::noise);

  /** Translucent, so that a gap or an overlap between tiles shows. */
  private static int noise(int x, int y) {
    return 0xC0000000 | ((x * 7919 + y * 104_729) * 0x9E3779B1 >>> 8);
  }

  private static Pixels image(int width, int height, IntBinaryOperator color) {
    int[] colors = new int[width * height];
    for (int i = 0; i < colors.length; i++) {
      colors[i] = color.applyAsInt(i % width, i / width);
    }
    return Pixels.of(width, height, colors);
  }

  private static Consumer<Canvas> disc(Paint paint, double scale, double turn) {
    var view = new Matrix3x2d().translate(40, 40).rotate(turn).scale(scale);
    return canvas -> canvas.fill(VectorPath.circle(40, 40, 38), paint.transformed(view));
  }

  private static Paint centered(Pixels image, Sampling sampling, Spread spread, int x, int y) {
    return Paint.image(image, sampling, spread).transformed(new Matrix3x2d().translate(-x, -y));
  }

  @ParameterizedTest
  @CsvSource({
    "NEAREST, 1, 0",
    "LINEAR, 2.7, 0.4",
    "LINEAR, 0.6, 1",
    "BICUBIC, 3, 0.2",
    "MIPMAP, 1.5, 0"
  })
  void fourTilesJoinAsOneTextureOnBothRoutes(Sampling sampling, double scale, double turn) {
    Pixels crop = image(256, 136, (x, y) -> noise(x + 32_768 - 128, y + 384));
    Consumer<Canvas> tiled = disc(centered(LARGE, sampling, Spread.PAD, 32_768, 512), scale, turn);
    Consumer<Canvas> whole = disc(centered(crop, sampling, Spread.PAD, 128, 128), scale, turn);
    for (Antialias mode : new Antialias[] {Antialias.ANALYTIC, Antialias.msaa(4)}) {
      assertSame(Gpu.render(80, 80, mode, tiled), Gpu.render(80, 80, mode, whole), 2);
      assertSame(Gpu.renderPlainly(80, 80, mode, tiled), Gpu.renderPlainly(80, 80, mode, whole), 2);
    }
  }

  @ParameterizedTest
  @EnumSource(Spread.class)
  void tilesSpreadPastTheImagesCorner(Spread spread) {
    Pixels around =
        image(
            128,
            128,
            (x, y) -> noise(spread(x - 64, WIDTH, spread), spread(y - 64, HEIGHT, spread)));
    assertSame(
        Gpu.render(80, 80, disc(centered(LARGE, Sampling.LINEAR, spread, 0, 0), 1.5, 0.3)),
        Gpu.render(80, 80, disc(centered(around, Sampling.LINEAR, spread, 64, 64), 1.5, 0.3)),
        2);
  }

  private static int spread(int at, int size, Spread spread) {
    return switch (spread) {
      case PAD -> Math.max(0, at);
      case REPEAT -> Math.floorMod(at, size);
      case REFLECT -> at < 0 ? -1 - at : at;
    };
  }

  @Test
  void nothingBleedsIntoAPart() {
    Pixels crop = image(20, 20, (x, y) -> noise(x + 500, y + 500));
    var box = new Rect(0, 0, 70, 70);
    assertSame(
        Gpu.render(70, 70, c -> c.draw(LARGE, new Rect(500, 500, 20, 20), box, Sampling.LINEAR)),
        Gpu.render(70, 70, c -> c.draw(crop, box, Sampling.LINEAR)),
        2);
  }

  @Test
  void shrunkTurnedOrInPerspectiveEveryPixelIsPaintedOnce() {
    var random = new Random(3);
    for (int trial = 0; trial < 12; trial++) {
      Paint paint =
          Paint.image(LARGE, Sampling.MIPMAP, Spread.values()[trial % 3])
              .transformed(
                  new Matrix3x2d()
                      .rotate(trial < 3 ? 0 : 6 * random.nextDouble())
                      .scale(Math.scalb(1.0, -trial / 2)));
      double tilt = trial % 4 == 3 ? 0.002 : 0;
      Pixels pixels =
          Gpu.render(
              300,
              300,
              canvas -> {
                canvas.transform(new Matrix3d(1, 0, 0, 0, 1, tilt, 0, 0, 1));
                canvas.fill(VectorPath.rect(-9, -9, 1000, 1000), paint);
              });
      for (int i = 0; i < 300 * 300; i++) {
        assertThat(pixels.color(i % 300, i / 300) >>> 24).isEqualTo(0xC0);
      }
    }
  }

  @Test
  void aShrunkViewIsTheMeanOfItsPixelsAndUploadsLittle() {
    try (Surface surface = Gpu.renderer().newSurface(400, 8)) {
      Consumer<Canvas> all = canvas -> canvas.draw(LARGE, new Rect(0, 0, 400, 5.2));
      assertThat(surface.draw(all).uploadedBytes()).isLessThan(100_000);
      assertColor(surface.readPixels(), 327, 2, 0xC0808080, 3);
    }
  }

  @Test
  void aViewStaysRetainedAndPanningUploadsOnlyNewTiles() {
    try (var renderer = Renderer.create();
        Surface surface = renderer.newSurface(1000, 100)) {
      renderer.setCacheBudget(16 << 20);
      long[] uploaded = new long[4];
      int[] lefts = {0, 0, 10, 100};
      for (int i = 0; i < lefts.length; i++) {
        var part = new Rect(lefts[i], 0, 1000, 100);
        uploaded[i] =
            surface
                    .draw(c -> c.draw(LARGE, part, new Rect(0, 0, 1000, 100), Sampling.MIPMAP))
                    .uploadedBytes()
                / (4 * 520 * 520);
      }
      assertThat(uploaded).as("tiles").containsExactly(2, 0, 0, 1);
    }
  }

  @Test
  void anImageMayTakeTheShareOfTheBudgetThatPathsLeave() {
    Pixels photo = image(600, 400, ImageTilesTest::noise);
    try (var renderer = Renderer.create();
        Surface surface = renderer.newSurface(60, 40)) {
      renderer.setCacheBudget(2 << 20);
      Consumer<Canvas> view = canvas -> canvas.draw(photo, new Rect(0, 0, 60, 40));
      surface.draw(view);
      assertThat(surface.draw(view).uploadedBytes()).isLessThan(2_000);
    }
  }
}
