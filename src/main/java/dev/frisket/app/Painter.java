package dev.frisket.app;

import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.codec.PngWriter;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.resolve.Framing;
import dev.frisket.svg.resolve.Framing.Frame;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Draws documents to pixels on the OpenGL thread. Pictures and tiles of one size share a surface.
 */
final class Painter implements AutoCloseable {
  record Look(Framing framing, int background, Antialias antialias) {}

  private final Renderer renderer = Renderer.create();
  private final Look look;
  private @Nullable Surface surface;

  Painter(Look look) {
    this.look = look;
  }

  Tiling tiling(Frame frame) {
    return Tiling.of(frame, renderer.maxSize(look.antialias()), look.antialias().samples());
  }

  /** Draws the tile that has its top left corner at a pixel of the picture. */
  Pixels paint(Frame frame, Tiling tiling, int left, int top, Stats stats) {
    Surface target = surface(tiling.width(), tiling.height());
    target.clear(look.background());
    stats.frames.add(
        target.draw(
            canvas -> {
              canvas.translate(-left, -top);
              frame.draw(canvas);
            }));
    long start = System.nanoTime();
    Pixels pixels = target.readPixels();
    stats.readNanos += System.nanoTime() - start;
    return pixels;
  }

  /** Draws and encodes band by band, so that memory does not grow with the picture. */
  void writePng(Frame frame, Tiling tiling, OutputStream out, Stats stats) throws IOException {
    int[] band = new int[Math.multiplyExact(frame.width(), tiling.height())];
    try (var png = new PngWriter(out, frame.width(), frame.height())) {
      for (int top = 0; top < frame.height(); top += tiling.height()) {
        for (int left = 0; left < frame.width(); left += tiling.width()) {
          copy(paint(frame, tiling, left, top, stats), band, left, frame.width());
        }
        long start = System.nanoTime();
        png.writeRows(band, Math.min(tiling.height(), frame.height() - top));
        stats.writeNanos += System.nanoTime() - start;
      }
      png.finish();
    }
  }

  @Override
  public void close() {
    dropSurface();
    renderer.close();
  }

  private static void copy(Pixels tile, int[] band, int left, int bandWidth) {
    IntBuffer colors = tile.colors();
    int columns = Math.min(tile.width(), bandWidth - left);
    for (int y = 0; y < tile.height(); y++) {
      colors.get(y * tile.width(), band, y * bandWidth + left, columns);
    }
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
