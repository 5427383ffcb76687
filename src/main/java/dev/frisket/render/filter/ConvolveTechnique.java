package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Convolution;

/** A weighted sum of the texels around each texel. */
record ConvolveTechnique(Convolution kernel) implements Technique {
  @Override
  public void demand(Task task, FilterPlan plan) {
    plan.needEach(task, needed(task));
  }

  @Override
  public Raster run(Task task, PassList passes) {
    // Converting the colours once is cheaper than doing so for every weight.
    Raster input = passes.converted(task.input(0), needed(task), task.scale, task.step.linear());
    FilterPass pass = passes.pass(Shader.CONVOLVE, task);
    for (int row = 0; row < kernel.rows(); row++) {
      for (int column = 0; column < kernel.columns(); column++) {
        double weight = kernel.weights().get(row * kernel.columns() + column);
        if (weight != 0) {
          pass.data.add(column - kernel.targetX(), row - kernel.targetY(), weight, 0);
        }
      }
    }
    int count = pass.data.size();
    return pass.set(count, kernel.bias(), kernel.preservesAlpha() ? 1 : 0, 0)
        .setFetches(2 * count)
        .draw(input);
  }

  private Area needed(Task task) {
    double x = task.scale.x();
    double y = task.scale.y();
    return task.area.grown(
        kernel.targetX() * x,
        kernel.targetY() * y,
        (kernel.columns() - 1 - kernel.targetX()) * x,
        (kernel.rows() - 1 - kernel.targetY()) * y);
  }
}
