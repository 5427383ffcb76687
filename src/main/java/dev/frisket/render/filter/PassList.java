package dev.frisket.render.filter;

import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import dev.frisket.render.filter.Raster.Space;
import java.util.ArrayList;
import java.util.List;

/** The passes of one filter, as the slots that they are to fill. */
final class PassList {
  /** The most texels along each axis that one pass averages. */
  static final int MAX_TAPS = 8;

  private static final Target.Kind NARROW = Target.Kind.forPixels(Texture.Format.RGBA8);
  private static final Target.Kind WIDE = Target.Kind.forPixels(Texture.Format.RGBA16F);

  /** Each comes after those that it reads. */
  final List<Slot> slots = new ArrayList<>();

  private final boolean precise;

  PassList(boolean precise) {
    this.precise = precise;
  }

  Slot addSlot(Area area, TexelScale scale, Target.Kind kind) {
    var slot = new Slot(area.columns(scale), area.rows(scale), kind);
    slots.add(slot);
    return slot;
  }

  /** Starts a pass that gives a task's result, in its step's colour space. */
  FilterPass pass(Shader shader, Task task) {
    return pass(shader, task.area, task.scale, Space.of(task.step.linear()), task.wantedInSrgb);
  }

  /**
   * Starts a pass over the texels that an area touches.
   *
   * @param space what the shader works in
   * @param inSrgb whether its result is stored in sRGB even so
   */
  FilterPass pass(Shader shader, Area area, TexelScale scale, Space space, boolean inSrgb) {
    Area texels = area.roundedOut(scale);
    Space stored = inSrgb && space == Space.LINEAR ? Space.SRGB : space;
    Raster output = Raster.NONE;
    if (!texels.isEmpty()) {
      boolean wide = precise || stored == Space.LINEAR;
      Slot slot = addSlot(texels, scale, wide ? WIDE : NARROW);
      output = new Raster(slot, texels, scale, Area.ALL, stored, null);
    }
    return new FilterPass(shader, output, space == Space.LINEAR);
  }

  /**
   * Returns an area of a raster as texels that need nothing done to them to be mixed: of one scale,
   * in one space and not cropped. It may keep its tint.
   */
  Raster plain(Raster raster, Area area, TexelScale scale, Space space) {
    boolean ready =
        raster.liesOn(scale)
            && raster.crop().contains(raster.area().intersection(area))
            && !needsConversion(raster, space);
    return ready ? raster.withCrop(Area.ALL) : resample(raster, area, scale, space);
  }

  /** Returns an area of a raster that can be read in linear light, or not, without conversion. */
  Raster converted(Raster raster, Area area, TexelScale scale, boolean linear) {
    Space space = Space.of(linear);
    return needsConversion(raster, space) ? resample(raster, area, scale, space) : raster;
  }

  /** Draws an area of a raster anew, with its crop and tint applied. */
  Raster resample(Raster raster, Area area, TexelScale scale, Space space) {
    TexelScale read = raster.slot() == null ? scale : raster.scale();
    return pass(Shader.RESAMPLE, area.intersection(raster.extent()), scale, space, false)
        .setTaps(taps(scale.x() / read.x()), taps(scale.y() / read.y()))
        .draw(raster);
  }

  private static double taps(double wanted) {
    return Math.max(1, Math.min(Math.ceil(wanted), MAX_TAPS));
  }

  private static boolean needsConversion(Raster raster, Space space) {
    return raster.tint() == null && (raster.space() == Space.LINEAR) != (space == Space.LINEAR);
  }
}
