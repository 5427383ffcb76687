package dev.frisket.render.filter;

import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import dev.frisket.render.filter.Raster.Space;
import java.util.ArrayList;
import java.util.List;

/** Where the tasks of one plan run: it lends them targets, and takes back those no longer read. */
final class Workspace {
  /** The most texels along each axis that one pass averages. */
  static final int MAX_TAPS = 8;

  private static final Target.Kind NARROW = Target.Kind.forPixels(Texture.Format.RGBA8);
  private static final Target.Kind WIDE = Target.Kind.forPixels(Texture.Format.RGBA16F);

  final FilterRunner runner;

  private final boolean precise;
  private final List<Target> lent = new ArrayList<>();

  Workspace(FilterRunner runner, boolean precise) {
    this.runner = runner;
    this.precise = precise;
  }

  Target acquire(Area area, Pitch pitch, Target.Kind kind) {
    Target target = runner.device.targets.acquire(area.columns(pitch), area.rows(pitch), kind);
    lent.add(target);
    return target;
  }

  /** Gives back every target but those of some rasters. */
  void releaseAllBut(List<Raster> kept) {
    for (int i = lent.size() - 1; i >= 0; i--) {
      boolean read = false;
      for (Raster raster : kept) {
        read |= lent.get(i).equals(raster.target());
      }
      if (!read) {
        runner.device.targets.release(lent.remove(i));
      }
    }
  }

  /** Starts a pass that gives a task's result, in its step's colour space. */
  FilterPass pass(Shader shader, Task task) {
    return pass(shader, task.area, task.pitch, Space.of(task.step.linear()), task.wantedInSrgb);
  }

  /**
   * Starts a pass over the texels that an area touches.
   *
   * @param space what the shader works in
   * @param inSrgb whether its result is stored in sRGB even so
   */
  FilterPass pass(Shader shader, Area area, Pitch pitch, Space space, boolean inSrgb) {
    Area texels = area.roundedOut(pitch);
    Space stored = inSrgb && space == Space.LINEAR ? Space.SRGB : space;
    Raster output = Raster.NONE;
    if (!texels.isEmpty()) {
      boolean wide = precise || stored == Space.LINEAR;
      Target target = acquire(texels, pitch, wide ? WIDE : NARROW);
      if (wide) {
        // Interpolation gives the texels past the area no weight, but zero times a NaN is a NaN.
        target.clear(0);
      }
      output = new Raster(target, texels, pitch, Area.ALL, stored, null);
    }
    return new FilterPass(runner, shader, output, space == Space.LINEAR);
  }

  /**
   * Returns an area of a raster as texels that need nothing done to them to be mixed: of one pitch,
   * in one space and not cropped. It may keep its tint.
   */
  Raster plain(Raster raster, Area area, Pitch pitch, Space space) {
    boolean ready =
        raster.liesOn(pitch)
            && raster.crop().contains(raster.area().intersection(area))
            && !needsConversion(raster, space);
    return ready ? raster.withCrop(Area.ALL) : resample(raster, area, pitch, space);
  }

  /** Returns an area of a raster that can be read in linear light, or not, without conversion. */
  Raster converted(Raster raster, Area area, Pitch pitch, boolean linear) {
    Space space = Space.of(linear);
    return needsConversion(raster, space) ? resample(raster, area, pitch, space) : raster;
  }

  /** Draws an area of a raster anew, with its crop and tint applied. */
  Raster resample(Raster raster, Area area, Pitch pitch, Space space) {
    Pitch read = raster.target() == null ? pitch : raster.pitch();
    return pass(Shader.RESAMPLE, area.intersection(raster.extent()), pitch, space, false)
        .setTaps(taps(pitch.x() / read.x()), taps(pitch.y() / read.y()))
        .draw(raster);
  }

  private static double taps(double wanted) {
    return Math.max(1, Math.min(wanted, MAX_TAPS));
  }

  private static boolean needsConversion(Raster raster, Space space) {
    return raster.tint() == null && (raster.space() == Space.LINEAR) != (space == Space.LINEAR);
  }
}
