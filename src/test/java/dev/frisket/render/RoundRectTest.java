package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertCoverage;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.Java2d;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Upright rectangles and circles, which a shader draws without tessellation. */
class RoundRectTest {
  private static final int SIZE = 97;
  private static final Paint BLACK = Paint.color(0xFF000000);

  @Property(tries = 200, seed = "11")
  void anyRoundedRectangleCoversWhatJava2dCovers(@ForAll long seed) {
    var random = new Random(seed);
    double width = random.nextDouble(0.2, random.nextBoolean() ? 12 : 90);
    double height = random.nextBoolean() ? width : random.nextDouble(0.2, 90);
    double radius = random.nextInt(3) == 0 ? 0 : random.nextDouble(random.nextBoolean() ? 6 : 45);
    VectorPath path = VectorPath.roundRect(-width / 2, -height / 2, width, height, radius);
    Stroke stroke =
        Stroke.of(random.nextDouble(0.1, Math.min(Math.min(width, height), 9)))
            .withJoin(List.of(Join.MITER, Join.ROUND, Join.BEVEL).get(random.nextInt(3)));
    boolean filled = random.nextBoolean();
    Matrix3x2d m = uprightTransform(random);
    Shape shape = Java2d.shape(path);
    // Java2D would miter the chords that stand for an arc.
    BasicStroke pen = Java2d.stroke(radius > 0 ? stroke.withJoin(Join.ROUND) : stroke);
    Shape expected =
        new AffineTransform(m.get(new double[6]))
            .createTransformedShape(filled ? shape : pen.createStrokedShape(shape));
    Pixels pixels =
        Gpu.render(
            SIZE,
            SIZE,
            canvas -> {
              canvas.transform(m);
              if (filled) {
                canvas.fill(path, BLACK);
              } else {
                canvas.stroke(path, stroke, BLACK);
              }
            });
    assertCoverage(pixels, Java2d.coverage(SIZE, expected), 0.12, 0.003);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.12", "1.5, 0.1", "3, 0.1", "8, 0.15", "20, 0.25"})
  void aDiscHasItsTrueArea(double radius, double error) {
    for (double offset = 0; offset < 1; offset += 0.25) {
      VectorPath disc = VectorPath.circle(30 + offset, 30 + offset / 2, radius);
      assertThat(area(Gpu.render(64, 64, canvas -> canvas.fill(disc, BLACK))))
          .isCloseTo(Math.PI * radius * radius, within(error));
    }
  }

  @Test
  void aDiscKeepsItsInkWhereTheShaderHandsItOverToTiles() {
    for (double radius = 36; radius < 44; radius += 0.5) {
      VectorPath disc = VectorPath.circle(50.2, 50.4, radius);
      Consumer<Canvas> drawing = canvas -> canvas.fill(disc, BLACK);
      Pixels pixels = Gpu.render(100, 100, drawing);
      assertThat(area(pixels)).isCloseTo(Math.PI * radius * radius, within(1.5));
      assertSame(pixels, Gpu.renderPlainly(100, 100, Antialias.ANALYTIC, drawing), 4);
    }
  }

  @Test
  void aDiscIsTheSameAfterADistantShadow() {
    Consumer<Canvas> disc = canvas -> canvas.fill(VectorPath.circle(70, 70, 60), BLACK);
    Consumer<Canvas> shadow =
        canvas -> canvas.drawShadow(new Rect(180, 180, 9, 9), 2, BoxShadow.outer(0, 0, 2, -1));
    Pixels alone = Gpu.render(200, 200, disc);
    Pixels after = Gpu.render(200, 200, shadow.andThen(disc));
    for (int i = 0; i < 140 * 140; i++) {
      assertThat(after.color(i % 140, i / 140)).isEqualTo(alone.color(i % 140, i / 140));
    }
  }

  @Test
  void overlappingCardsTakeOneCallAndNoTiles() {
    FrameStats stats =
        stats(
            canvas -> {
              for (int i = 0; i < 50; i++) {
                VectorPath card = VectorPath.roundRect(i, i * 0.7, 40, 20, 5);
                canvas.fill(card, BLACK);
                canvas.stroke(card, Stroke.HAIRLINE, Paint.color(0x80FF0000));
              }
            });
    assertThat(stats.drawCalls()).isEqualTo(1);
    assertThat(stats.edgeTiles()).isZero();
    assertThat(stats.paths()).isEqualTo(100);
    assertThat(stats.triangles()).isEqualTo(200);
  }

  @Property(tries = 60, seed = "12")
  void aFillAndItsBorderLookAsTheyDoWhenPaintedInTurn(@ForAll long seed) {
    var random = new Random(seed);
    double radius = random.nextBoolean() ? 0 : random.nextDouble(20);
    VectorPath card =
        VectorPath.roundRect(random.nextDouble(9), 7.3, random.nextDouble(12, 70), 31, radius);
    Stroke pen =
        Stroke.of(random.nextDouble(0.2, 14))
            .withJoin(random.nextBoolean() ? Join.MITER : Join.ROUND);
    Paint inside = Paint.color(random.nextInt() | (random.nextBoolean() ? 0xFF000000 : 0));
    Paint border = Paint.color(random.nextInt());
    VectorPath window = VectorPath.rect(0, 0, random.nextBoolean() ? 20 : SIZE, SIZE);
    Consumer<Canvas> fill = canvas -> canvas.fill(card, inside);
    Consumer<Canvas> stroke =
        canvas -> {
          canvas.clip(window);
          canvas.stroke(card, pen, border);
        };
    try (Surface inTurn = Gpu.renderer().newSurface(SIZE, SIZE)) {
      inTurn.draw(fill);
      inTurn.draw(stroke);
      assertSame(Gpu.render(SIZE, SIZE, fill.andThen(stroke)), inTurn.readPixels(), 2);
    }
  }

  @Test
  void theSmallBarsOfLettersStayInTheCallOfTheOtherLetters() {
    FrameStats stats =
        stats(
            canvas -> {
              for (int i = 0; i < 8; i++) {
                canvas.fill(VectorPath.rect(0, 2, 1.1, 9), BLACK);
                canvas.fill(VectorPath.parse("M2 5 h1 l2 6 h-1 Z"), BLACK);
                canvas.translate(6, 0);
              }
            });
    assertThat(stats.drawCalls()).isEqualTo(1);
  }

  @Test
  void aClipCutsThroughItBetweenPixelsOrWithinThem() {
    for (double edge : new double[] {20, 20.25}) {
      Pixels pixels =
          Gpu.render(
              64,
              64,
              canvas -> {
                canvas.clip(VectorPath.rect(0, 0, edge, 64));
                canvas.fill(VectorPath.roundRect(10, 10, 30, 20, 4), BLACK);
              });
      assertColor(pixels, 19, 20, 0xFF000000, 0);
      assertColor(pixels, 20, 20, (int) (255 * (edge - 20)) << 24, 1);
      assertColor(pixels, 21, 20, 0, 0);
    }
  }

  @Test
  void aGradientFillsIt() {
    Paint ramp = Paint.linear(0, 0, 40, 0, Gradient.of(0xFF000000, 0xFF0000F0));
    Pixels pixels =
        Gpu.render(48, 48, canvas -> canvas.fill(VectorPath.roundRect(0, 0.5, 40, 20, 4), ramp));
    assertColor(pixels, 9, 10, 0xFF000039, 1);
    assertColor(pixels, 29, 0, 0x800000B1, 1);
    assertColor(pixels, 0, 0, 0, 0);
  }

  @Test
  void aDashedBorderKeepsItsGaps() {
    Stroke dashed = Stroke.of(2).withDash(Dash.of(10, 10));
    Pixels pixels =
        Gpu.render(48, 48, canvas -> canvas.stroke(VectorPath.rect(2, 2, 40, 20), dashed, BLACK));
    assertThat(area(pixels)).isCloseTo(120, within(0.5));
  }

  /** Mirrored, turned by quarters, and now and then stretched. */
  private static Matrix3x2d uprightTransform(Random random) {
    double x = random.nextDouble(0.6, 1.4) * (random.nextBoolean() ? 1 : -1);
    double y = random.nextInt(5) == 0 ? random.nextDouble(0.6, 1.4) : Math.abs(x);
    double left = random.nextDouble(20, 77);
    double top = random.nextDouble(20, 77);
    return random.nextBoolean()
        ? new Matrix3x2d(x, 0, 0, y, left, top)
        : new Matrix3x2d(0, x, y, 0, left, top);
  }

  private static FrameStats stats(Consumer<Canvas> drawing) {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      return surface.draw(drawing);
    }
  }
}
