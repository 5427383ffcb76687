package dev.frisket.tess.patch;

/**
 * The layout of a patch, which {@code patch.glsl} reads. A patch is twelve words: four points or
 * vectors, a header, a conic's weight or a miter limit, a pen's radius, and a segment's two shears.
 *
 * <p>The header is a float, the patch's <i>bend</i>, with its kind and flags in the lowest bits. At
 * a scale of so many pixels to the unit, the patch needs the square root of bend times scale steps.
 */
public final class Patch {
  public static final int WORDS = 12;

  /** How far chords may stray from their curves, in pixels. */
  public static final double TOLERANCE = 1.0 / 6;

  /** The largest radius of a pen, in pixels, that a patch's floats and shears serve. */
  public static final double MAX_RADIUS = 2048;

  // The places of the words after the four points.
  static final int HEADER = 8;
  static final int PARAMETER = 9;
  static final int RADIUS = 10;
  static final int SHEARS = 11;

  /** Of a fill: the area between a curve and its chord, by four control points. */
  static final int BULGE = 0;

  /** Of a fill: four corners. In a path of bars: the two ends of each short side. */
  static final int QUAD = 1;

  /** Of a stroke: a line or a curve, by its start and the three legs of its control polygon. */
  static final int SEGMENT = 2;

  // Joins have a point, and the headings before and after it. A bevel is a miter with limit 0.
  static final int MITER = 3;
  static final int CLIPPED_MITER = 4;
  static final int ROUND_JOIN = 5;

  // Caps have a point and the path's heading there.
  static final int ROUND_CAP = 6;
  static final int SQUARE_CAP = 7;
  static final int TRIANGLE_CAP = 8;

  static final int KIND = 15;

  /** A bulge that is stored from its end to its start, or a cap that faces backwards. */
  static final int REVERSED = 1 << 4;

  // A segment whose first or last leg is too short to steer the pen.
  static final int HOOK_AT_START = 1 << 5;
  static final int HOOK_AT_END = 1 << 6;

  // A segment that must not reach past an end, since nothing adjoins it there.
  static final int BUTT_AT_START = 1 << 7;
  static final int BUTT_AT_END = 1 << 8;

  // Where a curve bends more tightly than the pen, the pen pivots, and each side is a patch.
  static final int LEFT_OF_PIVOT = 1 << 9;
  static final int RIGHT_OF_PIVOT = 1 << 10;

  static final int FLAGS = (1 << 11) - 1;

  private Patch() {}

  /** Returns the bend in a header. */
  public static float bend(int header) {
    return Float.intBitsToFloat(header & ~FLAGS);
  }

  /** Returns whether a header is a join's. */
  public static boolean isJoin(int header) {
    return (header & KIND) >= MITER && (header & KIND) <= ROUND_JOIN;
  }

  /** Returns the width, in pixels, under which the shader is sure to leave a stroke's joins out. */
  public static double leastWidthWithJoins(double thinnest) {
    return 0.97 * thinnest;
  }
}
