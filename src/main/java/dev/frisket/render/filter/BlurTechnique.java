package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Operation;
import dev.frisket.render.filter.Raster.Space;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian blur, one axis after the other, in texels so large that the deviation is only a few of
 * them. The result stays that coarse, and whatever reads it interpolates.
 *
 * @param oneColor the input's colour, if it is known to have only one
 */
record BlurTechnique(double deviationX, double deviationY, @Nullable Integer oneColor)
    implements Technique {
  /** In texels. Halving leaves at least half of this, where interpolation is good to two levels. */
  private static final double MAX_DEVIATION = 4;

  /** In texels. Below this, a neighbour's weight is under a tenth of one level in 255. */
  private static final double MIN_DEVIATION = 0.25;

  /** In texels squared: what averaging into large texels and interpolating them again adds. */
  private static final double RESAMPLING_VARIANCE = 1.0 / 12 + 1.0 / 6;

  /** How many alphas one texel holds while they are blurred. */
  private static final int PACKING = 4;

  /** In texels. Over a shorter reach, packing saves less than the pass that unpacks costs. */
  private static final int MIN_PACKED_REACH = 3;

  @Override
  public void demand(Task task, FilterPlan plan) {
    TexelScale scale = scale(task);
    Area needed = area(task).padded(reach(deviationX, scale.x()), reach(deviationY, scale.y()));
    plan.need(
        task,
        task.step.first(),
        needed,
        task.scale.fitting(scale.x(), scale.y(), PassList.MAX_TAPS));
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
    Integer color = soleColor(task, input);
    boolean packs =
        color != null && Math.min(reachX / scale.x(), reachY / scale.y()) >= MIN_PACKED_REACH;
    Space space = packs ? Space.ONE_COLOR : input.mixingSpace(task.step.linear());
    Raster image =
        passes.plain(
            packs ? input.tinted(0xFF000000) : input, area.padded(reachX, reachY), scale, space);
    if (packs && !image.isEmpty()) {
      return blurAlpha(task, passes, image, Objects.requireNonNull(color));
    }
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

  /** Returns the colour to give the result, if only its alpha has to be worked out. */
  private @Nullable Integer soleColor(Task task, Raster input) {
    if (task.wantedForAlpha) {
      return 0;
    }
    return input.tint() != null ? input.tint() : oneColor;
  }

  /** Blurs four alphas in each texel, which takes a third of the reads. */
  private Raster blurAlpha(Task task, PassList passes, Raster image, int color) {
    TexelScale scale = scale(task);
    var packed = new TexelScale(PACKING * scale.x(), scale.y());
    double reachX = reach(deviationX, scale.x());
    double reachY = reach(deviationY, scale.y());
    Area rows = area(task).padded(0, reachY).intersection(image.area().padded(reachX, 0));
    Area columns = area(task).intersection(image.area().padded(reachX, reachY));
    double radius = reachX / scale.x();
    double falloff = falloff(deviationX, scale.x(), task.scale.x());
    Raster across =
        passes
            .pass(Shader.BLUR_ALPHA, rows, packed, Space.ONE_COLOR, false)
            .set(
                radius,
                Math.pow(falloff, radius * radius),
                Math.pow(falloff, 1 - 2 * radius),
                falloff * falloff)
            .setFetches(2 * radius + PACKING)
            .draw(image);
    FilterPass down = passes.pass(Shader.BLUR, columns, packed, Space.ONE_COLOR, false);
    Raster blurred = blur(down, false, across, deviationY, scale.y(), task.scale.y());
    int alpha = image.tint() == null ? 0xFF000000 : image.tint() & 0xFF000000;
    return passes
        .pass(Shader.UNPACK, columns, scale, Space.ONE_COLOR, false)
        .set(FilterPass.premultiplied(alpha | (color & 0xFFFFFF), false))
        .draw(blurred);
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

  /** Returns the weight of the nearest neighbour, where that of the middle is one. */
  private static double falloff(double deviation, double scale, double wantedScale) {
    // The texels that are wanted would have averaged too.
    double added = RESAMPLING_VARIANCE - Math.pow(wantedScale / scale, 2) / 12;
    double variance = Math.pow(deviation / scale, 2) - (scale > wantedScale ? added : 0);
    return Math.exp(-1 / (2 * variance));
  }

  private static Raster blur(
      FilterPass pass,
      boolean across,
      Raster image,
      double deviation,
      double scale,
      double wantedScale) {

    double radius = reach(deviation, scale) / scale;
    return pass.set(across ? 1 : 0, across ? 0 : 1, radius, falloff(deviation, scale, wantedScale))
        .setFetches(2 * radius + 1)
        .draw(image);
  }
}
