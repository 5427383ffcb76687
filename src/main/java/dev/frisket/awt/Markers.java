package dev.frisket.awt;

import dev.frisket.cache.LruCache;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the small shapes that a drawing repeats from place to place, such as a plot's markers
 * and the short steps of its lines, and gives each one outline. That is then drawn as a glyph is.
 * What counts as repeated depends only on the drawing, and not on any drawn before.
 */
final class Markers {
  /** A shape's segments, counted from its first point in units of a power of two, and its pen. */
  @SuppressWarnings("ArrayRecordComponent") // It is compared by content, and never changed.
  private record Key(int[] pattern, double unit, @Nullable Stroke pen) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.is(pattern, pattern.length, unit, pen);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(pattern);
    }

    boolean is(int[] others, int length, double otherUnit, @Nullable Stroke otherPen) {
      return unit == otherUnit
          && Objects.equals(pen, otherPen)
          && Arrays.equals(pattern, 0, pattern.length, others, 0, length);
    }
  }

  private record Marker(Key key, VectorPath outline) {}

  /** In pixels. A larger marker takes more of the glyph atlas than it is worth. */
  private static final double MAX_SIDE = 44;

  private static final double MAX_AREA = 320;

  private static final int MAX_PATTERN = 256;
  private static final int SLOT_BITS = 13;

  /** A pixel has at least half this many units. */
  private static final int UNITS = 512;

  /** The same for a lone line, which recurs only if it is rounded further. */
  private static final int LINE_UNITS = 8;

  /** However small a shape is, it spans at least this many units, and so keeps its ink. */
  private static final int MIN_UNITS_ACROSS = 16;

  /** In pixels. The units of a thinner shape could overflow an int. */
  private static final double MIN_SIDE = 1e-5;

  /** How far a stroke's outline may stray, as a share of the pen's width. */
  private static final double TOLERANCE = 0.005;

  /** A renderer knows an outline by its identity, so it must be the same in the next frame. */
  private static final LruCache<Key, Marker> SHARED = new LruCache<>(1 << SLOT_BITS);

  private final int[] pattern = new int[MAX_PATTERN];

  // A table of the shapes seen so far. One that has come only once has just its hash there.
  private final int[] hashes = new int[1 << SLOT_BITS];
  private final @Nullable Marker[] markers = new Marker[1 << SLOT_BITS];
  private int used;

  /**
   * Returns the outline to fill at a shape's first point, or null if the shape is no marker.
   *
   * @param pen null for a fill
   */
  @Nullable VectorPath find(ShapeBuffer shape, @Nullable Stroke pen, PixelGrid grid) {
    double scale = grid.scale;
    double across = shape.width();
    double down = shape.height();
    double margin = pen == null ? 0 : pen.width();
    double width = (across + margin) * scale + 1;
    double height = (down + margin) * scale + 1;
    double side = pen == null ? Math.min(across, down) : Math.max(across, down);
    if (Math.max(width, height) > MAX_SIDE
        || width * height > MAX_AREA
        || (side > 0 && side * scale < MIN_SIDE)
        || (pen == null ? !shape.fillsAsNonZero() : !pen.dash().isSolid())) {
      return null;
    }
    int units = shape.isLine() && grid.snaps ? LINE_UNITS : UNITS;
    double unit = Math.scalb(1.0 / units, -Math.getExponent(scale));
    if (side > 0) {
      unit = Math.min(unit, Math.scalb(1.0 / MIN_UNITS_ACROSS, Math.getExponent(side)));
    }
    int length = shape.writePattern(unit, pattern);
    if (length == 0) {
      return null;
    }
    int hash = hash(length, unit, pen);
    int slot = slotOf(hash);
    if (hashes[slot] != hash) {
      note(slot, hash);
      return null;
    }
    Marker marker = markers[slot];
    if (marker == null || !marker.key.is(pattern, length, unit, pen)) {
      marker = SHARED.get(new Key(Arrays.copyOf(pattern, length), unit, pen), Markers::build);
      markers[slot] = marker;
    }
    return marker.outline;
  }

  private int hash(int length, double unit, @Nullable Stroke pen) {
    long hash = Math.getExponent(unit) + (pen == null ? 0L : Double.hashCode(pen.width()));
    for (int i = 0; i < length; i++) {
      hash = Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + pattern[i];
    }
    return Long.hashCode(hash * 0x9E3779B97F4A7C15L) | 1;
  }

  /** Returns the slot that holds a hash, or else the free one where it belongs. */
  private int slotOf(int hash) {
    int slot = hash >>> -SLOT_BITS;
    while (hashes[slot] != hash && hashes[slot] != 0) {
      slot = (slot + 1) % hashes.length;
    }
    return slot;
  }

  private void note(int slot, int hash) {
    hashes[slot] = hash;
    if (++used > hashes.length / 2) {
      Arrays.fill(hashes, 0);
      Arrays.fill(markers, null);
      used = 0;
    }
  }

  private static Marker build(Key key) {
    VectorPath path = new ShapeBuffer().readPattern(key.pattern, key.unit).toPath();
    return new Marker(
        key, key.pen == null ? path : key.pen.outline(path, TOLERANCE * key.pen.width()));
  }
}
