package dev.frisket.app;

import dev.frisket.canvas.Pixels;
import dev.frisket.render.Antialias;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.Svg;
import dev.frisket.svg.resolve.Framing;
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
    Framing.Frame frame = look.framing().frame(svg);
    Surface target = surface(frame.width(), frame.height());
    target.clear(look.background());
    FrameStats stats = target.draw(frame::draw);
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
