package dev.frisket.render.filter;

import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.Antialias;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Surface;
import dev.frisket.svg.Svg;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shadows of rounded rectangles, which have a closed form. */
class ShadowTest {
  private static final int SIZE = 96;
  private static final int BLACK = 0xFF000000;
  private static final Rect BOX = new Rect(28.3, 33, 40, 30.5);

  @Test
  void whatIsDrawnOnAShadowedCardShows() {
    var card = new Rect(40, 40, 200, 120);
    Pixels pixels =
        Gpu.render(
            280,
            200,
            c -> {
              c.drawShadow(card, 12, BoxShadow.outer(0, 4, 4, 0x66000000));
              c.fill(VectorPath.roundRect(card, 12, 12), Paint.color(-1));
              c.fill(VectorPath.circle(80, 80, 16), Paint.color(0xFFEE3333));
              c.fill(VectorPath.parse("M120 70h12l-6 20z"), Paint.color(BLACK));
            });
    assertColor(pixels, 80, 80, 0xFFEE3333, 0);
    assertColor(pixels, 126, 75, BLACK, 0);
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "6, 9", "6, 2", "8, 2.5", "12, 3.7", "15.25, 1", "15.25, 4.8", "15.25, 12"})
  void anOuterShadowIsTheShapeUnderAGaussian(double radius, double deviation) {
    Pixels pixels =
        drawInOnePass(c -> c.drawShadow(BOX, radius, BoxShadow.outer(2.5, -1, deviation, BLACK)));
    for (int y = 0; y < SIZE; y += 2) {
      for (int x = 0; x < SIZE; x += 2) {
        double expected = blurred(x + 0.5 - 2.5, y + 0.5 + 1, BOX, radius, deviation);
        assertThat(alpha(pixels, x, y)).isCloseTo(expected, within(3.5 / 255));
      }
    }
  }

  @Test
  void anInnerShadowIsTheInverseWithinTheBox() {
    Pixels pixels =
        drawInOnePass(c -> c.drawShadow(BOX, 8, BoxShadow.inner(3, 2, 3, BLACK).withSpread(2)));
    var hole = new Rect(BOX.x() + 5, BOX.y() + 4, BOX.width() - 4, BOX.height() - 4);
    for (int x = 30; x < 67; x++) {
      double expected = 1 - blurred(x + 0.5, 41.5, hole, 6, 3);
      assertThat(alpha(pixels, x, 41)).isCloseTo(expected, within(3.0 / 255));
    }
    assertColor(pixels, 27, 48, 0, 0);
    assertColor(pixels, 29, 34, 0, 0);
  }

  @Test
  void aSpreadKeepsSquareCornersSquareAndMayLeaveNothing() {
    var box = new Rect(30, 30, 20, 10);
    BoxShadow sharp = BoxShadow.outer(0, 0, 0, BLACK);
    assertThat(area(drawInOnePass(c -> c.drawShadow(box, 0, sharp.withSpread(5))))).isEqualTo(600);
    assertThat(area(Gpu.render(SIZE, SIZE, c -> c.drawShadow(box, 3, sharp.withSpread(-5)))))
        .isZero();
    BoxShadow filling = BoxShadow.inner(0, 0, 2, BLACK).withSpread(9);
    assertThat(area(Gpu.render(SIZE, SIZE, c -> c.drawShadow(box, 0, filling)))).isEqualTo(200);
  }

  @Test
  void aShadowTurnsAndStretchesWithTheCanvas() {
    var toPixels =
        new Matrix3x2d().translate(48, 48).rotate(0.6).scale(1.4, 0.7).translate(-48, -48);
    Pixels pixels =
        drawInOnePass(
            canvas -> {
              canvas.transform(toPixels);
              canvas.drawShadow(BOX, 6, BoxShadow.outer(0, 0, 3, BLACK));
            });
    Matrix3x2d back = toPixels.invert(new Matrix3x2d());
    for (int i = 0; i < SIZE; i++) {
      var p = back.transformPosition(new org.joml.Vector2d(i + 0.5, 40.5));
      assertThat(alpha(pixels, i, 40)).isCloseTo(blurred(p.x, p.y, BOX, 6, 3), within(3.0 / 255));
    }
  }

  @Test
  void impossibleShadowsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> BoxShadow.outer(0, 0, -1, BLACK));
    assertThatIllegalArgumentException().isThrownBy(() -> BoxShadow.inner(Double.NaN, 0, 1, BLACK));
    BoxShadow shadow = BoxShadow.outer(0, 0, 1, BLACK);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Picture.record(canvas -> canvas.drawShadow(BOX, -2, shadow)))
        .withMessage("a box's corner radius must not be negative, as -2.0 is");
  }

  @ParameterizedTest
  @CsvSource({"36, 24, 2", "36, 24, 8", "100, 90, 8"})
  void cardsKeepTheirOrderUnderEachOthersShadows(int width, int height, int blur) {
    List<Consumer<Canvas>> cards =
        IntStream.range(0, 40)
            .<Consumer<Canvas>>mapToObj(
                i ->
                    canvas -> {
                      int row = i / 8;
                      var box = new Rect(i % 8 * (width + 9), row * (height + 9), width, height);
                      canvas.drawShadow(box, 6, BoxShadow.outer(0, 2, blur, 0x66000000));
                      canvas.fill(VectorPath.roundRect(box, 6, 6), Paint.color(0xFFFFFFFF - 5 * i));
                    })
            .toList();
    try (Surface together = Gpu.renderer().newSurface(400, 200);
        Surface apart = Gpu.renderer().newSurface(400, 200)) {
      assertThat(together.draw(c -> cards.forEach(card -> card.accept(c))).renderPasses())
          .isEqualTo(1);
      cards.forEach(apart::draw);
      assertSame(together.readPixels(), apart.readPixels(), 0);
    }
  }

  @Test
  void borderedBoxesWithOneFilterShareItsPasses() {
    var boxes = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      boxes.append(
          "<rect x='%d' y='%d' width='30' height='20' filter='url(#f)'/>"
              .formatted(i % 10 * 36, i / 10 * 26));
    }
    Svg svg =
        Svg.parse(
            """
            <svg xmlns='http://www.w3.org/2000/svg' width='360' height='160' fill='#ffc' stroke='#a03'>
              <filter id='f' x='-1' y='-1' width='3' height='3'><feDropShadow dx='4' dy='4'/></filter>%s
            </svg>"""
                .formatted(boxes));
    try (Surface surface = Gpu.renderer().newSurface(360, 160)) {
      FrameStats stats = surface.draw(canvas -> svg.draw(canvas, new Rect(0, 0, 360, 160)));
      assertThat(stats.drawCalls()).isLessThan(10);
      // The border's outer edge casts its shadow through the middle of this pixel.
      assertThat(alpha(surface.readPixels(), 340, 154)).isCloseTo(0.5, within(0.02));
    }
  }

  @Test
  void contentThatSticksOutCastsItsOwnShadow() {
    Pixels pixels =
        Gpu.render(
            SIZE,
            SIZE,
            canvas -> {
              canvas.saveLayer(Layer.filtered(Filter.dropShadow(0, 40, 1, BLACK)));
              canvas.fill(VectorPath.roundRect(10, 10, 30, 30, 14), Paint.color(-1));
              canvas.fill(VectorPath.rect(10, 10, 8, 8), Paint.color(-1));
            });
    assertThat(alpha(pixels, 12, 52)).isGreaterThan(0.95);
  }

  private static Pixels drawInOnePass(Consumer<Canvas> drawing) {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      assertThat(surface.draw(drawing).renderPasses()).isEqualTo(1);
      return surface.readPixels();
    }
  }

  /** Sums thin rows of the shape, each blurred along its length. */
  private static double blurred(double x, double y, Rect box, double radius, double deviation) {
    int rows = 200;
    double step = box.height() / rows;
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      double down = (row + 0.5) * step;
      double intoArc = Math.max(0, radius - Math.min(down, box.height() - down));
      double inset = radius - Math.sqrt(radius * radius - intoArc * intoArc);
      double top = box.y() + row * step - y;
      sum +=
          (Field.normal((box.right() - inset - x) / deviation)
                  - Field.normal((box.x() + inset - x) / deviation))
              * (Field.normal((top + step) / deviation) - Field.normal(top / deviation));
    }
    return sum;
  }

  @Test
  void aNarrowShadowIsTheSameInEveryMode() {
    Consumer<Canvas> shadow =
        canvas ->
            canvas.drawShadow(
                new Rect(8.1, 8.35, 20, 20), 5, BoxShadow.outer(0, 0, 0.5, 0xFF000000));
    PixelChecks.assertSame(
        Gpu.render(40, 40, Antialias.msaa(4), shadow), Gpu.render(40, 40, shadow), 1);
  }
}
