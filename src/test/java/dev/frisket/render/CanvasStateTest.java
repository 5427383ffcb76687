package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.util.function.Consumer;
import org.joml.Matrix3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The transform and clip as they are read, the opacity, the blend mode and backdrop filters. */
class CanvasStateTest {
  private static final VectorPath ALL = VectorPath.rect(0, 0, 64, 64);
  private static final Paint RED = Paint.color(0xFFFF0000);
  private static final Paint BLUE = Paint.color(0xFF0000FF);

  @Test
  void transformAndClipBoundsFollowSavesAndAreInTheCurrentCoordinates() {
    render(
        c -> {
          assertThat(c.clipBounds()).isEqualTo(new Rect(0, 0, 64, 64));
          c.save();
          c.translate(8, 16);
          c.scale(2);
          assertThat(c.currentTransform()).isEqualTo(new Matrix3d(2, 0, 0, 0, 2, 0, 8, 16, 1));
          c.clip(VectorPath.circle(0, 0, 6));
          assertThat(c.clipBounds()).isEqualTo(Rect.ofEdges(-4, -6, 6, 6));
          c.clip(VectorPath.rect(20, 20, 1, 1));
          assertThat(c.clipBounds().isEmpty()).isTrue();
          c.restore();
          assertThat(c.clipBounds()).isEqualTo(new Rect(0, 0, 64, 64));
          c.saveLayer(Layer.filtered(Filter.blur(9)));
          assertThat(c.clipBounds().x()).isLessThan(-1e9);
        });
    Picture.record(c -> assertThat(c.clipBounds().width()).isGreaterThan(1e9));
  }

  @Test
  void opacityFadesEachShapeButAPictureAsOne() {
    Consumer<Canvas> twice =
        c -> {
          c.fill(ALL, RED);
          c.fill(ALL, RED);
        };
    Consumer<Canvas> half = c -> c.setOpacity(0.5);
    assertColor(render(half.andThen(twice)), 9, 9, 0xBFFF0000, 1);
    assertColor(render(half.andThen(c -> c.draw(Picture.record(twice)))), 9, 9, 0x80FF0000, 1);
    Consumer<Canvas> restored = c -> c.save();
    assertColor(
        render(restored.andThen(half).andThen(Canvas::restore).andThen(twice)),
        9,
        9,
        0xFFFF0000,
        0);
  }

  @Test
  void opacitiesThatOvershootAreClamped() {
    assertThat(RED.faded(1.2)).isEqualTo(RED);
    assertThat(Layer.opacity(-0.1)).isEqualTo(Layer.opacity(0));
    assertThatIllegalArgumentException().isThrownBy(() -> RED.faded(Double.NaN));
  }

  /**
   * A layer inside a clip blends just where the clip's path covers, by another route. (PLUS
   * saturates before an edge's coverage on that route, and after it on this.)
   */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PLUS")
  void aShapeBlendsOnlyWhereItCovers(BlendMode mode) {
    Paint under = Paint.linear(0, 0, 64, 0, Gradient.of(0xFFE02010, 0x40F08010));
    Paint over = Paint.color(0xB0D010E0);
    VectorPath[] shapes = {
      VectorPath.parse("M3 3 L60 9.5 L20 30 L40 58 L2 40Z"),
      VectorPath.rect(20.5, 20.25, 30, 20),
      VectorPath.rect(30.5, 30.25, 30, 20)
    };
    Pixels direct =
        render(
            c -> {
              c.fill(ALL, under);
              c.setBlendMode(mode);
              for (VectorPath shape : shapes) {
                c.fill(shape, over);
              }
            });
    Pixels layered =
        render(
            c -> {
              c.fill(ALL, under);
              for (VectorPath shape : shapes) {
                c.save();
                c.clip(shape);
                c.saveLayer(Layer.isolated().withBlendMode(mode));
                c.fill(ALL, over);
                c.restore();
                c.restore();
              }
            });
    assertSame(direct, layered, 4);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aStrokeBlendsOnceWhereItCrossesItself(Mode mode) {
    Pixels pixels =
        Gpu.render(
            64,
            64,
            mode.antialias,
            c -> {
              c.fill(ALL, Paint.color(0xFFFFFFFF));
              c.setBlendMode(BlendMode.DIFFERENCE);
              c.stroke(VectorPath.parse("M0 0 L64 64 V0 L0 64"), Stroke.of(12), BLUE);
            });
    assertColor(pixels, 32, 32, 0xFFFFFF00, 0);
    assertColor(pixels, 4, 32, 0xFFFFFFFF, 0);
  }

  @Test
  void clearingKeepsToTheRectangleAndTheClip() {
    Pixels pixels =
        render(
            c -> {
              c.fill(ALL, RED);
              c.clip(VectorPath.circle(32, 32, 24));
              c.clear(new Rect(0, 0, 32.5, 64));
            });
    assertColor(pixels, 20, 32, 0, 0);
    assertColor(pixels, 32, 32, 0x80FF0000, 1);
    assertColor(pixels, 40, 32, 0xFFFF0000, 0);
    assertColor(pixels, 2, 2, 0xFFFF0000, 0);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aBackdropBlurSoftensWhatIsUnderTheClipAndNotTheContent(Mode mode) {
    Pixels pixels =
        Gpu.render(
            64,
            64,
            mode.antialias,
            c -> {
              c.fill(ALL, BLUE);
              c.fill(VectorPath.rect(0, 0, 32, 64), RED);
              c.scale(2);
              c.clip(VectorPath.roundRect(4, 8, 24, 16, 3));
              c.saveLayer(Layer.isolated().withBackdropFilter(Filter.blur(2)));
              c.fill(VectorPath.rect(14, 20, 4, 2), Paint.color(0xFF00FF00));
            });
    // 3.5 pixels from the edge, a Gaussian of deviation 4 has 81% on one side.
    assertColor(pixels, 28, 30, 0xFFCE0031, 5);
    assertColor(pixels, 28, 16, 0xFFCE0031, 5);
    assertColor(pixels, 8, 30, 0xFFFF0000, 1);
    assertColor(pixels, 31, 15, 0xFFFF0000, 0);
    assertColor(pixels, 28, 40, 0xFF00FF00, 0);
  }

  @Test
  void aBackdropFilterInsideALayerSeesOnlyThatLayer() {
    Filter grey = Filter.source().recolored(ColorMatrix.saturation(0));
    Pixels pixels =
        render(
            c -> {
              c.fill(ALL, BLUE);
              c.saveLayer(Layer.isolated());
              c.fill(VectorPath.rect(20, 20, 20, 20), RED);
              c.saveLayer(Layer.isolated().withBackdropFilter(grey));
            });
    assertColor(pixels, 30, 30, 0xFF363636, 1);
    assertColor(pixels, 10, 10, 0xFF0000FF, 0);
  }

  private static Pixels render(Consumer<Canvas> drawing) {
    return Gpu.render(64, 64, drawing);
  }
}
