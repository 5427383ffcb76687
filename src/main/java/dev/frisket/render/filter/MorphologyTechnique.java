package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Operation;
import dev.frisket.render.filter.Raster.Space;

/**
 * Dilation and erosion, one axis after the other. Each pass joins several windows of the pass
 * before, so the cost grows with the logarithm of the radius.
 *
 * @param inputReach around all that the input paints
 */
record MorphologyTechnique(Operation.Morphology operation, Grid grid, Area inputReach)
    implements Technique {
  /** In texels. Past this the texels grow, so that the margin around the area stays bounded. */
  private static final double MAX_RADIUS = 512;

  private static final int WINDOWS_PER_PASS = 5;

  /** The radii in whole texels of a scale. */
  private record Footprint(int x, int y, TexelScale scale) {
    Area around(Area area) {
      return area.roundedOut(scale).padded(x * scale.x(), y * scale.y());
    }
  }

  @Override
  public void demand(Task task, FilterPlan plan) {
    Footprint window = window(task);
    plan.need(task, task.step.first(), window.around(task.area), window.scale);
  }

  @Override
  public Raster run(Task task, PassList passes) {
    Footprint window = window(task);
    Raster image = task.input(0);
    if (image.isEmpty()) {
      return image;
    }
    Area area = task.area.roundedOut(window.scale);
    Area rows = area.padded(0, window.y * window.scale.y());
    image = sweep(task, passes, image, rows, window.x, true);
    return sweep(task, passes, image, area, window.y, false);
  }

  private Footprint window(Task task) {
    // A window that spans both the input and the area gives the same however much larger it is.
    Area both = inputReach.union(task.area);
    double x = Math.min(grid.across(operation.x()), both.width());
    double y = Math.min(grid.down(operation.y()), both.height());
    TexelScale scale = task.scale.fitting(x, y, MAX_RADIUS);
    return new Footprint((int) Math.round(x / scale.x()), (int) Math.round(y / scale.y()), scale);
  }

  /** Widens the window along one axis. Between passes, a texel holds the window that it starts. */
  private Raster sweep(
      Task task, PassList passes, Raster input, Area area, int radius, boolean across) {
    TexelScale scale = window(task).scale;
    double x = across ? scale.x() : 0;
    double y = across ? 0 : scale.y();
    Space space = input.mixingSpace(task.step.linear());
    Raster image = input.moved(radius * x, radius * y);
    int whole = 2 * radius + 1;
    for (int width = 1; width < whole && !image.isEmpty(); ) {
      int next = Math.min(whole, width * WINDOWS_PER_PASS);
      int gain = next - width;
      int windows = (next + width - 1) / width;
      Area needed = area.grown(0, 0, (whole - next) * x, (whole - next) * y);
      Area painted = image.extent().grown(gain * x, gain * y, 0, 0);
      image =
          passes
              .pass(Shader.MORPHOLOGY, needed.intersection(painted), scale, space, false)
              .set(across ? 1 : 0, across ? 0 : 1, width, gain)
              .set(windows, operation.dilates() ? 1 : 0, 0, 0)
              .setFetches(windows)
              .draw(image);
      width = next;
    }
    return image;
  }
}
