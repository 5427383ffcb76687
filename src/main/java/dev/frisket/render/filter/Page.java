package dev.frisket.render.filter;

import dev.frisket.gl.device.ShelfPacker;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.TargetPool;
import dev.frisket.render.batch.TextureSource;
import dev.frisket.tess.Coverage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One texture, in which the slots of one stage of many filters lie side by side. */
final class Page implements TextureSource {
  /** Tells the pages of a batch apart. */
  final int number;

  /** Pages are drawn from the highest stage down. */
  final int stage;

  final List<Slot> slots = new ArrayList<>();

  /** The stage after which nothing reads it, unless it holds a result. */
  int lastRead = Integer.MAX_VALUE;

  boolean holdsResult;

  /** Whether the {@link FilterCache} is to have it once it is drawn. */
  boolean retained;

  private final Target.Kind kind;
  private final boolean shared;
  private ShelfPacker packer = new ShelfPacker();
  private @Nullable Target target;

  /** Starts a page for one slot alone if the side is 0. */
  Page(int number, int stage, Slot first, int side) {
    this.number = number;
    this.stage = stage;
    kind = first.kind;
    shared = side > 0;
    packer.reset(Math.max(side, room(first.columns)), Math.max(side, room(first.rows)));
    tryAdd(first, stage);
  }

  /** Returns whether the slot belongs here, and there was room. */
  boolean tryAdd(Slot slot, int slotStage) {
    if (slotStage != stage
        || !kind.matches(slot.kind)
        || !packer.place(room(slot.columns), room(slot.rows))) {
      return false;
    }
    slot.place(this, packer.x, packer.y);
    slots.add(slot);
    return true;
  }

  /** Returns whether its slots are filled by commands, and not by quads. */
  boolean holdsContent() {
    return kind.stencil();
  }

  /**
   * Borrows a target. A shared page's sides are powers of two, which makes texture coordinates
   * exact: a slot then reads the same wherever it lies.
   */
  Target allocate(TargetPool pool) {
    if (shared && !holdsResult) {
      tighten();
    }
    target = pool.acquire(side(packer.usedWidth), side(packer.usedHeight), kind);
    return target;
  }

  void markDrawn() {
    for (Slot slot : slots) {
      slot.markDrawn();
    }
    slots.clear();
  }

  boolean isDrawn() {
    return slots.isEmpty();
  }

  Target target() {
    return Objects.requireNonNull(target);
  }

  @Override
  public int textureId() {
    return target().texture().id();
  }

  /**
   * Packs the slots again, the tallest first, if that takes less room than the order in which they
   * came. Results stay where they are, since draws have been told their places.
   */
  private void tighten() {
    slots.sort((a, b) -> b.rows - a.rows);
    int width = side(packer.usedWidth);
    int height = side(packer.usedHeight);
    for (int narrower = width; narrower >= width / 2; narrower /= 2) {
      ShelfPacker trial = pack(narrower, height, false);
      if (trial != null && size(trial) < size(packer)) {
        packer = Objects.requireNonNull(pack(narrower, height, true));
      }
    }
  }

  /** Returns null if the slots do not fit. */
  private @Nullable ShelfPacker pack(int width, int height, boolean moves) {
    var rows = new ShelfPacker();
    rows.reset(width, height);
    for (Slot slot : slots) {
      if (!rows.place(room(slot.columns), room(slot.rows))) {
        return null;
      }
      if (moves) {
        slot.place(this, rows.x, rows.y);
      }
    }
    return rows;
  }

  private int size(ShelfPacker packed) {
    return side(packed.usedWidth) * side(packed.usedHeight);
  }

  private int side(int used) {
    return shared ? Integer.highestOneBit(2 * used - 1) : used;
  }

  /** An edge tile must not span two slots. */
  private static int room(int texels) {
    return (texels + Coverage.TILE - 1) / Coverage.TILE * Coverage.TILE;
  }
}
