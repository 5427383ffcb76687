package dev.frisket.render.shape;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The hash table of the geometry cache, which keeps its entries in insertion order. Lookups are
 * dominated by CPU cache misses, and frames tend to draw in the same order, so the entry that
 * followed the last hit is tried before any hashing. The chains hold indices and not references, so
 * a copying collector leaves the entries in that order in memory.
 */
final class GeometryTable {
  private static final int NONE = -1;
  private static final int MIN_CAPACITY = 256;

  private @Nullable CachedGeometry[] shapes = new CachedGeometry[0];

  /** By the top bits of a hash, the first place of a chain; and by place, the next in its chain. */
  private int[] firsts = {};

  private int[] nexts = {};

  /** A bit for the bounds hash of each shape that has come since the last rebuild. */
  private long[] boundsBits = {};

  private int end;
  private int count;

  /** By place, the place that was asked for next; and the last that was asked for. */
  private int[] successors = {};

  private int last;

  GeometryTable() {
    rebuild(MIN_CAPACITY);
  }

  List<CachedGeometry> all() {
    return Arrays.stream(shapes, 0, end).filter(Objects::nonNull).toList();
  }

  /**
   * Returns the shape that followed the last one found, if that is of this very path and serves.
   */
  @SuppressWarnings("ReferenceEquality")
  @Nullable CachedGeometry findExpected(VectorPath path, @Nullable Stroke stroke, Placement at) {
    int expected = successors[last];
    CachedGeometry shape = expected < end ? shapes[expected] : null;
    if (shape == null || shape.path != path || !shape.serves(path, stroke, at)) {
      return null;
    }
    last = expected;
    return shape;
  }

  /** Returns false if no shape here has a path with that bounds hash. */
  boolean mayHold(int boundsHash) {
    return (boundsBits[bucket(boundsHash)] >>> boundsHash & 1) != 0;
  }

  @Nullable CachedGeometry find(VectorPath path, @Nullable Stroke stroke, Placement at) {
    int hash = CachedGeometry.hash(path, at);

    for (int place = firsts[bucket(hash)]; place != NONE; place = nexts[place]) {
      CachedGeometry shape = shapes[place];
      if (shape != null && shape.hash == hash && shape.serves(path, stroke, at)) {
        successors[last] = place;
        last = place;
        return shape;
      }
    }
    return null;
  }

  /** Adds a shape, which may move the others to earlier places. */
  void add(CachedGeometry shape) {
    if (end == shapes.length) {
      rebuild(Math.max(MIN_CAPACITY, Integer.highestOneBit(count + count / 2) * 2));
    }
    append(shape);
    count++;
  }

  void remove(CachedGeometry shape) {
    shapes[shape.place] = null;
    count--;
  }

  /** Closes the gaps that removals have left. */
  private void rebuild(int capacity) {
    @Nullable CachedGeometry[] old = shapes;
    if (capacity != old.length) {
      shapes = new CachedGeometry[capacity];
      firsts = new int[capacity];
      nexts = new int[capacity];
      successors = new int[capacity];
      boundsBits = new long[capacity];
    }
    Arrays.fill(firsts, NONE);
    Arrays.fill(boundsBits, 0);
    end = 0;
    last = 0;

    for (CachedGeometry shape : old) {
      if (shape != null) {
        append(shape);
      }
    }
    Arrays.fill(shapes, end, capacity, null);
  }

  private void append(CachedGeometry shape) {
    int boundsHash = PathHashes.ofBounds(shape.path);
    boundsBits[bucket(boundsHash)] |= 1L << boundsHash;
    shape.place = end;
    shapes[end] = shape;
    successors[end] = end + 1;
    nexts[end] = firsts[bucket(shape.hash)];
    firsts[bucket(shape.hash)] = end++;
  }

  private int bucket(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(firsts.length) + 1);
  }
}
