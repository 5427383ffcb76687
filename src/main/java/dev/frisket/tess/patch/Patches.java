package dev.frisket.tess.patch;

import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import java.nio.IntBuffer;
import java.util.Arrays;

/** A growing block of {@link Patch}es, which goes to the GPU as one piece. */
public final class Patches {
  /** Whether it never changes once drawn, and so may stay on the GPU. */
  public final boolean retained;

  /** The generation of the path store that holds it, or 0 if none ever has. */
  public long generation;

  /** The index of its first patch in that store. */
  public int base;

  int[] words = {};
  private int count;

  /** Creates an empty block. */
  public Patches(boolean retained) {
    this.retained = retained;
  }

  /** Returns the number of patches. */
  public int count() {
    return count;
  }

  /** Returns a patch's header. */
  public int header(int patch) {
    return words[patch * Patch.WORDS + Patch.HEADER];
  }

  /** Removes all but so many patches, and keeps the space. */
  public void truncate(int kept) {
    count = kept;
  }

  /** Gives up the spare space. */
  public void trim() {
    words = Arrays.copyOf(words, count * Patch.WORDS);
  }

  /** Adds copies of some patches of another block. */
  public void addAll(Patches other, int first, int more) {
    int at = reserve(more);
    System.arraycopy(other.words, first * Patch.WORDS, words, at, more * Patch.WORDS);
  }

  /** Puts all words in a buffer. */
  public void write(IntBuffer out) {
    out.put(words, 0, count * Patch.WORDS);
  }

  /** Returns the size of the array. */
  public long bytes() {
    return (long) Integer.BYTES * words.length;
  }

  /** Sets a box to the bounds of a patch's control points, without any pen, and returns it. */
  public Box bounds(int patch, Box out) {
    int at = patch * Patch.WORDS;
    int kind = header(patch) & Patch.KIND;
    double x = value(at);
    double y = value(at + 1);
    out.set(x, y, x, y);
    for (int i = 2; i < Patch.HEADER && kind <= Patch.SEGMENT; i += 2) {
      x = value(at + i) + (kind == Patch.SEGMENT ? x : 0);
      y = value(at + i + 1) + (kind == Patch.SEGMENT ? y : 0);
      out.include(x, y);
    }
    return out;
  }

  /** Adds patches whose words are undefined, and returns the index of the first word. */
  int reserve(int more) {
    int at = count * Patch.WORDS;
    if (at + more * Patch.WORDS > words.length) {
      Polygon.requireRoom(count + more);
      words = Arrays.copyOf(words, (count + count / 2 + more + 4) * Patch.WORDS);
    }
    count += more;
    return at;
  }

  private float value(int word) {
    return Float.intBitsToFloat(words[word]);
  }
}
