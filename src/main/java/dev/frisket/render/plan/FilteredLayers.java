package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.Region;
import dev.frisket.render.filter.FilterJob;
import dev.frisket.render.filter.FilterResult;
import dev.frisket.render.filter.FilterRunner;
import java.util.List;
import org.joml.Matrix3d;

/** Plans layers with filters. Their passes wait in a batch, which runs before the draws do. */
final class FilteredLayers implements AutoCloseable {
  final FilterRunner runner;

  private final Planner planner;
  private final Shadows shadows;

  /** How many filters' content is being drawn, one inside the other. */
  private int depth;

  FilteredLayers(Planner planner) {
    this.planner = planner;
    shadows = new Shadows(planner);
    runner = new FilterRunner(planner.device, planner.runner.samplers, this::drawContent);
  }

  void plan(Recording recording, int index, Scope scope) {
    Op op = recording.op(index);
    if (!scope.matrix.mul(op.matrix, new Matrix3d()).invert().isFinite()
        || shadows.tryPlan(recording, index, scope)) {
      return;
    }
    runner.setBudget(planner.imageBudget());
    var setting =
        new FilterJob.Setting(
            scope.pass.kind(), planner.shapes.analytic, depth, scope.lasting, viewSide());
    var job = new FilterJob(recording, index, scope.matrix, setting);
    Box area = scope.area.roundOut(1);
    // Parts overlap in what they draw, which would multiply through nested filters.
    double side = depth == 0 ? FilterJob.MAX_SIDE : Math.max(area.width(), area.height());
    for (double y = area.top; y < area.bottom; y += side) {
      for (double x = area.left; x < area.right; x += side) {
        Box part = new Box().set(x, y, x + side, y + side).intersect(area);
        FilterResult result = runner.plan(job, part, scope.pass.filters(runner));
        if (result != null) {
          draw(result, part.intersect(scope.clip), op.compositing.opacity(), scope);
          scope.pass.flushIfFull();
        }
      }
    }
  }

  @Override
  public void close() {
    runner.close();
  }

  /**
   * Returns 0 where results are not retained: in a snapshot, which is kept whole or not at all, and
   * with samples, since how the driver rounds a vertex depends on where content lies on its page.
   */
  private double viewSide() {
    return planner.shapes.analytic && !planner.isInSnapshot() ? Math.sqrt(planner.surfaceArea) : 0;
  }

  private void drawContent(List<Region> regions, Target target) {
    depth++;
    try {
      planner.snapshot(regions, target);
    } finally {
      depth--;
    }
  }

  private void draw(FilterResult result, Box clip, double opacity, Scope scope) {
    Draw draw;
    if (result.isAligned()) {
      draw = planner.shapes.draftBox(clip.intersect(result.bounds()), scope);
    } else {
      Scope inner = scope.enter();
      inner.clip.set(clip);
      draw = planner.shapes.draftSquare(result.outline(), inner);
    }
    if (draw != null) {
      draw.opacity = scope.opacity * opacity;
      result.paint(draw);
      scope.pass.commit();
    }
  }
}
