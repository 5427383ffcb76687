package dev.frisket.render.filter;

import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_COLOR;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.glClearBufferfv;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Surface;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.plan.Lookahead;
import dev.frisket.render.plan.Planner;
import dev.frisket.render.route.CostModel;
import dev.frisket.testing.Gpu;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters that share pages and draw calls, and results that are retained. */
class FilterBatchTest {
  private static final int CELL = 64;
  private static final int COLUMNS = 3;
  private static final int SIZE = CELL * COLUMNS;
  private static final VectorPath KITE = VectorPath.parse("M30 3 L57 25 Q40 40 28 60 L4 22 Z");

  @Property(tries = 8, seed = "15")
  void batchedFiltersEqualUnbatchedOnes(@ForAll long seed) {
    var random = new Random(seed);
    List<Consumer<Canvas>> elements =
        IntStream.range(0, COLUMNS * COLUMNS).mapToObj(i -> element(random, i)).toList();
    Pixels batched = Gpu.render(SIZE, SIZE, canvas -> elements.forEach(e -> e.accept(canvas)));
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      elements.forEach(surface::draw);
      assertSame(batched, surface.readPixels(), 0);
    }
  }

  @Property(tries = 6, seed = "16")
  void retainedResultsAreWhatFilteringAgainGives(@ForAll long seed) {
    var random = new Random(seed);
    Picture picture =
        Picture.record(
            canvas -> IntStream.range(0, 9).forEach(i -> element(random, i).accept(canvas)));
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      surface.draw(scrolled(picture, -77));
      surface.draw(scrolled(picture, 90));
      surface.clear(0);
      surface.draw(scrolled(picture, 13));
      Gpu.renderer().setCacheBudget(0);
      try {
        Gpu.render(1, 1, canvas -> canvas.draw(picture));
        assertSame(surface.readPixels(), Gpu.render(SIZE, SIZE, scrolled(picture, 13)), 0);
      } finally {
        Gpu.renderer().setCacheBudget(256L << 20);
      }
    }
  }

  @Test
  void aHundredFiltersTakeThePassesAndCallsOfOne() {
    FrameStats one = draw(kites(1));
    FrameStats hundred = draw(kites(100));
    assertThat(hundred.renderPasses()).isEqualTo(one.renderPasses());
    assertThat(hundred.drawCalls()).isEqualTo(one.drawCalls());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPictureThatScrollsByWholePixelsIsNotFilteredAgain(boolean layerIsInPicture) {
    Picture kite = Picture.record(canvas -> canvas.fill(KITE, Paint.color(0xFF204080)));
    Consumer<Canvas> filtered =
        canvas -> {
          canvas.saveLayer(Layer.filtered(Filter.dropShadow(2, 3, 4, 0x80000000)));
          canvas.draw(kite);
        };
    Picture whole = Picture.record(filtered);
    Consumer<Canvas> drawing = layerIsInPicture ? canvas -> canvas.draw(whole) : filtered;
    assertThat(draw(moved(0.3, drawing)).renderPasses()).isGreaterThan(1);
    for (int y = -40; y < SIZE - 20; y += 37) {
      assertThat(draw(moved(y + 0.3, drawing)).drawCalls()).isEqualTo(1);
    }
    assertThat(draw(moved(0.8, drawing)).renderPasses()).isGreaterThan(1);
  }

  @Test
  void aPictureOfAHostsTextureIsFilteredAfresh() {
    try (Surface source = Gpu.renderer().newSurface(8, 8)) {
      Image image = Image.ofTexture(source.texture(), 8, 8);
      Picture picture =
          Picture.record(
              canvas -> {
                canvas.saveLayer(Layer.filtered(Filter.blur(1)));
                canvas.draw(image, new Rect(0, 0, 32, 32));
              });
      for (int color : new int[] {0xFFFF0000, 0xFF0000FF}) {
        source.clear(color);
        assertColor(Gpu.render(32, 32, canvas -> canvas.draw(picture)), 16, 16, color, 0);
      }
    }
  }

  @Test
  void noQuadFetchesMoreThanADrawCallMay() {
    var passes = new PassList(false);
    var area = new Area(0, 0, 2048, 2048);
    passes
        .pass(Shader.CONVOLVE, area, TexelScale.FULL, Raster.Space.SRGB, false)
        .setFetches(2048)
        .draw(Raster.flat(-1));
    List<Quad> bands = passes.slots.get(0).quads;
    assertThat(bands).allMatch(band -> band.cost() <= QuadPainter.MAX_FETCHES);
    assertThat(bands.stream().mapToDouble(band -> band.texels().size()).sum())
        .isEqualTo(area.size());
    assertThat(QuadPainter.endOfCall(bands, 0)).isEqualTo(1);
  }

  @Test
  void aNanLeftInAPooledPageDoesNotSpread() {
    Gpu.context();
    try (var device = new Device();
        var runner = new PassRunner(device, CostModel.SOFTWARE);
        var planner = new Planner(device, runner);
        var target = new Target(8, 8, Target.Kind.forPaths(1), device.limits)) {
      var used = new ArrayList<Target>();
      for (int i = 0; i < 4; i++) {
        used.add(device.targets.acquire(32, 32, Target.Kind.forPixels(Texture.Format.RGBA16F)));
        used.get(i).bind();
        glClearBufferfv(GL_COLOR, 0, new float[] {Float.NaN, Float.NaN, Float.NaN, Float.NaN});
      }
      used.forEach(device.targets::release);
      Filter white = Filter.color(-1).inLinearLight().recolored(ColorMatrix.saturation(0.5));
      Layer tiles = Layer.filtered(white.tiled(new Rect(0, 0, 3, 3)));
      target.clear(0);
      planner.draw(
          new Lookahead(planner, (Recording) Picture.record(c -> c.saveLayer(tiles)), target, true),
          0);
      float[] pixels = new float[8 * 8 * 4];
      target.bindForReading();
      glReadPixels(0, 0, 8, 8, GL_RGBA, GL_FLOAT, pixels);
      assertThat(pixels).containsOnly(1);
    }
  }

  /** A filtered group of many paints, which reaches into the cells around its own. */
  private static Consumer<Canvas> element(Random random, int cell) {
    Layer layer = Layer.filtered(RandomFilters.next(random).cropped(new Rect(-9, -9, 80, 80)));
    int row = cell / COLUMNS;
    double x = cell % COLUMNS * CELL + random.nextDouble(4);
    double y = row * CELL + random.nextDouble(4);
    double scale = random.nextDouble(0.4, 1.2);
    double angle = random.nextInt(4) == 0 ? 0.3 : 0;
    Gradient colors = Gradient.of(random.nextInt(), random.nextInt() | 0xFF000000).withDither(true);
    Paint plain = Paint.color(random.nextInt() | 0x80000000);
    return canvas -> {
      canvas.save();
      canvas.translate(x, y);
      canvas.rotate(angle);
      canvas.scale(scale);
      canvas.saveLayer(layer);
      canvas.fill(KITE, Paint.radial(25, 25, 40, colors));
      canvas.stroke(KITE, Stroke.of(2.2), plain);
      canvas.clip(VectorPath.roundRect(10, 20, 45, 30, 9));
      canvas.saveLayer(Layer.opacity(0.7));
      canvas.fill(VectorPath.circle(20, 30, 14), plain);
      canvas.fill(VectorPath.rect(30, 0, 40, 40), Paint.linear(0, 0, 60, 20, colors));
      canvas.restore();
      canvas.restore();
      canvas.restore();
    };
  }

  private static Consumer<Canvas> kites(int count) {
    return canvas -> {
      for (int i = 0; i < count; i++) {
        int row = i / 10;
        canvas.save();
        canvas.translate(i % 10 * 19, row * 19);
        canvas.scale(0.25);
        canvas.saveLayer(Layer.filtered(Filter.dropShadow(8, 8, 4 + i / 50.0, 0x80000000)));
        canvas.stroke(KITE, Stroke.of(4), Paint.color(0xFF204080 + i));
        canvas.restore();
        canvas.restore();
      }
    };
  }

  private static Consumer<Canvas> scrolled(Picture picture, int y) {
    return moved(y + 0.3, canvas -> canvas.draw(picture));
  }

  private static Consumer<Canvas> moved(double y, Consumer<Canvas> drawing) {
    return canvas -> {
      canvas.translate(0.6, y);
      canvas.scale(1.1);
      drawing.accept(canvas);
    };
  }

  private static FrameStats draw(Consumer<Canvas> drawing) {
    try (Surface surface = Gpu.renderer().newSurface(SIZE, SIZE)) {
      return surface.draw(drawing);
    }
  }
}
