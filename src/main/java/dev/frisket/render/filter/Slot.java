package dev.frisket.render.filter;

import dev.frisket.gl.device.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Room for a raster's texels, and what is to fill it: either commands or quads. It gets its place
 * on a page when its filter joins a {@link FilterBatch}.
 */
final class Slot {
  /** The stage of a slot that the filter's result does not depend on. */
  static final int UNUSED = -1;

  /** An entry of the table is as large as so many texels. */
  private static final int ENTRY_TEXELS = 4;

  final int columns;
  final int rows;
  final Target.Kind kind;

  /** Commands, with the transform from their space to the texels. */
  @Nullable Content content;

  final List<Quad> quads = new ArrayList<>(1);

  /** The slots that its quads read. */
  final List<Slot> inputs = new ArrayList<>(2);

  /** The longest chain of passes from this to the result, whose stage is 0. */
  int stage = UNUSED;

  int x;
  int y;
  private @Nullable Page page;

  Slot(int columns, int rows, Target.Kind kind) {
    this.columns = columns;
    this.rows = rows;
    this.kind = kind;
  }

  /** Returns about how much memory it takes until it is drawn, in texels. */
  double weight() {
    double weight = (double) columns * rows * kind.samples();
    for (Quad quad : quads) {
      weight += ENTRY_TEXELS * (quad.recordSize() + quad.data().size());
    }
    return weight;
  }

  Page page() {
    return Objects.requireNonNull(page);
  }

  void place(Page on, int left, int top) {
    page = on;
    x = left;
    y = top;
  }

  /** Lets go of the work once it is done, since a result may be retained. */
  void markDrawn() {
    content = null;
    quads.clear();
    inputs.clear();
  }
}
