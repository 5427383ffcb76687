package dev.frisket.render.filter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The result of a step: texels in a slot, placed on the grid. Moving, cropping and tinting change
 * only this description, and the next pass applies them as it reads.
 *
 * @param slot null for one flat colour, which is the tint
 * @param area where the texels lie; around them the image is transparent
 * @param tint the colour that stands in for that of the texels, which then give only alpha
 */
record Raster(
    @Nullable Slot slot,
    Area area,
    TexelScale scale,
    Area crop,
    Space space,
    @Nullable Integer tint) {
  /** What the texels' colours are. */
  enum Space {
    SRGB,
    LINEAR,
    /** In sRGB and all alike but for alpha, so that mixing them gives the same in either space. */
    ONE_COLOR;

    static Space of(boolean linear) {
      return linear ? LINEAR : SRGB;
    }
  }

  static final Raster NONE = flat(0).cropped(Area.NONE);

  static Raster flat(int color) {
    return new Raster(null, Area.ALL, TexelScale.FULL, Area.ALL, Space.ONE_COLOR, color);
  }

  /** Returns around what is not transparent. */
  Area extent() {
    return area.intersection(crop);
  }

  /** Returns the page of a raster that has texels, once its filter is in a batch. */
  Page page() {
    return Objects.requireNonNull(slot).page();
  }

  boolean isEmpty() {
    return extent().isEmpty();
  }

  /** Returns whether this has texels, and they are those that any area of a scale has. */
  boolean liesOn(TexelScale other) {
    return slot != null
        && scale.matches(other)
        && area.left() % scale.x() == 0
        && area.top() % scale.y() == 0;
  }

  /** Returns the space in which to mix the texels, for a step that works in linear light or not. */
  Space mixingSpace(boolean linear) {
    return tint != null || space == Space.ONE_COLOR ? Space.ONE_COLOR : Space.of(linear);
  }

  Raster moved(double x, double y) {
    return new Raster(slot, area.moved(x, y), scale, crop.moved(x, y), space, tint);
  }

  Raster cropped(Area rect) {
    return withCrop(crop.intersection(rect));
  }

  Raster withCrop(Area rect) {
    return new Raster(slot, area, scale, rect, space, tint);
  }

  Raster withTint(@Nullable Integer color) {
    return new Raster(slot, area, scale, crop, space, color);
  }

  Raster tinted(int color) {
    int alpha = ((color >>> 24) * (tint == null ? 255 : tint >>> 24) + 127) / 255;
    return withTint(alpha << 24 | (color & 0xFFFFFF));
  }
}
