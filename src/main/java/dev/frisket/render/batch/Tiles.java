package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The visible edge tiles of a pass, each to be drawn as one point. */
final class Tiles {
  /** A vertex holds the centre, the paint, and sixteen bytes of coverage. */
  static final int VERTEX_BYTES = 24;

  private long[] words = new long[3 * 256];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  void add(int column, int row, long leftHalf, long rightHalf) {
    int at = 3 * size++;
    if (at == words.length) {
      words = Arrays.copyOf(words, 2 * at);
    }
    words[at] = (row * (long) TILE + TILE / 2) << 16 | (column * TILE + TILE / 2);
    words[at + 1] = leftHalf;
    words[at + 2] = rightHalf;
  }

  /** Writes a range as vertices of one paint, in a little-endian buffer. */
  void write(int from, int to, int paint, ByteBuffer out, int firstVertex) {
    for (int i = 3 * from, at = firstVertex * VERTEX_BYTES;
        i < 3 * to;
        i += 3, at += VERTEX_BYTES) {
      out.putLong(at, (long) paint << 32 | words[i]);
      out.putLong(at + 8, words[i + 1]);
      out.putLong(at + 16, words[i + 2]);
    }
  }
}
