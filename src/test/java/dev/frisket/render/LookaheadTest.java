package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A frame's first paths are planned and tessellated while its callback is still running. */
class LookaheadTest {
  private static final int SIZE = 96;
  private static final Paint RED = Paint.color(0xFFFF0000);

  @Property(tries = 12, seed = "31")
  void aLongFrameLooksLikeItsPartsDrawnInShortOnes(@ForAll long seed) {
    var random = new Random(seed);
    List<Consumer<Canvas>> parts = IntStream.range(0, 150).mapToObj(i -> part(random)).toList();
    assertSame(Gpu.render(SIZE, SIZE, c -> parts.forEach(p -> p.accept(c))), apart(parts), 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1024, 1025, 3000, 9000})
  void thousandsOfNewPathsKeepTheirOrder(int count) {
    var random = new Random(count);
    List<Consumer<Canvas>> parts =
        IntStream.range(0, (count + 7) / 8)
            .mapToObj(i -> shapes(random.nextLong(), Math.min(8, count - 8 * i)))
            .toList();
    assertSame(Gpu.render(SIZE, SIZE, c -> parts.forEach(p -> p.accept(c))), apart(parts), 0);
  }

  @ParameterizedTest
  @EnumSource
  void aCallbackMayDrawOnAnotherSurface(Mode mode) {
    try (Surface inner = Gpu.renderer().newSurface(SIZE, SIZE)) {
      Pixels outer =
          Gpu.render(
              SIZE,
              SIZE,
              mode.antialias,
              canvas -> {
                shapes(1, 100).accept(canvas);
                inner.draw(shapes(2, 100));
                shapes(3, 100).accept(canvas);
              });
      assertSame(inner.readPixels(), Gpu.render(SIZE, SIZE, shapes(2, 100)), 0);
      assertSame(
          outer, Gpu.render(SIZE, SIZE, mode.antialias, shapes(1, 100).andThen(shapes(3, 100))), 0);
    }
  }

  @Test
  void aFlushPaintsEachPathOnce() {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      surface.draw(shapes(1, 100).andThen(canvas -> surface.flush()).andThen(shapes(2, 100)));
      assertSame(surface.readPixels(), apart(List.of(shapes(1, 100), shapes(2, 100))), 0);
    }
  }

  @Test
  void aCallbackThatThrowsPaintsNothingNowOrLater() {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      Consumer<Canvas> failing =
          canvas -> {
            shapes(1, 10_000).accept(canvas);
            throw new ArithmeticException();
          };
      assertThatThrownBy(() -> surface.draw(failing)).isInstanceOf(ArithmeticException.class);
      assertThat(area(surface.readPixels())).isZero();
      surface.draw(shapes(2, 3));
      assertSame(surface.readPixels(), Gpu.render(SIZE, SIZE, shapes(2, 3)), 0);
    }
  }

  @Test
  void aPathThatIsTooLargeFailsTheFrameAndNotTheCanvas() {
    var finished = new AtomicBoolean();
    Consumer<Canvas> drawing =
        canvas -> {
          canvas.fill(VectorPath.parse("M0 0 H1e200 V9 Z"), RED);
          shapes(1, 100).accept(canvas);
          finished.set(true);
        };
    assertThatThrownBy(() -> Gpu.render(SIZE, SIZE, drawing)).hasMessageContaining("too large");
    assertThat(finished).isTrue();
  }

  @Property(tries = 12, seed = "32")
  void theCallbackSeesNoChangeInOpenGl(@ForAll long seed) {
    var random = new Random(seed);
    List<Consumer<Canvas>> parts = IntStream.range(0, 150).mapToObj(i -> part(random)).toList();
    Gpu.render(
        SIZE,
        SIZE,
        canvas -> {
          List<Integer> before = bindings();
          parts.forEach(part -> part.accept(canvas));
          assertThat(bindings()).isEqualTo(before);
        });
  }

  private static List<Integer> bindings() {
    return IntStream.of(GL_CURRENT_PROGRAM, GL_DRAW_FRAMEBUFFER_BINDING, GL_TEXTURE_BINDING_2D)
        .mapToObj(name -> glGetInteger(name))
        .toList();
  }

  private static Pixels apart(List<Consumer<Canvas>> parts) {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      parts.forEach(surface::draw);
      return surface.readPixels();
    }
  }

  /** Returns a few shapes, now and then in a way that needs the driver to plan. */
  private static Consumer<Canvas> part(Random random) {
    Consumer<Canvas> shapes = shapes(random.nextLong(), 2);
    Picture picture = Picture.record(shapes);
    var box = new Rect(random.nextInt(40), random.nextInt(40), 40, 40);
    VectorPath frame = VectorPath.rect(box);
    Consumer<Canvas> part =
        switch (random.nextInt(80)) {
          case 0 -> c -> c.fill(frame, Paint.pattern(picture, box));
          case 1 -> image(Gpu.render(SIZE, SIZE, shapes), box);
          case 2 -> c -> c.saveLayer(Layer.opacity(0.5));
          case 3 -> c -> c.setBlendMode(BlendMode.MULTIPLY);
          case 4, 5, 6, 7, 8, 9 -> c -> c.clip(frame);
          case 10, 11, 12, 13, 14 -> c -> c.draw(picture);
          case 15, 16 -> c -> c.fill(frame, Paint.linear(0, 0, SIZE, 0, Gradient.of(0, -1)));
          default -> c -> {};
        };
    Picture whole = Picture.record(part.andThen(shapes));
    return shapes(random.nextLong(), 1).andThen(canvas -> canvas.draw(whole));
  }

  private static Consumer<Canvas> image(Pixels pixels, Rect box) {
    return canvas -> canvas.draw(pixels, box);
  }

  private static Consumer<Canvas> shapes(long seed, int count) {
    return canvas -> {
      var random = new Random(seed);
      for (int i = 0; i < count; i++) {
        double[] p = random.doubles(6, 0, SIZE).toArray();
        VectorPath path =
            VectorPath.builder().moveTo(p[0], p[1]).quadTo(p[2], p[3], p[4], p[5]).build();
        if (random.nextBoolean()) {
          canvas.fill(path, Paint.color(random.nextInt()));
        } else {
          canvas.stroke(path, Stroke.of(2), Paint.color(random.nextInt()));
        }
      }
    };
  }
}
