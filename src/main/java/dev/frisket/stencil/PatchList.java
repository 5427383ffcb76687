package dev.frisket.stencil;

import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Patch;
import dev.frisket.tess.patch.Patches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Patches in the order of their draw calls. An item is two words: a patch, and the record that
 * places it. Within a <i>group</i>, whose patches may be drawn in any order, items are sorted by
 * the steps that they need, so that a long curve does not give its template to many short ones.
 */
public final class PatchList {
  /** Stands for the patch of a cover. */
  public static final int NO_PATCH = -1;

  /**
   * A patch's bucket is 0 if it is straight, and else its bend's exponent. Joins have their own.
   */
  private static final int JOINS = 32;

  private static final int EXPONENT_OFFSET = 10;

  /**
   * The most items in a range of a list for all views, so that those out of sight can be skipped.
   */
  private static final int MAX_RETAINED_RANGE = 1024;

  private final int verticesPerCall;
  private final boolean forAllViews;
  private final List<PatchRange> ranges = new ArrayList<>();
  private int rangeCount;
  private int[] items = new int[0];
  private int size;

  // Of the open step.
  private Template.Shape shape = Template.Shape.POLYGON;
  private int firstRange;

  // Of the open group.
  private int[] unsorted = new int[0];
  private byte[] buckets = new byte[0];
  private int pending;
  private final int[] counts = new int[2 * JOINS];
  private final int[] bends = new int[2 * JOINS];
  private long usedBuckets;
  private double extraSquaredSteps;
  private double joinScale = Double.POSITIVE_INFINITY;

  /**
   * Creates an empty list.
   *
   * @param verticesPerCall how many vertices cost as much as a draw call
   * @param forAllViews whether it keeps what is too small to show at a scale of 1
   */
  public PatchList(int verticesPerCall, boolean forAllViews) {
    this.verticesPerCall = verticesPerCall;
    this.forAllViews = forAllViews;
  }

  /** Removes everything and keeps the space. */
  public void clear() {
    endGroup();
    size = 0;
    rangeCount = 0;
    firstRange = 0;
  }

  /** Starts the items of another step, which share no range with those before. */
  public void beginStep(Template.Shape next) {
    endGroup();
    shape = next;
    firstRange = rangeCount;
  }

  /**
   * Adds a path's patches to the open group.
   *
   * @param base what to add to their indices in their block
   * @param scale by how much their record enlarges them, at most
   * @param thinnest the width in pixels to which thin strokes are widened
   */
  public void add(EncodedPath path, int base, int record, double scale, double thinnest) {
    reserve(path.count);
    double leastScaleWithJoins = Patch.leastWidthWithJoins(thinnest) / (path.width * scale);
    joinScale = Math.min(joinScale, leastScaleWithJoins);
    extraSquaredSteps = Math.max(extraSquaredSteps, path.extraSquaredSteps);
    boolean skipsJoins = !forAllViews && leastScaleWithJoins > 1;
    float leastBend = !forAllViews && shape == Template.Shape.POLYGON ? 0.99f : 0;
    float factor = (float) scale;
    Patches patches = path.patches;
    for (int patch = path.first, end = patch + path.count; patch < end; patch++) {
      int header = patches.header(patch);
      boolean join = Patch.isJoin(header);
      float own = Patch.bend(header);
      float bend = own * factor;
      if (!(join && skipsJoins) && (own == 0 || bend >= leastBend)) {
        int exponent = Math.max(1, Math.min(Math.getExponent(bend) + EXPONENT_OFFSET, JOINS - 1));
        add((own == 0 ? 0 : exponent) + (join ? JOINS : 0), bend, base + patch, record);
      }
    }
  }

  /** Adds a rectangle that has a record and no patch. */
  public void addCover(int record) {
    reserve(1);
    add(0, 0, NO_PATCH, record);
  }

  /** Ends the group. All that is added later is drawn after it. */
  public void endGroup() {
    if (items.length < 2 * (size + pending)) {
      items = Arrays.copyOf(items, 3 * (size + pending));
    }
    for (long left = usedBuckets; left != 0; left &= left - 1) {
      int bucket = Long.numberOfTrailingZeros(left);
      int count = counts[bucket];
      addRanges(bucket, count);
      counts[bucket] = size;
      size += count;
    }
    for (int i = 0; i < pending; i++) {
      int at = 2 * counts[buckets[i]]++;
      items[at] = unsorted[2 * i];
      items[at + 1] = unsorted[2 * i + 1];
    }
    for (long left = usedBuckets; left != 0; left &= left - 1) {
      counts[Long.numberOfTrailingZeros(left)] = 0;
      bends[Long.numberOfTrailingZeros(left)] = 0;
    }
    pending = 0;
    usedBuckets = 0;
    extraSquaredSteps = 0;
    joinScale = Double.POSITIVE_INFINITY;
  }

  /** Returns the words of the items of all groups that have ended, and maybe some more. */
  public int[] items() {
    return items;
  }

  /** Returns the number of those items. */
  public int size() {
    return size;
  }

  /** Returns the number of their ranges. */
  public int rangeCount() {
    return rangeCount;
  }

  /** Returns a range. */
  public PatchRange range(int index) {
    return ranges.get(index);
  }

  /** Lets go of the items, once they have been copied, and keeps the ranges. */
  public void dropItems() {
    items = new int[0];
    unsorted = new int[0];
    buckets = new byte[0];
  }

  private void reserve(int more) {
    if (buckets.length < pending + more) {
      buckets = Arrays.copyOf(buckets, pending + pending / 2 + more);
      unsorted = Arrays.copyOf(unsorted, 2 * buckets.length);
    }
  }

  private void add(int bucket, float bend, int patch, int record) {
    counts[bucket]++;
    // Floats that are not negative sort as their bits do.
    bends[bucket] = Math.max(bends[bucket], Float.floatToRawIntBits(bend));
    usedBuckets |= 1L << bucket;
    buckets[pending] = (byte) bucket;
    unsorted[2 * pending] = patch;
    unsorted[2 * pending++ + 1] = record;
  }

  private void addRanges(int bucket, int count) {
    double bend = Float.intBitsToFloat(bends[bucket]);
    boolean straight = bucket % JOINS == 0;
    // A bulge of one step has no area.
    boolean bulges = shape == Template.Shape.POLYGON && !straight;
    double minScale = bucket >= JOINS ? joinScale : bulges ? 0.99 / bend : 0;
    int most = forAllViews ? MAX_RETAINED_RANGE : Integer.MAX_VALUE;
    for (int done = 0; done < count; ) {
      if (rangeCount == ranges.size()) {
        ranges.add(new PatchRange());
      }
      PatchRange range = ranges.get(rangeCount);
      range.set(
          size + done,
          Math.min(most, count - done),
          bend,
          straight ? 0 : extraSquaredSteps,
          minScale);
      done += range.count;
      PatchRange last = rangeCount > firstRange ? ranges.get(rangeCount - 1) : null;
      if (last == null
          || last.count > most - range.count
          || !last.tryAbsorb(range, shape, verticesPerCall)) {
        rangeCount++;
      }
    }
  }
}
