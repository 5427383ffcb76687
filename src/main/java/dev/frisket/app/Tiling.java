package dev.frisket.app;

import dev.frisket.svg.resolve.Framing.Frame;

/** The size of the tiles in which a picture is drawn. A row of them is a band. */
record Tiling(int width, int height) {
  /** Bounds the heap, which holds one band. */
  private static final int BAND_PIXELS = 1 << 24;

  /** Bounds the driver's memory, which holds one tile and its layers. */
  private static final int TILE_SAMPLES = 1 << 26;

  private static final int WIDEST = 4096;

  /** Returns one tile if that is possible, and else tiles that reach little past the picture. */
  static Tiling of(Frame frame, int maxSide, int samples) {
    int pixels = Math.min(BAND_PIXELS, TILE_SAMPLES / samples);
    if (Math.max(frame.width(), frame.height()) <= maxSide
        && (long) frame.width() * frame.height() <= pixels) {
      return new Tiling(frame.width(), frame.height());
    }
    int width = evenly(frame.width(), Math.min(WIDEST, maxSide));
    int tallest = Math.min(Math.min(BAND_PIXELS / frame.width(), pixels / width), maxSide);
    return new Tiling(width, evenly(frame.height(), Math.max(1, tallest)));
  }

  boolean covers(Frame frame) {
    return width >= frame.width() && height >= frame.height();
  }

  private static int evenly(int length, int longest) {
    int parts = (length - 1) / longest + 1;
    return (length - 1) / parts + 1;
  }
}
