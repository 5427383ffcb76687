package dev.frisket.codec;

/**
 * Interpolates the colour of a lossy WebP between its blocks of two by two pixels, as browsers do.
 * The decoder gives all four the same, which leaves steps along coloured edges.
 */
final class ChromaSmoothing {
  private final int width;
  private final int[] colors;

  private ChromaSmoothing(int width, int[] colors) {
    this.width = width;
    this.colors = colors;
  }

  /** Changes {@code 0xAARRGGBB} colours in place, and returns them. */
  static int[] apply(int width, int height, int[] colors) {
    var image = new ChromaSmoothing(width, colors);
    int[] blocks = image.row(0);
    int[] above = blocks;
    for (int y = 0; y < height; y += 2) {
      int[] below = y + 2 < height ? image.row(y + 2) : blocks;
      image.smooth(y, blocks, above);
      if (y + 1 < height) {
        image.smooth(y + 1, blocks, below);
      }
      above = blocks;
      blocks = below;
    }
    return colors;
  }

  /** Returns for each block of a row how far its blue, green and red lie from its luma. */
  private int[] row(int y) {
    int[] chroma = new int[3 * ((width + 1) / 2)];
    for (int x = 0; x < width; x += 2) {
      int color = colors[y * width + x];
      int luma =
          (299 * channel(color, 2) + 587 * channel(color, 1) + 114 * channel(color, 0)) / 1000;
      for (int c = 0; c < 3; c++) {
        chroma[x / 2 * 3 + c] = channel(color, c) - luma;
      }
    }
    return chroma;
  }

  /**
   * A pixel takes 9 sixteenths from its own block, 3 from each of the nearest two and 1 from the
   * last.
   */
  private void smooth(int y, int[] own, int[] near) {
    for (int x = 0; x < width; x++) {
      int block = x / 2 * 3;
      int beside = Math.max(0, Math.min(block + (x % 2 == 0 ? -3 : 3), own.length - 3));
      int color = colors[y * width + x];
      int smoothed = color & 0xFF000000;
      for (int c = 0; c < 3; c++) {
        int change =
            3 * (own[beside + c] + near[block + c]) + near[beside + c] - 7 * own[block + c];
        smoothed |= Math.max(0, Math.min(channel(color, c) + ((change + 8) >> 4), 255)) << (8 * c);
      }
      colors[y * width + x] = smoothed;
    }
  }

  private static int channel(int color, int index) {
    return (color >> (8 * index)) & 255;
  }
}
