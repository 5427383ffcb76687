package dev.frisket.canvas.recording;

import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flat list of commands. One that has been handed out as a picture never changes again. */
public final class Recording implements Picture {
  /** Draws nothing. */
  public static final Recording EMPTY = new Recording();

  private final List<Op> ops = new ArrayList<>();
  private final Box extent = new Box();
  private int size;
  private double pixelMargin;
  private boolean blends;
  private boolean snaps;
  private long shapeCount;
  private boolean isPicture;

  /** Found on first use. Threads that share a picture may each find it, to the same end. */
  private @Nullable Boolean showsHostTexture;

  /** Creates an empty recording. */
  public Recording() {}

  /** Returns the number of commands. */
  public int size() {
    return size;
  }

  /** Returns about how many fills and strokes it draws, with those of the pictures in it. */
  public long shapeCount() {
    return shapeCount;
  }

  /** Returns whether it has been handed out as a picture. */
  public boolean isPicture() {
    return isPicture;
  }

  /** Ends the recording of a picture, and returns it. */
  public Recording asPicture() {
    isPicture = true;
    for (int i = 0; i < size; i++) {
      Op op = ops.get(i);
      long more =
          op.stamps != null
              ? op.stamps.count()
              : op.kind == Op.Kind.SHAPE ? 1 : op.picture.shapeCount;
      shapeCount = Math.min(shapeCount + more, Integer.MAX_VALUE);
    }
    return this;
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

  /** Returns whether a picture shows a texture of the host's, whose pixels may change. */
  public boolean showsHostTexture() {
    Boolean shows = showsHostTexture;
    if (shows == null) {
      shows = false;
      for (int i = 0; i < size && !shows; i++) {
        shows = ops.get(i).showsHostTexture();
      }
      showsHostTexture = shows;
    }
    return shows;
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
    snaps = false;
  }

  boolean snaps() {
    return snaps;
  }

  Op add(Op.Kind kind) {
    if (size == ops.size()) {
      ops.add(new Op(size));
    }
    Op op = ops.get(size++);
    if (op.kind != kind) {
      op.kind = kind;
    }
    op.end = size;
    return op;
  }

  /** Accounts for a finished command that is in no group. */
  void include(Op op) {
    extent.include(op.bounds);
    pixelMargin = Math.max(pixelMargin, op.pixelMargin);
    blends |= op.blends;
    snaps |= op.snaps;
  }
}
