package dev.frisket.canvas.recording;

import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import java.util.ArrayList;
import java.util.List;

/** A flat list of commands. One that has been handed out as a picture never changes again. */
public final class Recording implements Picture {
  /** Draws nothing. */
  public static final Recording EMPTY = new Recording();

  private final List<Op> ops = new ArrayList<>();
  private final Box extent = new Box();
  private int size;
  private double pixelMargin;
  private boolean blends;

  /** Creates an empty recording. */
  public Recording() {}

  /** Returns the number of commands. */
  public int size() {
    return size;
  }

  /** Returns a command. */
  public Op op(int index) {
    return ops.get(index);
  }

  /** Returns the bounds of all commands, which the caller must not change. */
  public Box extent() {
    return extent;
  }

  /** Returns how many pixels past the extent non-scaling strokes reach. */
  public double pixelMargin() {
    return pixelMargin;
  }

  /** Returns whether it blends with what lies under it by other means than painting over it. */
  public boolean blends() {
    return blends;
  }

  @Override
  public Rect bounds() {
    return extent.toRect();
  }

  /** Forgets the commands and keeps their objects for the next frame. */
  public void clear() {
    for (int i = 0; i < size; i++) {
      ops.get(i).reset();
    }
    size = 0;
    extent.clear();
    pixelMargin = 0;
    blends = false;
  }

  Op add(Op.Kind kind) {
    if (size == ops.size()) {
      ops.add(new Op());
    }
    Op op = ops.get(size++);
    op.kind = kind;
    op.end = size;
    return op;
  }

  /** Accounts for a finished command that is in no group. */
  void include(Op op) {
    extent.include(op.bounds);
    pixelMargin = Math.max(pixelMargin, op.pixelMargin);
    blends |= op.blends;
  }
}
