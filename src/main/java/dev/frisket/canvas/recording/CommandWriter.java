package dev.frisket.canvas.recording;

import dev.frisket.geom.VectorPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Appends commands to a recording, nests them in clips and layers, and sums their bounds. */
final class CommandWriter {
  private final GroupBounds groupBounds = new GroupBounds();

  /** The open clips and layers, from the outside in. */
  private final List<Op> groups = new ArrayList<>();

  /** The groups that have closed since the last command, from the inside out. */
  private final List<Op> justClosed = new ArrayList<>();

  private final @Nullable Runnable settled;
  private @Nullable Recording target;
  private long revision;

  /** See {@link Recorder#Recorder(Runnable)}. */
  CommandWriter(@Nullable Runnable settled) {
    this.settled = settled;
  }

  void begin(Recording recording) {
    if (target != null) {
      throw new IllegalStateException("this surface is being drawn; finish that drawing first");
    }
    target = recording;
  }

  void end() {
    groups.clear();
    justClosed.clear();
    target = null;
    revision++;
  }

  /** Counts a call on the canvas, and returns the recording or throws if none is being written. */
  Recording touch() {
    if (target == null) {
      throw new IllegalStateException("a canvas is valid only inside the callback that got it");
    }
    revision++;
    return target;
  }

  long revision() {
    return revision;
  }

  /** Appends a blank command. Once filled in, it goes to {@link #finish} or {@link #open}. */
  Op add(Op.Kind kind) {
    justClosed.clear();
    Recording recording = touch();
    if (settled != null && groups.isEmpty()) {
      settled.run();
    }
    return recording.add(kind);
  }

  /** Adds a command's bounds to those of what holds it. */
  void finish(Op op) {
    if (groups.isEmpty()) {
      touch().include(op);
      return;
    }
    Op group = groups.get(groups.size() - 1);
    group.bounds.include(op.bounds);
    group.pixelMargin = Math.max(group.pixelMargin, op.pixelMargin);
    group.blends |= op.blends;
    group.snaps |= op.snaps;
  }

  /** Puts the commands that follow into a clip or a layer. */
  void open(Op group) {
    groups.add(group);
  }

  /** Returns the number of open groups. */
  int depth() {
    return groups.size();
  }

  void closeGroups(int keep) {
    while (groups.size() > keep) {
      Op group = groups.remove(groups.size() - 1);
      group.end = touch().size();
      groupBounds.close(group);
      finish(group);
      justClosed.add(group);
    }
  }

  /**
   * Returns the clip that has just ended, to go on with, if this is the same one. Code that clips
   * each of its shapes alike then costs one group, and not one for each.
   */
  @Nullable Op reopenClip(VectorPath path, Matrix3dc matrix, boolean smooth) {
    Op last = justClosed.isEmpty() ? null : justClosed.get(justClosed.size() - 1);
    boolean same =
        last != null
            && last.kind == Op.Kind.CLIP
            && last.path.equals(path)
            && last.smooth == smooth
            && last.matrix.equals(matrix);
    return same ? justClosed.remove(justClosed.size() - 1) : null;
  }

  /** See {@link Recorder#flush}. */
  void flush(Consumer<Recording> consumer) {
    Recording recording = touch();
    var clips = new ArrayList<Op>();
    for (Op group : groups) {
      if (group.kind != Op.Kind.CLIP) {
        throw new IllegalStateException("a layer is open; restore() it before flushing");
      }
      clips.add(copyClip(group, new Op(group.index)));
    }
    closeGroups(0);
    try {
      consumer.accept(recording);
    } finally {
      recording.clear();
      justClosed.clear();
      clips.forEach(clip -> open(copyClip(clip, add(Op.Kind.CLIP))));
    }
  }

  private static Op copyClip(Op from, Op to) {
    to.matrix.set(from.matrix);
    to.path = from.path;
    to.cornerRadius = from.cornerRadius;
    to.smooth = from.smooth;
    to.snaps = !from.smooth;
    return to;
  }
}
