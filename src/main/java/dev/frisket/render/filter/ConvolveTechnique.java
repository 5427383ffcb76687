package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Convolution;
import dev.frisket.gl.device.DataTable;

/** A weighted sum of the texels around each texel. */
record ConvolveTechnique(Convolution kernel) implements Technique {
  @Override
  public void demand(Task task, FilterPlan plan) {
    plan.needEach(task, needed(task));
  }

  @Override
  public Raster run(Task task, Workspace workspace) {
    // Converting the colours once is cheaper than doing so for every weight.
    Raster input = workspace.converted(task.input(0), needed(task), task.pitch, task.step.linear());
    FilterPass pass = workspace.pass(Shader.CONVOLVE, task);
    DataTable table = pass.table();
    int count = 0;
    for (int row = 0; row < kernel.rows(); row++) {
      for (int column = 0; column < kernel.columns(); column++) {
        double weight = kernel.weights().get(row * kernel.columns() + column);
        if (weight != 0) {
          table.set(
              count++,
              column - kernel.targetX(),
              row - kernel.targetY(),
              FilterPass.held(weight),
              0);
        }
      }
    }
    return pass.setInt("count", count)
        .set("bias", kernel.bias())
        .setFlag("preservesAlpha", kernel.preservesAlpha())
        .draw(input);
  }

  private Area needed(Task task) {
    double x = task.pitch.x();
    double y = task.pitch.y();
    return task.area.grown(
        kernel.targetX() * x,
        kernel.targetY() * y,
        (kernel.columns() - 1 - kernel.targetX()) * x,
        (kernel.rows() - 1 - kernel.targetY()) * y);
  }
}
