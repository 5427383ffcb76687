package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.Java2d;
import dev.frisket.testing.PixelChecks;
import java.awt.geom.Area;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A clip's edge is anti-aliased once, whatever is drawn inside it. */
class ClipEdgeTest {
  private static final int SIZE = 64;
  private static final Paint RED = Paint.color(0xFFFF0000);
  private static final VectorPath ALL = VectorPath.rect(-9, -9, 99, 99);

  @Property(tries = 30, seed = "15")
  void aRoundedClipLeavesWhatLiesInsideIt(@ForAll long seed, @ForAll Mode mode) {
    var random = new Random(seed);
    VectorPath clip =
        VectorPath.roundRect(
            random.nextDouble(-9, 20),
            random.nextDouble(-9, 20),
            41,
            37.3,
            random.nextDouble(1, 18));
    VectorPath shape = random.nextBoolean() ? ALL : VectorPath.ellipse(9, 12, 40, 31);
    var inside = new Area(Java2d.shape(clip));
    inside.intersect(new Area(Java2d.shape(shape)));
    mode.assertCovers(
        SIZE,
        Java2d.coverage(SIZE, inside),
        canvas -> {
          canvas.clip(clip);
          canvas.fill(shape, RED);
        });
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aClipMovesNoPixelOfAShapeWithoutAntiAliasing(Mode mode) {
    var random = new Random(3);
    PathBuilder star = VectorPath.builder().moveTo(0, 0);
    for (int i = 0; i < 100; i++) {
      star.lineTo(random.nextDouble(-40, 100), random.nextDouble(-40, 100));
    }
    VectorPath path = star.build().withFillRule(FillRule.EVEN_ODD);
    Consumer<Canvas> rough = canvas -> canvas.setSmooth(false);
    Consumer<Canvas> fill = canvas -> canvas.fill(path, RED);
    Pixels whole = mode.render(SIZE, rough.andThen(fill));
    Pixels clipped =
        mode.render(
            SIZE,
            rough.andThen(canvas -> canvas.clip(VectorPath.rect(3, 5, 99, 99))).andThen(fill));
    for (int y = 5; y < SIZE; y++) {
      for (int x = 3; x < SIZE; x++) {
        assertThat(clipped.color(x, y)).as("at %d, %d", x, y).isEqualTo(whole.color(x, y));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void blackOverWhiteLeavesNoFringe(Mode mode) {
    for (VectorPath clip :
        List.of(
            VectorPath.circle(32, 32, 20),
            VectorPath.roundRect(8, 8, 40, 40, 9),
            VectorPath.rect(8.5, 8.5, 40, 40.25),
            VectorPath.ellipse(32, 32, 25, 12))) {
      Consumer<Canvas> black = canvas -> canvas.fill(ALL, Paint.color(0xFF000000));
      Consumer<Canvas> clipping = black.andThen(canvas -> canvas.clip(clip));
      Consumer<Canvas> white = canvas -> canvas.fill(ALL, Paint.color(-1));
      assertSame(
          mode.render(SIZE, clipping.andThen(white).andThen(black)), mode.render(SIZE, black), 0);
      Consumer<Canvas> inLayers = clipping;
      for (Consumer<Canvas> fill : List.of(white, black)) {
        inLayers =
            inLayers
                .andThen(
                    canvas ->
                        canvas.saveLayer(Layer.isolated().withAlphaMask(Picture.record(black))))
                .andThen(fill)
                .andThen(Canvas::restore);
      }
      assertSame(mode.render(SIZE, inLayers), mode.render(SIZE, black), 0);
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aClipThroughAPixelCutsAShapeThatIsNotAntialiased(Mode mode) {
    Pixels pixels =
        mode.render(
            SIZE,
            canvas -> {
              canvas.clip(VectorPath.rect(8.5, 8, 40, 40));
              canvas.setSmooth(false);
              canvas.fill(ALL, RED);
            });
    assertThat(alpha(pixels, 8, 20)).isCloseTo(0.5, within(0.01));
    assertThat(alpha(pixels, 48, 20)).isCloseTo(0.5, within(0.01));
  }

  @Test
  void whatFollowsABlendInAnEmptyClipIsAlwaysReadBack() {
    for (int i = 0; i < 300; i++) {
      VectorPath clip = VectorPath.parse(i % 2 == 0 ? "M10 10 L50 50 Z" : "M10.5 10.5 h0 v20 Z");
      Pixels pixels =
          Gpu.render(
              200,
              200,
              canvas -> {
                canvas.save();
                canvas.clip(clip);
                canvas.setBlendMode(BlendMode.MULTIPLY);
                canvas.stroke(VectorPath.parse("M-90 -90 h50 v50 z"), Stroke.HAIRLINE, RED);
                canvas.restore();
                canvas.fill(VectorPath.ellipse(150, 150, 20, 10), RED);
              });
      assertColor(pixels, 150, 150, 0xFFFF0000, 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"M8 8 h40 v30 h-40", "M8 8 h40 v30 h-40 v-30"})
  void aRectangleOfWholePixelsTakesOnePassClosedOrNot(String data) {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      FrameStats stats =
          surface.draw(
              canvas -> {
                canvas.clip(VectorPath.parse(data));
                canvas.fill(ALL, Paint.linear(0, 0, 64, 0, Gradient.of(0xFF0000FF, 0xFF00FF00)));
                canvas.stroke(VectorPath.line(0, 0, 64, 64), Stroke.of(3), RED);
              });
      assertThat(stats.renderPasses()).isEqualTo(1);
      assertThat(area(surface.readPixels())).isEqualTo(40 * 30);
    }
  }

  @Test
  void cutsLayersShadowsAndClipsInsideIt() {
    Pixels pixels =
        Gpu.render(
            SIZE,
            SIZE,
            canvas -> {
              canvas.clip(VectorPath.circle(32, 32, 30));
              canvas.drawShadow(
                  new Rect(-20, 40, 200, 200), 4, BoxShadow.outer(0, 0, 2, 0xFFFF0000));
              canvas.clip(VectorPath.roundRect(0, 0, 32, 30, 3));
              canvas.fill(ALL, RED);
            });
    assertColor(pixels, 6, 6, 0, 0);
    assertColor(pixels, 6, 58, 0, 0);
    assertColor(pixels, 16, 16, 0xFFFF0000, 0);
    assertColor(pixels, 32, 56, 0xFFFF0000, 0);
    assertThat(alpha(pixels, 31, 29)).isLessThan(0.1);
  }

  @Test
  void anUnclosedRectangleIsStillStrokedOnThreeSides() {
    Pixels pixels =
        Gpu.render(
            SIZE, SIZE, c -> c.stroke(VectorPath.parse("M8 8 h40 v30 h-40"), Stroke.of(2), RED));
    assertColor(pixels, 8, 20, 0, 0);
  }

  @ParameterizedTest
  @EnumSource
  void contentThatJustMissesItsClipShowsNowhere(Mode mode) {
    Pixels pixels =
        mode.render(
            40,
            canvas -> {
              canvas.clip(VectorPath.roundRect(2, 2, 18.4, 30, 3));
              canvas.fill(VectorPath.rect(20.6, 0, 10, 40), Paint.color(0xFF000000));
            });
    assertThat(PixelChecks.area(pixels)).isZero();
  }

  @Test
  void aClipDoesNotMoveACurveInPerspective() {
    Consumer<Canvas> curve =
        canvas -> {
          canvas.transform(new Matrix3d(1, 0, 0.004, 0, 1, -0.006, 0, 0, 1));
          canvas.fill(VectorPath.circle(50, 50, 44), Paint.color(0xFF000000));
        };
    Pixels whole = Gpu.render(120, 160, curve);
    Consumer<Canvas> clip = canvas -> canvas.clip(VectorPath.rect(0, 0, 120, 30));
    Pixels top = Gpu.render(120, 160, clip.andThen(curve));
    for (int i = 0; i < 120 * 30; i++) {
      PixelChecks.assertColor(top, i % 120, i / 120, whole.color(i % 120, i / 120), 3);
    }
  }
}
