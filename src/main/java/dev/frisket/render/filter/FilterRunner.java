package dev.frisket.render.filter;

import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;

import dev.frisket.canvas.recording.Box;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.gl.device.DataTable;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.Samplers;
import dev.frisket.render.filter.Raster.Space;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Works out the results of filters. It may be called again while it draws a filter's content. */
public final class FilterRunner implements AutoCloseable {
  /** How many texels a technique's own passes may add to a side of the tasks' areas. */
  private static final int HEADROOM = 32;

  /** Draws the commands that filters take as images. */
  public interface Painter {
    /** Clears a target, draws some commands into its top left corner, and resolves them. */
    void snapshot(
        Recording recording,
        int from,
        int to,
        Matrix3dc matrix,
        Target target,
        int width,
        int height);
  }

  final Device device;
  final Samplers samplers;
  final Painter painter;
  final DataTable table = new DataTable();

  private int vertexArray;

  /** Creates no OpenGL objects until they are needed. */
  public FilterRunner(Device device, Samplers samplers, Painter painter) {
    this.device = device;
    this.samplers = samplers;
    this.painter = painter;
  }

  /**
   * Returns as much of a filter's result as covers some of the target's pixels, or null if none.
   */
  public @Nullable FilterResult run(FilterJob job, Box pixels) {
    Grid grid = job.grid;
    // Pixels that are not the grid's are interpolated from their neighbours.
    double margin = grid.aligned ? 0 : 1;
    Box seen = new Box().set(pixels).pad(margin).transform(grid.toTarget.invert(new Matrix3d()));
    Area wanted = job.resultWithin(Area.of(seen.pad(margin)));
    if (wanted.isEmpty()) {
      return null;
    }
    var workspace = new Workspace(this, job.needsPrecision());
    Raster result = finish(run(plan(job, wanted), job, workspace), wanted, workspace);
    boolean shows = !result.extent().intersection(wanted).isEmpty();
    workspace.releaseAllBut(shows ? List.of(result) : List.of());
    return shows ? new FilterResult(result, grid) : null;
  }

  @Override
  public void close() {
    table.close();
    glDeleteVertexArrays(vertexArray);
    vertexArray = 0;
  }

  /** Runs the current program for every pixel of the viewport. */
  void coverViewport() {
    if (vertexArray == 0) {
      vertexArray = glGenVertexArrays();
    }

    glBindVertexArray(vertexArray);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    device.counters.drawCalls++;
    device.counters.triangles++;
  }

  /** Plans at the finest resolution that the device's limits and the memory bound allow. */
  private FilterPlan plan(FilterJob job, Area wanted) {
    int maxSide = device.targets.maxSize(job.setting.kind()) - HEADROOM;
    Pitch pitch = Pitch.FULL.fitting(wanted.width(), wanted.height(), maxSide);
    var plan = new FilterPlan(job, wanted, pitch);
    while (!plan.fits(maxSide)) {
      pitch = pitch.doubled();
      if (pitch.x() > Area.ALL.width()) {
        throw new IllegalArgumentException("a filter is too large to draw; give it fewer steps");
      }
      plan = new FilterPlan(job, wanted, pitch);
    }
    return plan;
  }

  /** Runs the tasks, and returns the last. */
  private static Task run(FilterPlan plan, FilterJob job, Workspace workspace) {
    var waiting = new ArrayList<Task>();
    var read = new ArrayList<Raster>();
    for (int i = 0; i < plan.tasks.size(); i++) {
      Task task = plan.tasks.get(i);
      task.result = job.technique(task.step).run(task, workspace);
      read.clear();
      for (int j = waiting.size() - 1; j >= 0; j--) {
        if (waiting.get(j).lastUse == i) {
          waiting.remove(j);
        } else {
          read.add(waiting.get(j).result);
        }
      }
      waiting.add(task);
      read.add(task.result);
      workspace.releaseAllBut(read);
    }
    return plan.tasks.get(plan.tasks.size() - 1);
  }

  /** Returns a task's result as plain sRGB texels. Its crop is left to the draw, to stay sharp. */
  private static Raster finish(Task last, Area wanted, Workspace workspace) {
    Raster result = last.result;
    if (result.isEmpty() || (result.tint() == null && result.space() != Space.LINEAR)) {
      return result;
    }
    Pitch pitch = result.target() == null ? last.pitch : result.pitch();
    Area area = wanted.intersection(result.crop()).padded(pitch.x(), pitch.y());
    return workspace
        .resample(result.withCrop(Area.ALL), area, pitch, Space.SRGB)
        .cropped(result.crop());
  }
}
