package dev.frisket.render.paint;

import dev.frisket.canvas.Spread;
import java.util.ArrayList;
import java.util.List;

/**
 * How the width or the height of a large image is cut into tiles. A texel is the mean of about 2 to
 * the power of a level pixels.
 *
 * @param pixels the image's size
 */
record TileAxis(int pixels, int level, Spread spread) {
  /** The side of a tile, in texels. */
  static final int TILE = 512;

  /** Texels of its neighbours round a tile: enough for a cubic, or for two more mipmap levels. */
  private static final int GUTTER = 4;

  /**
   * A stretch of the paint's space that one tile fills.
   *
   * @param origin where the tile's texture starts
   * @param texelSize negative where the image is mirrored
   */
  record Span(int tile, double start, double end, double origin, double texelSize) {}

  int texels() {
    return ((pixels - 1) >> level) + 1;
  }

  /** Returns whether one texture holds all of this axis, so that its sampler does the spreading. */
  boolean isWhole() {
    return texels() <= TILE;
  }

  /** Returns the size of a tile's texture. Halving it twice leaves no remainder. */
  int textureSize(int tile) {
    int inside = Math.min(TILE, texels() - tile * TILE);
    return isWhole() ? inside : (inside + 3) / 4 * 4 + 2 * GUTTER;
  }

  /** Returns the image's texel at an index of a tile's texture. */
  int texelAt(int tile, int index) {
    int texel = firstTexel(tile) + index;
    int count = texels();
    return switch (spread) {
      case PAD -> Math.max(0, Math.min(texel, count - 1));
      case REPEAT -> Math.floorMod(texel, count);
      case REFLECT ->
          Math.min(Math.floorMod(texel, 2 * count), Math.floorMod(-1 - texel, 2 * count));
    };
  }

  /** Returns the first pixel of a texel. */
  int pixelAt(int texel) {
    return (int) ((long) texel * pixels / texels());
  }

  /** Returns about how many spans a stretch has. */
  double spanCount(double from, double to) {
    double length = spread == Spread.PAD ? Math.min(to - from, pixels) : to - from;
    return isWhole() ? 1 : 1 + length / (TILE * texelSize());
  }

  /** Returns the spans that fill a stretch. */
  List<Span> spans(double from, double to) {
    if (isWhole()) {
      return List.of(new Span(0, from, to, 0, texelSize()));
    }
    var spans = new ArrayList<Span>();
    boolean pads = spread == Spread.PAD;
    long first = pads ? 0 : (long) Math.floor(from / pixels);
    long last = pads ? 0 : (long) Math.floor(to / pixels);
    int tiles = (texels() - 1) / TILE + 1;
    for (long repeat = first; repeat <= last; repeat++) {
      boolean mirrored = spread == Spread.REFLECT && repeat % 2 != 0;
      double start = (double) (mirrored ? repeat + 1 : repeat) * pixels;
      double sign = mirrored ? -1 : 1;
      for (int tile = 0; tile < tiles; tile++) {
        double near = pads && tile == 0 ? from : start + sign * edge(tile);
        double far = pads && tile == tiles - 1 ? to : start + sign * edge(tile + 1);
        double low = Math.max(from, mirrored ? far : near);
        double high = Math.min(to, mirrored ? near : far);
        if (low < high) {
          double size = sign * texelSize();
          spans.add(new Span(tile, low, high, start + size * firstTexel(tile), size));
        }
      }
    }
    return spans;
  }

  private double edge(int tile) {
    return Math.min(pixels, tile * (TILE * texelSize()));
  }

  private double texelSize() {
    return (double) pixels / texels();
  }

  private int firstTexel(int tile) {
    return isWhole() ? 0 : tile * TILE - GUTTER;
  }
}
