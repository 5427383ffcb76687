package dev.frisket.render.plan;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.recording.Box;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.device.Counters;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.filter.FilterJob;
import dev.frisket.render.filter.FilterResult;
import dev.frisket.render.filter.FilterRunner;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/** Plans layers with filters: works out the visible part of each at once, and draws it later. */
final class FilteredLayers implements AutoCloseable {
  /** A larger result is worked out in parts, so that memory does not grow with the surface. */
  private static final int MAX_SIDE = 2048;

  /** How much finished results may hold before the draws that wait for them are run. */
  private static final long MAX_WAITING_BYTES = 32L << 20;

  private final Counters counters;
  private final Shapes shapes;
  private final FilterRunner runner;
  private final Op unitSquare;
  private int depth;

  FilteredLayers(Planner planner) {
    counters = planner.device.counters;
    shapes = planner.shapes;
    runner = new FilterRunner(planner.device, planner.runner.samplers, planner::snapshot);
    VectorPath square = VectorPath.rect(new Rect(0, 0, 1, 1));
    unitSquare = ((Recording) Picture.record(c -> c.fill(square, Paint.color(0xFF000000)))).op(0);
  }

  void plan(Recording recording, int index, Scope scope) {
    Op op = recording.op(index);
    if (!scope.matrix.mul(op.matrix, new Matrix3d()).invert().isFinite()) {
      return;
    }
    var setting = new FilterJob.Setting(scope.pass.kind(), shapes.analytic, depth);
    var job = new FilterJob(recording, index, scope.matrix, setting);
    Box area = scope.area.roundOut(1);
    // Parts overlap in what they draw, which would multiply through nested filters.
    double side = depth == 0 ? MAX_SIDE : Math.max(area.width(), area.height());
    for (double y = area.top; y < area.bottom; y += side) {
      for (double x = area.left; x < area.right; x += side) {
        Box part = new Box().set(x, y, x + side, y + side).intersect(area);
        FilterResult result = run(job, part);
        if (result != null) {
          draw(result, part.intersect(scope.clip), op.compositing.opacity(), scope);
          releaseLater(result, scope.pass);
        }
      }
    }
  }

  @Override
  public void close() {
    runner.close();
  }

  private @Nullable FilterResult run(FilterJob job, Box part) {
    depth++;
    boolean preparing = counters.setPreparing(false);
    try {
      return runner.run(job, part);
    } finally {
      counters.setPreparing(preparing);
      depth--;
    }
  }

  private void draw(FilterResult result, Box clip, double opacity, Scope scope) {
    if (!clip.intersect(result.bounds()).hasArea()) {
      return;
    }
    boolean wholePixels = result.isAligned() && clip.contains(new Box().set(clip).roundOut(1));
    Draw draw =
        wholePixels ? Groups.draftRectangle(scope, clip) : draftOutline(result, clip, scope);
    if (draw != null) {
      draw.opacity = scope.opacity * opacity;
      result.paint(draw);
      scope.pass.commit();
    }
  }

  private @Nullable Draw draftOutline(FilterResult result, Box clip, Scope scope) {
    Scope inner = scope.enter();
    inner.matrix.set(result.outline());
    inner.clip.set(clip);
    return shapes.draft(unitSquare, inner);
  }

  private static void releaseLater(FilterResult result, Pass pass) {
    pass.releaseLater(result.target());
    if (pass.borrowedBytes() > MAX_WAITING_BYTES) {
      pass.flush();
    }
  }
}
