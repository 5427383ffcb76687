package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ImagePartTest {
  private static final int RED = 0xFFFF0000;
  private static final int GREEN = 0xFF00FF00;
  private static final int BLUE = 0xFF0000FF;

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void neighboursInAnAtlasDoNotBleedIntoAPart(Sampling sampling) {
    Pixels atlas = image(64, (x, y) -> x >= 13 && x < 43 && y >= 7 && y < 37 ? GREEN : RED);
    for (double size : new double[] {55.2, 24.2, 4.7}) {
      var box = new Rect(3.3, 4.6, size, size);
      assertSame(
          Gpu.render(64, 64, c -> c.draw(atlas, new Rect(13, 7, 30, 30), box, sampling)),
          Gpu.render(64, 64, c -> c.fill(VectorPath.rect(box), Paint.color(GREEN))),
          1);
    }
  }

  @Test
  void aShrunkPartIsAveragedLikeAnImageOfItsOwn() {
    IntBinaryOperator color = (x, y) -> (x + y) % 2 == 0 ? RED : x < 9 ? GREEN : BLUE;
    Pixels atlas = image(64, (x, y) -> color.applyAsInt(x - 13, y - 7));
    var box = new Rect(2, 3, 9, 7);
    assertSame(
        Gpu.render(16, 16, c -> c.draw(atlas, new Rect(13, 7, 32, 32), box, Sampling.MIPMAP)),
        Gpu.render(16, 16, c -> c.draw(image(32, color), box)),
        1);
  }

  @Test
  void whatAPartHasOutsideTheImageIsNotDrawn() {
    Pixels image = image(4, (x, y) -> x < 3 ? RED : BLUE);
    Rect box = new Rect(0, 0, 40, 40);
    Pixels pixels =
        Gpu.render(40, 40, c -> c.draw(image, new Rect(2, 0, 4, 4), box, Sampling.NEAREST));
    assertColor(pixels, 9, 5, RED, 0);
    assertColor(pixels, 19, 5, BLUE, 0);
    assertColor(pixels, 20, 5, 0, 0);
  }

  @Test
  void aNinePatchKeepsItsCornersAndStretchesTheRest() {
    Pixels frame = image(9, (x, y) -> x == 4 && y == 4 ? BLUE : x == 4 || y == 4 ? GREEN : RED);
    Rect center = new Rect(4, 4, 1, 1);
    Pixels pixels =
        Gpu.render(
            40, 40, c -> c.drawNinePatch(frame, center, new Rect(0, 0, 40, 40), Sampling.LINEAR));
    IntBinaryOperator stretched = (x, y) -> frame.color(shrunk(x), shrunk(y));
    assertSame(pixels, image(40, stretched), 0);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Picture.record(
                    c -> c.drawNinePatch(frame, new Rect(4, 4, 6, 1), center, Sampling.LINEAR)))
        .withMessageContaining("inside its image of 9 x 9");
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aNinePatchHasNoSeamsAndASmoothOutlineAnywhere(Mode mode) {
    int veil = 0x800000FF;
    Pixels plain = image(9, (x, y) -> veil);
    for (double angle : new double[] {0, 0.3}) {
      for (Rect box :
          new Rect[] {new Rect(14.25, 3.5, 30.5, 27.25), new Rect(9.5, 9.5, 5.25, 20)}) {
        Consumer<Canvas> turn = c -> c.rotate(angle);
        Consumer<Canvas> patches =
            c -> c.drawNinePatch(plain, new Rect(3, 3, 3, 3), box, Sampling.LINEAR);
        Consumer<Canvas> whole = c -> c.fill(VectorPath.rect(box), Paint.color(veil));
        assertSame(
            Gpu.render(64, 64, mode.antialias, turn.andThen(patches)),
            Gpu.render(64, 64, mode.antialias, turn.andThen(whole)),
            !mode.antialias.isAnalytic() ? 128 / 16 : 2);
      }
    }
  }

  private static int shrunk(int at) {
    return at < 4 ? at : Math.max(4, at - 31);
  }

  private static Pixels image(int side, IntBinaryOperator color) {
    return Pixels.of(
        side,
        side,
        IntStream.range(0, side * side).map(i -> color.applyAsInt(i % side, i / side)).toArray());
  }
}
