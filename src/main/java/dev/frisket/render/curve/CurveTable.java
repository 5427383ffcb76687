package dev.frisket.render.curve;

import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.DataTable;
import dev.frisket.gl.device.UploadStream;
import dev.frisket.render.curve.CurveBatch.Part;
import dev.frisket.render.route.CostModel;
import dev.frisket.stencil.PatchList;
import dev.frisket.stencil.PatchRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Matrix3d;

/**
 * What {@code curve.vert} reads besides patches: a record for each draw, and after those the items
 * of a {@link PatchList}, two to an entry. A record's entries are its matrix, its translation and
 * paint, its bounds, its clip and its perspective. It ends after the last that its batch reads.
 */
@SuppressWarnings("EnumOrdinal")
public final class CurveTable implements AutoCloseable {
  private static final int PLACE = 2;
  private static final int BOUNDS = 3;
  private static final int CLIP = 4;
  private static final int WHOLE_RECORD = 5;

  private final DataTable table = new DataTable();
  private final PatchList list;
  private final boolean forAllViews;
  private int recordEntries;

  /** In a table for all views, the draws in the order of their records, until it is finished. */
  private final List<CurveDraw> recorded = new ArrayList<>();

  /**
   * Creates an empty table, with no texture yet.
   *
   * @param forAllViews whether it will be drawn under any transform. Its draws must then have their
   *     patches in one block, from whose start its items count.
   */
  public CurveTable(CostModel costs, boolean forAllViews) {
    this.forAllViews = forAllViews;
    list = new PatchList(costs.verticesPerCall(), forAllViews);
  }

  /** Removes everything and keeps the space. */
  public void clear() {
    list.clear();
    recordEntries = 0;
  }

  /** Lists the draws of a batch, whose patches are in the store, and leaves it only its ranges. */
  public void add(CurveBatch batch, double thinnest) {
    for (Part part : CurveBatch.PARTS) {
      list.beginStep(part.shape);
      batch.firstRanges[part.ordinal()] = list.rangeCount();
      List<CurveDraw> draws = batch.draws(part);
      int entries = forAllViews || batch.perspective ? WHOLE_RECORD : batch.clipped ? CLIP : PLACE;
      for (int from = 0, to; from < draws.size(); from = to) {
        to = part.ordered ? endOfGroup(draws, from) : draws.size();
        if (forAllViews) {
          // Neighbours on screen then share ranges, which can be skipped as one.
          draws.subList(from, to).sort(Comparator.comparingLong(CurveTable::zOrder));
        }
        for (int i = from; i < to; i++) {
          add(draws.get(i), part, entries, thinnest);
        }
        list.endGroup();
      }
    }
    batch.firstRanges[CurveBatch.PARTS.length] = list.rangeCount();
    batch.dropDraws();
  }

  /** Ends the listing. */
  public void finish() {
    table.setWords(recordEntries, list.items(), 2 * list.size());
    if (forAllViews) {
      for (int i = 0; i < list.rangeCount(); i++) {
        measure(list.range(i));
      }
      recorded.clear();
      list.dropItems();
    }
  }

  /** Uploads what has changed, and binds the table. */
  public void bind(int unit, UploadStream uploads) {
    table.bind(unit, uploads);
  }

  /** Returns a range of items. */
  public PatchRange range(int index) {
    return list.range(index);
  }

  /** Returns what to add to the index of an item to get its number in the table. */
  public int firstItem() {
    return 2 * recordEntries;
  }

  /** Returns the memory that it takes. */
  public long bytes() {
    return table.bytes();
  }

  @Override
  public void close() {
    table.close();
  }

  private void add(CurveDraw draw, Part part, int entries, double thinnest) {
    if (part == Part.COVERS) {
      list.addCover(draw.record);
      return;
    }
    boolean covered = part == Part.NON_ZERO || part == Part.EVEN_ODD;
    writeRecord(draw, covered ? Math.max(entries, BOUNDS) : entries);
    list.add(draw.path, draw.path.patches.base, draw.record, draw.scale, thinnest);
  }

  private void writeRecord(CurveDraw draw, int entries) {
    int at = recordEntries;
    recordEntries += entries;
    draw.record = at;
    Matrix3d m = draw.matrix;
    table.set(at, m.m00, m.m01, m.m10, m.m11);
    table.setBits(at + 1, DataTable.bits(m.m20), DataTable.bits(m.m21), draw.paint, 0);
    if (entries >= BOUNDS) {
      set(at + 2, draw.path.bounds);
    }
    if (entries >= CLIP) {
      set(at + 3, draw.clip);
    }
    if (entries == WHOLE_RECORD) {
      table.set(at + 4, m.m02, m.m12, m.m22, 0);
    }
    if (forAllViews) {
      recorded.add(draw);
    }
  }

  private void set(int entry, Box box) {
    table.set(entry, box.left, box.top, box.right, box.bottom);
  }

  /** Finds the bounds of a range, with the pens that scale. */
  private void measure(PatchRange range) {
    int[] items = list.items();
    var box = new Box();
    range.bounds.clear();
    for (int i = range.first; i < range.first + range.count; i++) {
      CurveDraw draw = recorded.get(items[2 * i + 1] / WHOLE_RECORD);
      if (items[2 * i] == PatchList.NO_PATCH) {
        range.bounds.include(draw.bounds);
      } else {
        draw.path.patches.bounds(items[2 * i], box).pad(draw.path.reach).transform(draw.matrix);
        range.bounds.include(box.intersect(draw.bounds));
      }
    }
  }

  /** Draws of one colour give the same picture in any order. */
  private static int endOfGroup(List<CurveDraw> draws, int from) {
    CurveDraw first = draws.get(from);
    int to = from + 1;
    while (to < draws.size() && first.solid && draws.get(to).paint == first.paint) {
      to++;
    }
    return to;
  }

  /**
   * Interleaves the bits of the middle of a draw, which in a section is within 2^15 of the origin.
   */
  private static long zOrder(CurveDraw draw) {
    long x = (long) (draw.bounds.left + draw.bounds.right) / 2 + (1 << 15);
    long y = (long) (draw.bounds.top + draw.bounds.bottom) / 2 + (1 << 15);
    return spread(x) | spread(y) << 1;
  }

  private static long spread(long value) {
    long bits = value & 0xFFFF;
    bits = (bits | bits << 8) & 0x00FF00FF;
    bits = (bits | bits << 4) & 0x0F0F0F0F;
    bits = (bits | bits << 2) & 0x33333333;
    return (bits | bits << 1) & 0x55555555;
  }
}
