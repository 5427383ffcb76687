package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Target;
import dev.frisket.render.route.ClipRoute;
import dev.frisket.render.route.Router;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * Plans a surface's frame while it is still being recorded, so that other cores tessellate its
 * first paths while the caller builds the rest. The caller's OpenGL state is in force meanwhile, so
 * this stops at the first command that might need the driver.
 */
public final class Lookahead {

  /** What a command costs to plan, in segments. */
  private static final int COMMAND_EFFORT = 16;

  /**
   * Draws cannot be painted until the callback returns, so the list is filled in steps of this many
   * commands and planning stops when it is full. A glyph counts as several, since it takes room in
   * the atlas.
   */
  private static final int STEP = 256;

  private static final int GLYPH_WEIGHT = 8;
  private static final Matrix3dc IDENTITY = new Matrix3d();

  final Recording recording;
  final Target target;

  /** Whether edges get exact coverage, rather than being left to the target's samples. */
  final boolean analytic;

  /** Whether its frames show how each path is drawn, and so must draw them one by one. */
  public boolean inspected;

  /** The first command that is not in the planner's list of draws. */
  int planned;

  private final Planner planner;

  private final Box area = new Box();
  private boolean stopped;

  /** What planning threw. It belongs to the frame, not to the canvas call that set it off. */
  private @Nullable RuntimeException failure;

  private int effort;
  private int room;
  private long nanos;

  /** Prepares for the frames that are recorded into one recording, and drawn onto one target. */
  public Lookahead(Planner planner, Recording recording, Target target, boolean analytic) {
    this.planner = planner;
    this.recording = recording;
    this.target = target;
    this.analytic = analytic;
  }

  /** Says that no command that has been recorded so far will change. */
  public void advance() {
    if (stopped || recording.size() == 0) {
      return;
    }
    Op last = recording.op(recording.size() - 1);
    effort += last.isGlyph ? 0 : COMMAND_EFFORT + last.path.segmentCount();
    if (effort < planner.runner.router.costs().minSegmentsToPlanAhead()) {
      return;
    }
    effort = 0;
    long start = System.nanoTime();
    try {
      while (!stopped && planned < recording.size()) {
        int end = endOfStep();
        stopped = end == planned || !planner.planAhead(this, end);
      }
    } catch (RuntimeException e) {
      failure = e;
      discard();
    }
    nanos += System.nanoTime() - start;
  }

  /** Gets ready for another frame, and returns the time that it has taken in this one. */
  public long finish() {
    discard();
    failure = null;
    stopped = false;
    effort = 0;
    long spent = nanos;
    nanos = 0;
    return spent;
  }

  void throwIfFailed() {
    if (failure != null) {
      throw failure;
    }
  }

  /** Leaves the whole frame to be planned when it is drawn. */
  void discard() {
    planner.forget(this);
    planned = 0;
    stopped = true;
  }

  private int endOfStep() {
    room = STEP;
    int end = planned;
    while (end < recording.size() && fits(recording, end, recording.op(end).end, IDENTITY)) {
      end = recording.op(end).end;
    }
    return end;
  }

  /** Returns whether some commands need no driver, and takes the step's room for them. */
  private boolean fits(Recording commands, int from, int to, Matrix3dc toPixels) {
    for (int index = from; index < to; index++) {
      Op op = commands.op(index);
      room -= op.isGlyph ? GLYPH_WEIGHT : 1;
      if (room < 0 || !fits(op, toPixels)) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(Op op, Matrix3dc toPixels) {
    return switch (op.kind) {
      case SHAPE ->
          op.paint.source() instanceof PaintSource.Solid
              || op.paint.source() instanceof PaintSource.GradientSource;
      case PICTURE ->
          fits(op.picture, 0, op.picture.size(), toPixels.mul(op.matrix, new Matrix3d()));
      case SHADOW ->
          Router.shadesShadow(
              Objects.requireNonNull(op.shadow), toPixels.mul(op.matrix, new Matrix3d()));
      case CLIP -> {
        // Judged by all of its rectangle, a clip that is cut is also cut where less of it shows.
        Matrix3d clipToPixels = toPixels.mul(op.matrix, new Matrix3d());
        yield planner.runner.router.forClip(op, clipToPixels, analytic, area.everything())
            == ClipRoute.CUT;
      }
      case STAMPS, LAYER -> false;
    };
  }
}
