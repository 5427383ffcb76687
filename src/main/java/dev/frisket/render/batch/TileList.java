package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * The visible edge tiles of a pass, from front to back, each to be drawn as one point. Letters and
 * thin lines often touch the same tile in different pixels; if they have one colour and nothing
 * lies between them, one point paints both. Only a software driver gains more by that than the
 * search costs.
 */
final class TileList {
  /** A vertex holds the centre, the paint, and sixteen bytes of coverage. */
  static final int VERTEX_BYTES = 24;

  /** Stands for a paint whose tiles stay apart. */
  static final int UNSHARED = 0;

  private static final int CENTRE = (TILE / 2) * 0x1_0001;
  private static final long LOW_BITS = 0x7F7F_7F7F_7F7F_7F7FL;

  private long[] words = new long[3 * 256];
  private int end;

  /** By the low bytes of a row and a column, where the last tile that was added there starts. */
  private final int[] latest;

  /** Something that is not a tile lies between the tiles before this word and those to come. */
  private int barrier;

  TileList(boolean merging) {
    latest = new int[merging ? 1 << 16 : 0];
  }

  void clear() {
    end = 0;
    barrier = 0;
  }

  int size() {
    return end / 3;
  }

  /** Keeps the tiles so far apart from those that follow. */
  void addBarrier() {
    barrier = end;
  }

  /**
   * Adds a tile, or merges it into one in front.
   *
   * @param place its row over its column
   * @param color its colour, or {@link #UNSHARED}
   */
  void add(int place, int color, long leftHalf, long rightHalf, boolean mayMerge) {
    long head = ((long) color << 32) | (place * TILE + CENTRE);
    if (latest.length > 0 && tryMerge(place, head, leftHalf, rightHalf, mayMerge)) {
      return;
    }
    int at = end;
    if (at == words.length) {
      words = Arrays.copyOf(words, 2 * at);
    }
    words[at] = head;
    words[at + 1] = leftHalf;
    words[at + 2] = rightHalf;

    end = at + 3;
  }

  /** Writes a range as vertices of one paint, in a little-endian buffer. */
  void write(int from, int to, int paint, LongBuffer out, int firstVertex) {
    if (from < to && (int) (words[3 * from] >> 32) != paint) {
      for (int i = 3 * from; i < 3 * to; i += 3) {
        words[i] = ((long) paint << 32) | (int) words[i];
      }
    }
    out.put(3 * firstVertex, words, 3 * from, 3 * (to - from));
  }

  /** If it does not merge, the tile that is added next becomes the latest at its place. */
  private boolean tryMerge(int place, long head, long leftHalf, long rightHalf, boolean mayMerge) {
    int slot = ((place >> 8) & 0xFF00) | (place & 0xFF);
    int front = latest[slot];
    if (front >= barrier
        && front < end
        && mayMerge
        && words[front] == head
        && (common(words[front + 1], leftHalf) | common(words[front + 2], rightHalf)) == 0) {
      words[front + 1] |= leftHalf;
      words[front + 2] |= rightHalf;
      return true;
    }
    latest[slot] = end;
    return false;
  }

  /** Returns the top bit of each byte that is zero in neither word. */
  private static long common(long a, long b) {
    return (((a & LOW_BITS) + LOW_BITS) | a) & (((b & LOW_BITS) + LOW_BITS) | b) & ~LOW_BITS;
  }
}
