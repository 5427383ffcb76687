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
final class FilterPlanner implements AutoCloseable {
  final FilterRunner runner;

  private final Planner planner;

  /** How many filters' content is being drawn, one inside the other. */
  private int depth;

  FilterPlanner(Planner planner) {
    this.planner = planner;

    runner = new FilterRunner(planner.device, planner.runner.samplers, this::drawContent);
  }

  void plan(Recording recording, Op layer, Scope scope) {
    if (!scope.matrix.mul(layer.matrix, new Matrix3d()).invert().isFinite()) {
      return;
    }
    runner.setBudget(planner.imageBudget());
    var setting = new FilterJob.Setting(scope.pass.kind(), depth, scope.lasting, viewSide());
    var job = new FilterJob(recording, layer.index, scope.matrix, setting);
    for (Box part : job.parts(scope.area.roundOut(1))) {
      FilterResult result = runner.plan(job, part, scope.pass.filters(runner));
      if (result != null) {
        draw(result, part, layer.compositing.opacity(), scope);
        scope.pass.flushIfFull();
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

  private void draw(FilterResult result, Box part, double opacity, Scope scope) {
    Scope inner = scope.enter();
    inner.clip.intersect(part);
    Draw draw =
        result.isAligned()
            ? planner.shapes.draftPixels(result.bounds(), inner)
            : planner.shapes.draftSquare(result.outline(), inner);
    if (draw != null) {
      draw.opacity = scope.opacity * opacity;
      result.paint(draw);
      scope.pass.commit();
    }
  }
}
