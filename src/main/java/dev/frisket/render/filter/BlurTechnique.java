package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.Source;
import dev.frisket.render.filter.Raster.Space;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian blur, one axis after the other, in texels so large that the deviation is only a few of
 * them. The result stays that coarse, and whatever reads it interpolates.
 *
 * @param lonePaint the paint of an input that loses nothing by being drawn small, if it is one
 */
record BlurTechnique(double deviationX, double deviationY, @Nullable Source lonePaint)
    implements Technique {
  /** In texels. Halving leaves at least half of this, where interpolation is good to two levels. */
  private static final double MAX_DEVIATION = 4;

  /** In texels. Below this, a neighbour's weight is under a tenth of one level in 255. */
  private static final double MIN_DEVIATION = 0.25;

  /** In texels squared: what averaging into large texels and interpolating them again adds. */
  private static final double RESAMPLING_VARIANCE = 1.0 / 12 + 1.0 / 6;

  @Override
  public void demand(Task task, FilterPlan plan) {
    Pitch pitch = pitch(task);
    Area needed = area(task).padded(reach(deviationX, pitch.x()), reach(deviationY, pitch.y()));
    double finer =
        lonePaint == null ? Workspace.MAX_TAPS : lonePaint instanceof Source.Solid ? 1 : 2;
    Pitch drawn = task.pitch.fitting(pitch.x(), pitch.y(), finer);
    plan.need(task, task.step.first(), needed, drawn);
  }

  @Override
  public Raster run(Task task, Workspace workspace) {
    Raster input = task.input(0);
    Pitch pitch = pitch(task);
    double reachX = reach(deviationX, pitch.x());
    double reachY = reach(deviationY, pitch.y());
    if (input.isEmpty() || reachX + reachY == 0) {
      return input;
    }
    Area area = area(task);
    Space space = input.mixingSpace(task.step.linear());
    Raster image = workspace.plain(input, area.padded(reachX, reachY), pitch, space);
    Integer tint = image.tint();
    if (reachX > 0 && !image.isEmpty()) {
      Area rows = area.padded(0, reachY).intersection(image.area().padded(reachX, 0));
      FilterPass pass =
          workspace.pass(Shader.BLUR, rows, pitch, space, task.wantedInSrgb && reachY == 0);
      image = blur(pass.set("direction", 1, 0), image, deviationX, pitch.x(), task.pitch.x());
    }
    if (reachY > 0 && !image.isEmpty()) {
      Area columns = area.intersection(image.area().padded(0, reachY));
      FilterPass pass = workspace.pass(Shader.BLUR, columns, pitch, space, task.wantedInSrgb);
      image = blur(pass.set("direction", 0, 1), image, deviationY, pitch.y(), task.pitch.y());
    }
    return image.isEmpty() ? Raster.NONE : image.withTint(tint);
  }

  private Pitch pitch(Task task) {
    return task.pitch.fitting(deviationX, deviationY, MAX_DEVIATION);
  }

  /** Returns the texels from which the task's area is interpolated. */
  private Area area(Task task) {
    Pitch pitch = pitch(task);
    return task.area
        .padded((pitch.x() - task.pitch.x()) / 2, (pitch.y() - task.pitch.y()) / 2)
        .roundedOut(pitch);
  }

  /** Returns how far the weights reach, in pixels. */
  private static double reach(double deviation, double pitch) {
    double texels = deviation / pitch;
    return texels < MIN_DEVIATION ? 0 : Math.ceil(Operation.Blur.REACH * texels - 1e-6) * pitch;
  }

  private static Raster blur(
      FilterPass pass, Raster image, double deviation, double pitch, double wantedPitch) {
    double variance =
        Math.pow(deviation / pitch, 2) - (pitch > wantedPitch ? RESAMPLING_VARIANCE : 0);
    return pass.set("radius", reach(deviation, pitch) / pitch)
        .set("falloff", Math.exp(-1 / (2 * variance)))
        .draw(image);
  }
}
