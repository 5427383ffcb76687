package dev.frisket.render.filter;

import dev.frisket.canvas.Filter.Channel;
import dev.frisket.canvas.recording.Operation;

/**
 * Reads an image from where a map says.
 *
 * @param inputReach around all that the image paints
 */
record DisplaceTechnique(Operation.Displace operation, Grid grid, Area inputReach)
    implements Technique {
  /** In texels. Past this the image's texels grow, so that the margin stays bounded. */
  private static final double MAX_REACH = 1024;

  @Override
  public void demand(Task task, FilterPlan plan) {
    double x = Math.abs(grid.across(operation.scaleX())) / 2;
    double y = Math.abs(grid.down(operation.scaleY())) / 2;
    TexelScale scale =
        task.scale.fitting(
            Math.min(x, inputReach.width() / 2), Math.min(y, inputReach.height() / 2), MAX_REACH);
    plan.need(task, task.step.first(), task.area.padded(x + scale.x(), y + scale.y()), scale);
    plan.need(task, task.step.second(), task.area, task.scale);
  }

  @Override
  public Raster run(Task task, PassList passes) {
    return passes
        .pass(Shader.DISPLACE, task)
        .set(driven(operation.x(), grid.across(operation.scaleX()) / task.scale.x()))
        .set(driven(operation.y(), grid.down(operation.scaleY()) / task.scale.y()))
        .draw(task.input(0), task.input(1));
  }

  private static double[] driven(Channel channel, double reach) {
    return switch (channel) {
      case RED -> new double[] {reach, 0, 0, 0};
      case GREEN -> new double[] {0, reach, 0, 0};
      case BLUE -> new double[] {0, 0, reach, 0};
      case ALPHA -> new double[] {0, 0, 0, reach};
    };
  }
}
