package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Pipeline.Step;
import java.util.ArrayList;
import java.util.List;

/** One part of one step's image that is needed, at one resolution. */
final class Task {
  final Step step;

  /** In whole texels. */
  Area area;

  /** The finest that any user needs. The result may be coarser where that loses nothing. */
  TexelScale scale;

  /** Whether everything that uses the result wants it in sRGB. */
  boolean wantedInSrgb = true;

  /** Whether everything that uses the result reads only its alpha. */
  boolean wantedForAlpha = true;

  /** In the order in which its technique asked for them. */
  final List<Task> inputs = new ArrayList<>(2);

  /** The position, in the order of running, of the last task that uses the result. */
  int lastUse;

  Raster result = Raster.NONE;

  Task(Step step, Area area, TexelScale scale) {
    this.step = step;
    this.area = area;
    this.scale = scale;
  }

  Raster input(int index) {
    return inputs.get(index).result;
  }

  double texels() {
    return area.size() / (scale.x() * scale.y());
  }
}
