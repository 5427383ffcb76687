package dev.frisket.render;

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
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Font;
import dev.frisket.text.Fonts;
import dev.frisket.text.Text;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallTextTest {
  private static final int SIZE = 120;
  private static final Fonts FONTS = Fonts.none().withData(TestFont.dejaVu("DejaVuSans"));
  private static final Paint BLACK = Paint.color(0xFF000000);

  /** The outlines are drawn eight times as large, which no atlas serves, and averaged. */
  @Property(tries = 25, seed = "15")
  void glyphsHaveTheCoverageOfTheirOutlinesInEveryUprightView(@ForAll long seed) {
    var random = new Random(seed);
    Text text = Text.of("Wgil&8", font(4 + 20 * random.nextDouble()));
    double x = 60 + random.nextDouble();
    double y = 60 + random.nextDouble();
    double scaleX = (random.nextBoolean() ? 1 : -1) * (0.7 + 0.6 * random.nextDouble());
    boolean turned = random.nextBoolean();
    Consumer<Canvas> view =
        canvas -> {
          canvas.translate(x, y);
          canvas.rotate(turned ? Math.PI / 2 : 0);
          canvas.scale(scaleX, 1);
        };
    Pixels fine =
        Gpu.render(
            8 * SIZE,
            8 * SIZE,
            canvas -> {
              canvas.scale(8);
              view.accept(canvas);
              canvas.fill(text.toPath(-30, 0), BLACK);
            });
    Consumer<Canvas> small = view.andThen(canvas -> canvas.fillText(text, -30, 0, BLACK));
    assertThat(stats(SIZE, small).edgeTiles()).isZero();
    Pixels drawn = Gpu.render(SIZE, SIZE, small);
    double worst =
        IntStream.range(0, SIZE * SIZE)
            .mapToDouble(i -> difference(drawn, fine, i % SIZE, i / SIZE))
            .max()
            .orElseThrow();
    // What chords that stray by 1/12 pixel may do to a path.
    assertThat(worst).isLessThan(255 / 12.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {11, 12.3, 17.4})
  void aMovingStemKeepsItsWeightAndMovesEvenly(double size) {
    Text stem = Text.of("l", font(size));
    var box = stem.toPath(0, 0).bounds();
    for (int step = 0; step < 20; step++) {
      double shift = 10 + step / 20.0;
      Pixels drawn = Gpu.render(32, 32, canvas -> canvas.fillText(stem, shift, shift + 10, BLACK));
      assertThat(PixelChecks.area(drawn) / (box.width() * box.height())).isCloseTo(1, within(0.03));
      for (int x = 9; x < 16; x++) {
        double covered = Math.min(x + 1, shift + box.right()) - Math.max(x, shift + box.x());
        // An image for each quarter of a pixel would be off by up to 1/8.
        assertThat((drawn.color(x, 16) >>> 24) / 255.0)
            .isCloseTo(Math.max(covered, 0), within(0.05));
      }
    }
  }

  @Test
  void pixelsDoNotDependOnWhatTheAtlasHolds() {
    Consumer<Canvas> label = canvas -> canvas.fillText("Qu1ck fox", 3.3, 20.6, font(12.7), BLACK);
    Gpu.context();
    try (Renderer renderer = Renderer.create();
        Surface surface = renderer.newSurface(SIZE, SIZE)) {
      Pixels first = paint(surface, label);
      // These have more texels than the largest atlas, so it grows, fills and starts again.
      Pixels crowded =
          paint(
              surface,
              canvas -> {
                IntStream.range(0, 17).forEach(i -> alphabets(canvas, 16 + i));
                canvas.setBlendMode(BlendMode.CLEAR);
                canvas.fill(VectorPath.rect(0, 0, SIZE, SIZE), BLACK);
                canvas.setBlendMode(BlendMode.NORMAL);
                label.accept(canvas);
              });
      assertSame(crowded, first, 0);
      renderer.setCacheBudget(0);
      assertSame(paint(surface, label), first, 0);
      assertSame(paint(surface, label), first, 0);
    }
  }

  @Test
  void aClipThroughAPixelLeavesItsShare() {
    Font blocks = TestFont.fonts(TestFont.blocks()).font("Blocks", 20);
    Pixels drawn =
        Gpu.render(
            40,
            40,
            canvas -> {
              canvas.clip(VectorPath.rect(8.25, 0, 10.25, 25.5));
              canvas.fillText("A", 5, 30, blocks, BLACK);
            });
    assertThat(IntStream.of(7, 8, 9, 18, 19).map(x -> drawn.color(x, 22) >>> 24))
        .containsExactly(0, 191, 255, 128, 0);
    assertThat(drawn.color(8, 25) >>> 24).isCloseTo(96, within(1));
    assertThat(drawn.color(12, 26)).isZero();
  }

  @Property(tries = 12, seed = "15")
  void textAmongShapesKeepsPaintingOrder(@ForAll long seed) {
    var random = new Random(seed);
    List<Picture> draws = Stream.generate(() -> randomDraw(random)).limit(30).toList();
    try (Surface together = Gpu.renderer().newSurface(SIZE, SIZE);
        Surface apart = Gpu.renderer().newSurface(SIZE, SIZE)) {
      together.draw(canvas -> draws.forEach(canvas::draw));
      draws.forEach(picture -> apart.draw(canvas -> canvas.draw(picture)));
      assertSame(together.readPixels(), apart.readPixels(), 2);
    }
  }

  @Test
  void labelsOfAnySizeAndColourShareBatchesWithTheirCards() {
    FrameStats stats =
        stats(
            600,
            canvas -> {
              for (int i = 0; i < 100; i++) {
                double x = i % 10 * 60;
                double y = 30 * Math.floor(i / 10.0);
                canvas.fill(VectorPath.roundRect(x, y, 56, 24, 4), Paint.color(0xFFEEEEEE));
                canvas.fillText("No " + i, x + 4, y + 16, font(11 + i % 3), Paint.color(~i));
              }
            });
    assertThat(stats.drawCalls()).isLessThanOrEqualTo(4);
  }

  @Test
  void svgTextComesFromTheAtlasToo() {
    Svg svg =
        Svg.parse(
            "<svg xmlns='http://www.w3.org/2000/svg' width='99' height='99'>"
                + "<text y='20' font-size='12' font-family='DejaVu Sans'>Label</text></svg>",
            SvgOptions.defaults().withFonts(FONTS));
    FrameStats stats = stats(SIZE, svg::draw);
    assertThat(stats.paths()).isEqualTo(5);
    assertThat(stats.edgeTiles()).isZero();
  }

  private static Font font(double size) {
    return FONTS.font("DejaVu Sans", size);
  }

  private static void alphabets(Canvas canvas, double size) {
    for (int letter = 0x21; letter < 0xA0 + 60; letter++) {
      canvas.fillText(Character.toString(letter), 40, 60, font(size), BLACK);
    }
  }

  private static Picture randomDraw(Random random) {
    double x = SIZE * random.nextDouble() - 20;
    double y = SIZE * random.nextDouble();
    int color = random.nextInt() | (random.nextBoolean() ? 0xFF000000 : 0x40000000);
    Paint paint =
        random.nextInt(4) > 0
            ? Paint.color(color)
            : Paint.linear(0, 0, SIZE, 0, Gradient.of(color, ~color));
    Font font = font(8 + 30 * random.nextDouble());
    int kind = random.nextInt(6);
    return Picture.record(
        canvas -> {
          canvas.translate(x, y);
          switch (kind) {
            case 0 -> canvas.fill(VectorPath.roundRect(0, 0, 40, 20, 5), paint);
            case 1 -> canvas.fill(VectorPath.parse("M0 0 H60 V24 H24 V60 H0 Z"), paint);
            case 2 -> canvas.saveLayer(Layer.opacity(0.7));
            case 3 -> canvas.clip(VectorPath.roundRect(0, -12, 40, 20, 9));
            default -> {}
          }
          if (kind > 1) {
            canvas.fillText("Text", 0, 0, font, paint);
          }
        });
  }

  private static double difference(Pixels drawn, Pixels fine, int x, int y) {
    int sum = 0;
    for (int i = 0; i < 64; i++) {
      sum += fine.color(8 * x + i % 8, 8 * y + i / 8) >>> 24;
    }
    return Math.abs(sum / 64.0 - (drawn.color(x, y) >>> 24));
  }

  private static Pixels paint(Surface surface, Consumer<Canvas> drawing) {
    surface.clear(0);
    surface.draw(drawing);
    return surface.readPixels();
  }

  private static FrameStats stats(int size, Consumer<Canvas> drawing) {
    try (Surface surface = Gpu.renderer().newSurface(size, size)) {
      return surface.draw(drawing);
    }
  }
}
