package dev.frisket.tess;

import static dev.frisket.tess.FixedPolygon.ONE;
import static dev.frisket.tess.FixedPolygon.SHIFT;

import java.util.Arrays;

/**
 * Supersamples chosen pixels of one row: counts winding numbers at 16 x 16 samples in each. A band
 * is the horizontal strip of the row that one scanline stands for. Each of 16 scanlines is shifted
 * sideways by its own 1/256 pixel, so an upright edge is placed that finely; and the bands that the
 * scanlines stand for can move to meet a level edge. A crossing is one addition, and nothing is
 * sorted: the scanlines are the 16-bit lanes of four words, summed from left to right.
 */
final class SampleRow {
  private static final int SIDE = 16;
  private static final int WORDS = 4;
  private static final int FRACTION = 20;

  private static final long LANES = 0x0001_0001_0001_0001L;

  /** Added to each 16-bit lane, so that a negative count does not borrow from the next lane. */
  private static final long BIAS = LANES << 15;

  /** Moving a band adds noise, so only a horizontal edge at least this long moves one. */
  private static final int MIN_LEVEL = 2 * ONE;

  /** An edge that moves at most this far sideways within a row is treated as vertical. */
  private static final int MAX_UPRIGHT = SIDE / 2;

  /** The most edges that can be summed in a lane without a carry into the next. */
  private static final int MAX_REACH = 64;

  /** For each number of scanlines, the lanes of those first ones. */
  private static final long[] FIRST_LANES = new long[(SIDE + 1) * WORDS];

  /** For each 1/256 pixel in a sample, the lanes of the scanlines that pass on to the next. */
  private static final long[] LATE_LANES = new long[SIDE * WORDS];

  static {
    for (int x = 0; x < SIDE; x++) {
      for (int line = 0; line < SIDE; line++) {
        LATE_LANES[x * WORDS + line / 4] |= (long) ((x + shift(line)) / SIDE) << (line % 4 * 16);
      }
    }
    for (int count = 0; count <= SIDE; count++) {
      for (int line = 0; line < count; line++) {
        FIRST_LANES[count * WORDS + line / 4] |= 1L << (line % 4 * 16);
      }
    }
  }

  /** The chosen pixels' columns. */
  int[] columns = {};

  int count;

  /** The heights that part the bands, and one bit for each that has moved. */
  private final int[] borders = new int[SIDE + 1];

  private int moved = -1;
  private final double[] scanlines = new double[SIDE];

  /** For each height in the row, the number of scanlines above it. */
  private final byte[] above = new byte[ONE + 1];

  /** The bands' heights, with each word's lanes in reverse order. */
  private final long[] heights = new long[WORDS];

  private boolean placed;

  /** For each chosen pixel, how many more edges reach it than the one before. */
  private int[] edges = {};

  /**
   * For each column, where the samples of the next chosen pixel start; in the low bits, a mask that
   * tells the column's own samples apart if it is that pixel.
   */
  private int[] slots = {};

  /** For each sample, how its winding number differs from that of the one before. */
  private long[] changes = {};

  private int stride;

  /** Starts a row of so many pixels, with none chosen. */
  void begin(int width) {
    if (slots.length < width + 1) {
      slots = new int[2 * width];
      columns = new int[2 * width];
      edges = new int[2 * width];
    }
    count = 0;
    if (moved != 0) {
      Arrays.setAll(borders, border -> border * SIDE);
      moved = 0;
      placed = false;
    }
  }

  /** Chooses a pixel to the right of those chosen so far. */
  void choose(int column) {
    Arrays.fill(slots, count == 0 ? 0 : columns[count - 1] + 1, column, count * SIDE);
    slots[column] = count * SIDE | (SIDE - 1);
    columns[count++] = column;
  }

  /** Makes two bands meet at a level edge's height, if it is long and in a chosen pixel. */
  void meet(int fromX, int toX, int y) {
    if (toX - fromX < MIN_LEVEL || slot(fromX) == slot(toX + ONE / SIDE)) {
      return;
    }
    int border = Math.max(1, Math.min((y + SIDE / 2) / SIDE, SIDE - 1));
    if ((moved >> border & 1) != 0) {
      border += Integer.signum(y - borders[border]);
    }
    boolean free = border > 0 && border < SIDE && (moved >> border & 1) == 0;
    if (free && borders[border - 1] < y && y < borders[border + 1]) {
      borders[border] = y;
      moved |= 1 << border;
      placed = false;
    }
  }

  /** Gets ready for edges, once the pixels are chosen and the bands have met what they should. */
  void placeScanlines() {
    // Crossings past the last chosen pixel land in two words that are never read.
    stride = count * SIDE + 2;
    if (changes.length < WORDS * stride) {
      changes = new long[2 * WORDS * stride];
    }
    for (int line = 0, from = 0; line < SIDE && !placed; line++) {
      scanlines[line] = (borders[line] + borders[line + 1]) / 2.0;
      heights[line / 4] = heights[line / 4] << 16 | (borders[line + 1] - borders[line]);
      int to = (int) scanlines[line] + 1;
      Arrays.fill(above, from, to, (byte) line);
      Arrays.fill(above, to, ONE + 1, (byte) SIDE);
      from = to;
    }
    placed = true;
  }

