package dev.frisket.render.glyph;

import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Matrices;
import java.util.IdentityHashMap;
import org.joml.Matrix3dc;

/**
 * The images of glyphs at one size and in one of the eight upright orientations. It serves the
 * sizes within 3% of its own, so a zoom meets 16 strikes in an octave rather than one in each
 * frame.
 */
public final class Strike {
  /** Less than this is rounding: the cosine of a quarter turn is not quite zero. */
  private static final double NOISE = 1e-6;

  /** Below this, rounding a size could reach zero. */
  private static final double MIN_SIZE = 1e-3;

  /** Of a float's 23 bits of fraction, four stay: every half pixel up to 16, and then every one. */
  private static final int DROPPED_BITS = 19;

  /** Whether the outline's x runs down the screen. */
  final boolean transposed;

  /** Pixels to the em, across and down the screen. They are negative for a mirror image. */
  final double scaleX;

  final double scaleY;

  private final IdentityHashMap<VectorPath, GlyphImage> images = new IdentityHashMap<>();

  Strike(Matrix3dc toPixels) {
    transposed = isTransposed(toPixels);
    scaleX = Float.intBitsToFloat(round(across(toPixels)));
    scaleY = Float.intBitsToFloat(round(down(toPixels)));
  }

  /** Returns whether a transform from ems to pixels is upright, and no larger than a size. */
  public static boolean serves(Matrix3dc toPixels, double maxSize) {
    return Matrices.isAffine(toPixels)
        && (isTransposed(toPixels) || Math.abs(toPixels.m01()) + Math.abs(toPixels.m10()) < NOISE)
        && isWithin(across(toPixels), maxSize)
        && isWithin(down(toPixels), maxSize);
  }

  /** Returns what all transforms that share a strike have in common. */
  static long key(Matrix3dc toPixels) {
    long sizes = (long) round(across(toPixels)) << 16 ^ round(down(toPixels)) >>> 16;
    return isTransposed(toPixels) ? sizes | 1 : sizes;
  }

  /** Returns the image of an outline, which has no texels until the atlas loads it. */
  GlyphImage image(VectorPath outline) {
    GlyphImage image = images.get(outline);
    if (image == null) {
      image = new GlyphImage(this, outline);
      images.put(outline, image);
    }
    return image;
  }

  /**
   * Returns how many samples one pixel spans across the screen, under a transform that this serves.
   */
  double stepX(Matrix3dc toPixels) {
    return GlyphImage.SAMPLES * scaleX / across(toPixels);
  }

  /** Returns how many samples one pixel spans down the screen. */
  double stepY(Matrix3dc toPixels) {
    return GlyphImage.SAMPLES * scaleY / down(toPixels);
  }

  private static double across(Matrix3dc upright) {
    return upright.m00() + upright.m10();
  }

  private static double down(Matrix3dc upright) {
    return upright.m01() + upright.m11();
  }

  /** Returns whether the outline's x runs down the screen. */
  private static boolean isTransposed(Matrix3dc toPixels) {
    return Math.abs(toPixels.m00()) + Math.abs(toPixels.m11()) < NOISE;
  }

  private static boolean isWithin(double scale, double maxSize) {
    return Math.abs(scale) >= MIN_SIZE && Math.abs(scale) <= maxSize + NOISE;
  }

  private static int round(double scale) {
    int half = 1 << (DROPPED_BITS - 1);
    return (Float.floatToRawIntBits((float) scale) + half) >>> DROPPED_BITS << DROPPED_BITS;
  }
}
