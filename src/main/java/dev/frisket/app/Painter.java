package dev.frisket.app;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.convert.Tiling;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.resolve.Framing;
import dev.frisket.svg.resolve.Framing.Frame;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws documents to pixels on the OpenGL thread. Pictures and tiles of one size share a surface. A
 * context that is lost fails its picture, and is replaced for the next.
 */
final class Painter implements AutoCloseable {
  record Look(
      Framing framing, int background, Antialias antialias, Times times, Encoding encoding) {}

  /** In pixels. A shape of this size goes through the stencil. */
  private static final int SAMPLE = 128;

  private final Supplier<GlContext> gpu;
  private final Look look;
  private @Nullable GlContext context;
  private @Nullable Renderer renderer;
  private @Nullable Surface surface;

  Painter(Supplier<GlContext> gpu, Look look) {
    this.gpu = gpu;
    this.look = look;
  }

  /** Opens a context unless there is one. */
  GlContext context() {
    if (context == null) {
      context = gpu.get();
    }
    return context;
  }

  /**
   * Draws what nearly every document has, for as long as the first is still loading. That loads the
   * renderer's classes and shaders on a core that would only wait.
   */
  void warmUp(Future<?> loading) {
    if (loading.isDone()) {
      return;
    }
    VectorPath bow =
        VectorPath.builder()
            .quadTo(SAMPLE, 0, SAMPLE, SAMPLE)
            .lineTo(SAMPLE, 0)
            .lineTo(0, SAMPLE)
            .build();
    Paint ink = Paint.color(0xFF000000);
    try (Surface sample = renderer().newSurface(SAMPLE, SAMPLE, look.antialias())) {
      sample.draw(canvas -> canvas.stroke(bow, Stroke.of(1), ink));
      if (!loading.isDone()) {
        sample.draw(canvas -> canvas.fill(bow, ink));
        sample.readPixels();
      }
    } catch (RuntimeException e) {
      // It comes again with the first document, and is reported under that one's name.
    }
  }

  Look look() {
    return look;
  }

  Tiling tiling(Frame frame) {
    return Tiling.of(frame, renderer().maxSize(look.antialias()), look.antialias().samples());
  }

  /** Returns a picture's tiles, which are drawn when they are asked for. */
  Tiling.Tiles tiles(Tiling tiling, Stats stats) {
    return (left, top) -> {
      long start = System.nanoTime();
      Surface target = surface(tiling.width(), tiling.height());
      stats.add(tiling.draw(target, look.background(), left, top));
      long drawn = System.nanoTime();
      Pixels pixels = target.readPixels();
      stats.readNanos += System.nanoTime() - drawn;
      stats.paintNanos += System.nanoTime() - start;
      return pixels;
    };
  }

  @Override
  public void close() {
    if (renderer != null) {
      renderer.close();
    }
    if (context != null) {
      context.close();
    }
    surface = null;
    renderer = null;
    context = null;
  }

  private Renderer renderer() {
    if (renderer == null) {
      context();
      renderer = Renderer.create();
    }
    return renderer;
  }

  private Surface surface(int width, int height) {
    if (surface != null && (surface.width() != width || surface.height() != height)) {
      surface.close();
      surface = null;
    }
    if (surface == null) {
      surface = renderer().newSurface(width, height, look.antialias());
    }
    return surface;
  }
}
