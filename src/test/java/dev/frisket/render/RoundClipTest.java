package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.Java2d;
import java.awt.geom.Area;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clips that need no layer. */
class RoundClipTest {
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
  @ValueSource(
      strings = {
        "M8 8 h40 v30 h-40",
        "M8 8 h40 v30 h-40 v-30",
        "M14 8 h28 a6 6 0 0 1 6 6 v18 a6 6 0 0 1 -6 6 h-28 a6 6 0 0 1 -6 -6 v-18 a6 6 0 0 1 6 -6"
      })
  void takesOnePassClosedOrNot(String data) {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      FrameStats stats =
          surface.draw(
              canvas -> {
                canvas.clip(VectorPath.parse(data));
                canvas.fill(ALL, Paint.linear(0, 0, 64, 0, Gradient.of(0xFF0000FF, 0xFF00FF00)));
                canvas.stroke(VectorPath.line(0, 0, 64, 64), Stroke.of(3), RED);
              });
      assertThat(stats.renderPasses()).isEqualTo(1);
      double corners = data.contains("a") ? (4 - Math.PI) * 36 : 0;
      assertThat(area(surface.readPixels())).isCloseTo(40 * 30 - corners, within(2.0));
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
}
