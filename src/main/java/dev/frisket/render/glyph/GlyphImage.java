package dev.frisket.render.glyph;

import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * A glyph's coverage at every position at once. Each sample says how much of a whole pixel the
 * glyph would cover if that pixel were centred on it, and several samples lie along a pixel.
 * Interpolating them moves the glyph smoothly and keeps its weight, where an image for each quarter
 * of a pixel makes it jump.
 *
 * <p>A texel holds a sample and three neighbours, so one fetch is enough to interpolate. Each row
 * of texels holds the whole glyph at one phase within a pixel, so a sprite reads one short run of
 * memory. Laid out as a picture, it would cost a software driver a third more time.
 */
final class GlyphImage {
  /** Samples along a pixel. An even number is exact for a glyph that stands on a pixel's corner. */
  static final int SAMPLES = 6;

  /** Half a pixel, and a sample for sizes that differ a little from the strike's. */
  static final int MARGIN = SAMPLES / 2 + 1;

  /** The rows of texels. */
  static final int PHASES = SAMPLES * SAMPLES;

  final VectorPath outline;

  /** From ems to samples, counted from the glyph's origin. */
  final Matrix3d toSamples;

  /** The first sample, counted from the one at the glyph's origin. */
  final int left;

  final int top;

  /** In samples, of whole pixels. */
  final int width;

  final int height;

  /** Where the first texel is in the atlas, once that has loaded it. */
  int atlasX;

  int atlasY;

  /**
   * The generation of the atlas that holds it. The atlas starts a new one whenever it is emptied.
   */
  int generation;

  /** A token of the list of sprites that last took this image, and its index there. */
  @Nullable Object listedBy;

  int listedAt;

  GlyphImage(Strike strike, VectorPath outline) {
    this.outline = outline;
    double x = SAMPLES * strike.scaleX;
    double y = SAMPLES * strike.scaleY;
    toSamples =
        strike.transposed
            ? new Matrix3d(0, y, 0, x, 0, 0, 0, 0, 1)
            : new Matrix3d(x, 0, 0, 0, y, 0, 0, 0, 1);
    Box samples = new Box().set(outline.bounds()).transform(toSamples).roundOut(1).pad(MARGIN);
    left = (int) samples.left;
    top = (int) samples.top;
    width = ((int) samples.width() / SAMPLES + 1) * SAMPLES;
    height = ((int) samples.height() / SAMPLES + 1) * SAMPLES;
  }

  /** Returns the length of a row of texels. */
  int pixels() {
    return width * height / PHASES;
  }
}