  /**
   * Adds the part of an edge between two heights in the row.
   *
   * @param x where its line meets the row's top
   * @param winding what it adds to the winding number of all to its right
   */
  void add(double x, double slope, int fromY, int toY, int winding) {
    int atTop = (int) (x + slope * fromY);
    int atBottom = (int) (x + slope * toY);
    int least = Math.min(atTop, atBottom);
    int most = Math.max(atTop, atBottom) + SIDE;
    int slot = slot(least);
    int lastSlot = slot(most);
    int offset = slot - (least >> 4);
    if (slot == count * SIDE) {
      return;
    }
    if (slot == lastSlot) {
      addBeside(slot, above[fromY], above[toY], winding);
      return;
    }
    edges[slot >> 4]++;
    edges[(lastSlot >> 4) + 1]--;
    if (lastSlot != offset + (most >> 4) || moved != 0) {
      for (int line = above[fromY]; line < above[toY]; line++) {
        int sample = slot((int) (x + slope * scanlines[line] + 0.5) + shift(line));
        changes[(line >> 2) * stride + sample] += (long) winding << (line << 4);
      }
    } else if (most - least <= SIDE + MAX_UPRIGHT) {
      int middle = (int) (x + slope * 0.5 * (fromY + toY) + 0.5);
      addUpright(middle + offset * SIDE, above[fromY], above[toY], winding);
    } else {
      addAcross(x + offset * SIDE, slope, above[fromY], above[toY], winding);
    }
  }

  /** Adds an edge that passes all of its scanlines just before one sample. */
  private void addBeside(int slot, int firstLine, int endLine, long winding) {
    for (int word = 0; word < WORDS; word++) {
      changes[word * stride + slot] += winding * lanes(firstLine, endLine, word);
    }
  }

  /**
   * Adds an edge at one x, which is measured as {@link #addAcross} does. This is the fast case for
   * noisy plots.
   */
  private void addUpright(int x, int firstLine, int endLine, long winding) {
    for (int word = 0, at = x >> 4; word < WORDS; word++, at += stride) {
      long lanes = lanes(firstLine, endLine, word);
      long late = lanes & LATE_LANES[(x & (SIDE - 1)) * WORDS + word];
      changes[at] += winding * (lanes - late);
      changes[at + 1] += winding * late;
    }
  }

  /**
   * Adds an edge that crosses even bands, all in chosen pixels. This is the fast case for dense
   * paths.
   *
   * @param x measured from the first chosen pixel, as if all up to the edge were chosen
   */
  private void addAcross(double x, double slope, int firstLine, int endLine, long winding) {
    long[] words = changes;
    long step = (long) (slope * (SIDE << FRACTION));
    long at = (long) ((x + 0.5) * (1 << FRACTION)) + step / 2;
    if (endLine - firstLine < SIDE) {
      for (int line = firstLine; line < endLine; line++) {
        words[(line >> 2) * stride + sample(at + line * step, line)] += winding << (line << 4);
      }
      return;
    }
    for (int line = 0, start = 0; line < SIDE; line += 4, start += stride, at += 4 * step) {
      words[start + sample(at, line)] += winding;
      words[start + sample(at + step, line + 1)] += winding << 16;
      words[start + sample(at + 2 * step, line + 2)] += winding << 32;
      words[start + sample(at + 3 * step, line + 3)] += winding << 48;
    }
  }

  private static long lanes(int firstLine, int endLine, int word) {
    return FIRST_LANES[endLine * WORDS + word] - FIRST_LANES[firstLine * WORDS + word];
  }

  private static int sample(long x, int line) {
    return ((int) (x >> FRACTION) + shift(line)) >> 4;
  }

  /**
   * Sums the row, and writes each chosen pixel's coverage as a byte.
   *
   * @param insideBits the bits of a winding number of which any makes it inside
   */
  void resolve(int insideBits, int[] coverage) {
    long mask = (insideBits & 0x7FFF) * LANES;
    Arrays.fill(coverage, 0, count, 0);
    for (int word = 0; word < WORDS; word++) {
      long windings = BIAS;
      for (int pixel = 0, reaching = 0, at = word * stride; pixel < count; pixel++, at += SIDE) {
        windings += changes[at];
        long inside = inside(windings, mask);
        reaching += edges[pixel];
        if (reaching == 0) {
          inside *= SIDE;
        } else if (insideBits == -1 && isBeyond(windings, reaching)) {
          windings += sumAfter(at);
          inside *= SIDE;
        } else {
          for (int sample = 1; sample < SIDE; sample++) {
            windings += changes[at + sample];
            inside += inside(windings, mask);
          }
        }
        // With the heights in reverse order, the product's top lane sums the four products.
        coverage[pixel] += (int) ((inside * heights[word]) >>> 48);
      }
    }
    for (int pixel = 0; pixel < count; pixel++) {
      coverage[pixel] = (coverage[pixel] * 255 + SIDE * ONE / 2) / (SIDE * ONE);
    }
    Arrays.fill(changes, 0, WORDS * stride, 0);
    Arrays.fill(edges, 0, count + 2, 0);
  }

  /** Returns whether every biased lane is further from zero than so many edges could take it. */
  private static boolean isBeyond(long windings, int edges) {
    long reach = edges * LANES;
    return edges < MAX_REACH && (((windings - reach - LANES) | ~(windings + reach)) & BIAS) == BIAS;
  }

  /** Sums the changes at a pixel's samples after the first. */
  private long sumAfter(int first) {
    long sum = 0;
    for (int sample = 1; sample < SIDE; sample++) {
      sum += changes[first + sample];
    }
    return sum;
  }

  /** Returns 1 in each lane whose winding number has any bit of a mask. */
  private static long inside(long windings, long mask) {
    return (((windings & mask) + ~BIAS) & BIAS) >>> 15;
  }

  /** Steps of 7 spread the samples evenly for edges at every angle. */
  private static int shift(int line) {
    return (7 * line) & (SIDE - 1);
  }

  /** Returns the first chosen sample at or after an x. */
  private int slot(int x) {
    int column = Math.max(x, 0) >> SHIFT;
    if (column > columns[count - 1]) {
      return count * SIDE;
    }
    int slot = slots[column];
    return slot & (Math.max(x, 0) >> 4 | -SIDE);
  }
}
