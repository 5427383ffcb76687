package dev.frisket.convert;

import dev.frisket.canvas.Pixels;
import dev.frisket.codec.PngWriter;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Surface;
import dev.frisket.svg.resolve.Framing.Frame;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;

/** A picture, and the size of the tiles in which it is drawn. A row of them is a band. */
public record Tiling(Frame frame, int width, int height) {
  /** Bounds the heap, which holds one band. */
  private static final int BAND_PIXELS = 1 << 24;

  /** Bounds the driver's memory, which holds one tile and its layers. */
  private static final int TILE_SAMPLES = 1 << 26;

  private static final int WIDEST = 4096;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** Has tiles drawn where OpenGL is. */
  public interface Tiles {
    /** Returns the tile that has its top left corner at a pixel of the picture. */
    Pixels at(int left, int top);
  }

  /** Returns one tile if that is possible, and else tiles that reach little past the picture. */
  public static Tiling of(Frame frame, int maxSide, int samples) {
    int pixels = Math.min(BAND_PIXELS, TILE_SAMPLES / samples);
    if (Math.max(frame.width(), frame.height()) <= maxSide
        && (long) frame.width() * frame.height() <= pixels) {
      return new Tiling(frame, frame.width(), frame.height());
    }
    int width = evenly(frame.width(), Math.min(WIDEST, maxSide));
    int tallest = Math.min(Math.min(BAND_PIXELS / frame.width(), pixels / width), maxSide);
    return new Tiling(frame, width, evenly(frame.height(), Math.max(1, tallest)));
  }

  /** Returns whether one tile is the whole picture. */
  public boolean isWhole() {
    return width == frame.width() && height == frame.height();
  }

  /** Draws a tile on a surface of its size. */
  public FrameStats draw(Surface surface, int background, int left, int top) {
    surface.clear(background);
    return surface.draw(
        canvas -> {
          canvas.translate(-left, -top);
          frame.draw(canvas);
        });
  }

  /** Returns the whole picture. */
  public Pixels join(Tiles tiles) {
    if (isWhole()) {
      return tiles.at(0, 0);
    }
    int[] colors = newRows(frame.height());
    for (int top = 0; top < frame.height(); top += height) {
      copyBand(tiles, top, colors, top);
    }
    return Pixels.of(frame.width(), frame.height(), colors);
  }

  /** Draws and encodes band by band, so that memory does not grow with the picture. */
  public void writePng(Tiles tiles, OutputStream out) throws IOException {
    if (isWhole()) {
      tiles.at(0, 0).writePng(out);
      return;
    }
    int[] band = newRows(height);
    var png = new PngWriter(out, frame.width(), frame.height());
    for (int top = 0; top < frame.height(); top += height) {
      copyBand(tiles, top, band, 0);
      png.writeRows(band, rowsFrom(top));
    }
    png.finish();
  }

  private int[] newRows(int rows) {
    if ((long) frame.width() * rows > LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "%s x %s pixels do not fit in an array; ask for a PNG, or for a smaller picture"
              .formatted(frame.width(), rows));
    }
    return new int[frame.width() * rows];
  }

  private void copyBand(Tiles tiles, int top, int[] target, int firstRow) {
    for (int left = 0; left < frame.width(); left += width) {
      IntBuffer tile = tiles.at(left, top).colors();
      int columns = Math.min(width, frame.width() - left);
      for (int y = 0; y < rowsFrom(top); y++) {
        tile.get(y * width, target, (firstRow + y) * frame.width() + left, columns);
      }
    }
  }

  private int rowsFrom(int top) {
    return Math.min(height, frame.height() - top);
  }

  private static int evenly(int length, int longest) {
    int parts = (length - 1) / longest + 1;
    return (length - 1) / parts + 1;
  }
}
