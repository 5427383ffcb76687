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
    TexelScale scale = scale(task);
    Area needed = area(task).padded(reach(deviationX, scale.x()), reach(deviationY, scale.y()));
    double finer =
        lonePaint == null ? PassList.MAX_TAPS : lonePaint instanceof Source.Solid ? 1 : 2;
    TexelScale drawn = task.scale.fitting(scale.x(), scale.y(), finer);
    plan.need(task, task.step.first(), needed, drawn);
  }

  @Override
  public Raster run(Task task, PassList passes) {
    Raster input = task.input(0);
    TexelScale scale = scale(task);
    double reachX = reach(deviationX, scale.x());
    double reachY = reach(deviationY, scale.y());
    if (input.isEmpty() || reachX + reachY == 0) {
      return input;
    }
    Area area = area(task);
    Space space = input.mixingSpace(task.step.linear());
    Raster image = passes.plain(input, area.padded(reachX, reachY), scale, space);
    Integer tint = image.tint();
    if (reachX > 0 && !image.isEmpty()) {
      Area rows = area.padded(0, reachY).intersection(image.area().padded(reachX, 0));
      FilterPass pass =
          passes.pass(Shader.BLUR, rows, scale, space, task.wantedInSrgb && reachY == 0);
      image = blur(pass, true, image, deviationX, scale.x(), task.scale.x());
    }
    if (reachY > 0 && !image.isEmpty()) {
      Area columns = area.intersection(image.area().padded(0, reachY));
      FilterPass pass = passes.pass(Shader.BLUR, columns, scale, space, task.wantedInSrgb);
      image = blur(pass, false, image, deviationY, scale.y(), task.scale.y());
    }
    return image.isEmpty() ? Raster.NONE : image.withTint(tint);
  }

  private TexelScale scale(Task task) {
    return task.scale.fitting(deviationX, deviationY, MAX_DEVIATION);
  }

  /** Returns the texels from which the task's area is interpolated. */
  private Area area(Task task) {
    TexelScale scale = scale(task);
    return task.area
        .padded((scale.x() - task.scale.x()) / 2, (scale.y() - task.scale.y()) / 2)
        .roundedOut(scale);
  }

  /** Returns how far the weights reach, in pixels. */
  private static double reach(double deviation, double scale) {
    double texels = deviation / scale;
    return texels < MIN_DEVIATION ? 0 : Math.ceil(Operation.Blur.REACH * texels - 1e-6) * scale;
  }

  private static Raster blur(
      FilterPass pass,
      boolean across,
      Raster image,
      double deviation,
      double scale,
      double wantedScale) {
    double variance =
        Math.pow(deviation / scale, 2) - (scale > wantedScale ? RESAMPLING_VARIANCE : 0);
    double radius = reach(deviation, scale) / scale;
    return pass.set(across ? 1 : 0, across ? 0 : 1, radius, Math.exp(-1 / (2 * variance)))
        .setFetches(2 * radius + 1)
        .draw(image);
  }
}
