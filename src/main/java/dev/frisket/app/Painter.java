package dev.frisket.app;

import dev.frisket.canvas.Pixels;
import dev.frisket.render.Antialias;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.Svg;
import org.jspecify.annotations.Nullable;

/** Draws documents to pixels on the OpenGL thread. Pictures of one size share a surface. */
final class Painter implements AutoCloseable {
  record Look(Framing framing, int background, Antialias antialias) {}

  /** The time to read the pixels includes waiting for the driver to draw them. */
  record Result(Pixels pixels, FrameStats stats, long readNanos) {}

  private final Renderer renderer = Renderer.create();
  private final Look look;
  private @Nullable Surface surface;

  Painter(Look look) {
    this.look = look;
  }

  Result paint(Svg svg) {
    double scale = look.framing().scale(svg.width(), svg.height());
    Surface target =
        surface(Framing.pixels(svg.width() * scale), Framing.pixels(svg.height() * scale));
    target.clear(look.background());
    FrameStats stats =
        target.draw(
            canvas -> {
              // Stretched by under half a pixel, so that no edge row is partly transparent.
              canvas.scale(target.width() / svg.width(), target.height() / svg.height());
              svg.draw(canvas);
            });
    long start = System.nanoTime();
    Pixels pixels = target.readPixels();
    return new Result(pixels, stats, System.nanoTime() - start);
  }

  @Override
  public void close() {
    dropSurface();
    renderer.close();
  }

  private Surface surface(int width, int height) {
    if (surface == null || surface.width() != width || surface.height() != height) {
      dropSurface();
      surface = renderer.newSurface(width, height, look.antialias());
    }
    return surface;
  }

  private void dropSurface() {
    if (surface != null) {
      surface.close();
      surface = null;
    }
  }
}
