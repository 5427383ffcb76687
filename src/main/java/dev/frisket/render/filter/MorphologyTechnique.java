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

  /** The radii in whole texels of a pitch. */
  private record Window(int x, int y, Pitch pitch) {
    Area around(Area area) {
      return area.roundedOut(pitch).padded(x * pitch.x(), y * pitch.y());
    }
  }

  @Override
  public void demand(Task task, FilterPlan plan) {
    Window window = window(task);
    plan.need(task, task.step.first(), window.around(task.area), window.pitch);
  }

  @Override
  public Raster run(Task task, Workspace workspace) {
    Window window = window(task);
    Raster image = task.input(0);
    if (image.isEmpty()) {
      return image;
    }
    Area area = task.area.roundedOut(window.pitch);
    Area rows = area.padded(0, window.y * window.pitch.y());
    image = sweep(task, workspace, image, rows, window.x, true);
    return sweep(task, workspace, image, area, window.y, false);
  }

  private Window window(Task task) {
    // A window that spans both the input and the area gives the same however much larger it is.
    Area both = inputReach.union(task.area);
    double x = Math.min(grid.across(operation.x()), both.width());
    double y = Math.min(grid.down(operation.y()), both.height());
    Pitch pitch = task.pitch.fitting(x, y, MAX_RADIUS);
    return new Window((int) Math.round(x / pitch.x()), (int) Math.round(y / pitch.y()), pitch);
  }

  /** Widens the window along one axis. Between passes, a texel holds the window that it starts. */
  private Raster sweep(
      Task task, Workspace workspace, Raster input, Area area, int radius, boolean across) {
    Pitch pitch = window(task).pitch;
    double x = across ? pitch.x() : 0;
    double y = across ? 0 : pitch.y();
    Space space = input.mixingSpace(task.step.linear());
    Raster image = input.moved(radius * x, radius * y);
    int whole = 2 * radius + 1;
    for (int width = 1; width < whole && !image.isEmpty(); ) {
      int next = Math.min(whole, width * WINDOWS_PER_PASS);
      int gain = next - width;
      Area needed = area.grown(0, 0, (whole - next) * x, (whole - next) * y);
      Area painted = image.extent().grown(gain * x, gain * y, 0, 0);
      image =
          workspace
              .pass(Shader.MORPHOLOGY, needed.intersection(painted), pitch, space, false)
              .set("direction", across ? 1 : 0, across ? 0 : 1)
              .set("stride", width)
              .set("farthest", gain)
              .setInt("count", (next + width - 1) / width)
              .setFlag("dilates", operation.dilates())
              .draw(image);
      width = next;
    }
    return image;
  }
}
