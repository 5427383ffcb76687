package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import java.nio.LongBuffer;
import java.util.Arrays;

/** The tiles that a run draws, each as the vertex of one point. */
final class TileList {
  /** A vertex holds the centre, the paint, and sixteen bytes of coverage. */
  static final int VERTEX_BYTES = 24;

  private static final int CENTRE = (TILE / 2) * 0x1_0001;

  /** Half a tile that is covered throughout. */
  private static final long FULL = -1;

  private long[] words = new long[3 * 256];
  private int end;

  /** The upper half of a vertex's first word. */
  private long paint;

  void clear() {
    end = 0;
  }

  int size() {
    return end / 3;
  }

  /**
   * Gives the tiles that follow a paint. If that is the one they are written with, it saves a pass.
   */
  void expectPaint(int word) {
    paint = (long) word << 32;
  }

  /** Adds a tile that is covered throughout. */
  void addFull(int column, int row) {
    add(column, row, FULL, FULL);
  }

  /** Adds a tile with its coverage, in the layout that {@link Coverage} has. */
  void add(int column, int row, long leftHalf, long rightHalf) {
    int at = end;
    if (at == words.length) {
      words = Arrays.copyOf(words, 2 * at);
    }
    words[at] = paint | (((long) row << 16 | column) * TILE + CENTRE);
    words[at + 1] = leftHalf;
    words[at + 2] = rightHalf;
    end = at + 3;
  }

  /** Writes a range as vertices of one paint, in a little-endian buffer. */
  void write(int from, int to, int word, LongBuffer out, int firstVertex) {
    if ((int) (words[3 * from] >> 32) != word) {
      for (int i = 3 * from; i < 3 * to; i += 3) {
        words[i] = ((long) word << 32) | (int) words[i];
      }
    }
    out.put(3 * firstVertex, words, 3 * from, 3 * (to - from));
  }
}
