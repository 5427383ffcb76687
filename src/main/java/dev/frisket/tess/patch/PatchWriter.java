package dev.frisket.tess.patch;

import dev.frisket.geom.outline.Box;

/** Adds the patches of one path to its block, and turns the path's coordinates into theirs. */
final class PatchWriter {
  /** No curve needs more steps than this bend asks for at any scale, and a float holds it. */
  private static final double MAX_BEND = 1e30;

  private EncodedPath path = new EncodedPath(new Patches(false));
  private Patches out = path.patches;
  private double originX;
  private double originY;
  private double perUnit;

  /** Starts a path that lies within some bounds, and whose pen reaches so far past them. */
  void begin(EncodedPath next, EncodedPath.Kind kind, Box bounds, double reach, Viewing viewing) {
    path = next;
    out = next.patches;
    originX = viewing.originX;
    originY = viewing.originY;
    Box own = next.bounds.set(bounds).translate(-originX, -originY);
    int exponent = Math.max(Math.getExponent(own.magnitude() + reach), -500);
    perUnit = Math.scalb(1.0, -exponent);
    own.set(own.left * perUnit, own.top * perUnit, own.right * perUnit, own.bottom * perUnit);
    next.first = out.count();
    next.kind = kind;
    next.originX = originX;
    next.originY = originY;
    next.unit = Math.scalb(1.0, exponent);
    next.reach = 0;
    next.width = Double.POSITIVE_INFINITY;
    next.ruleWidth = Double.POSITIVE_INFINITY;
    next.extraSquaredSteps = 0;
    next.evenOdd = false;
    next.convex = false;
    next.mayOverflow = false;
  }

  /** Ends the path, whose triangles have about the given area. */
  void end(double area) {
    path.count = out.count() - path.first;
    path.area = area * perUnit * perUnit;
  }

  /**
   * Adds a patch with its first point, and returns the index of its first word.
   *
   * @param error how far one chord would stray from it; n chords stray by this over n squared
   */
  int add(int flags, double error, double x, double y) {
    int at = out.reserve(1);
    double bend = error * perUnit * (1 / Patch.TOLERANCE);
    int roundedUp = (bits(bend < MAX_BEND ? bend : MAX_BEND) + Patch.FLAGS) & ~Patch.FLAGS;
    int[] words = out.words;
    words[at + Patch.HEADER] = roundedUp | flags;
    words[at + Patch.PARAMETER] = 0;
    words[at + Patch.RADIUS] = 0;
    words[at + Patch.SHEARS] = 0;
    setPoint(at, 0, x, y);
    return at;
  }

  void setPoint(int patch, int index, double x, double y) {
    setVector(patch, index, x - originX, y - originY);
  }

  void setVector(int patch, int index, double x, double y) {
    setHeading(patch, index, x * perUnit, y * perUnit);
  }

  void setHeading(int patch, int index, double x, double y) {
    int[] words = out.words;
    words[patch + 2 * index] = bits(x);
    words[patch + 2 * index + 1] = bits(y);
  }

  void set(int patch, int word, double value) {
    out.words[patch + word] = bits(value);
  }

  void addBits(int patch, int word, int bits) {
    out.words[patch + word] |= bits;
  }

  /** Returns a length of the path in the patches' unit. */
  double length(double length) {
    return length * perUnit;
  }

  private static int bits(double value) {
    return Float.floatToRawIntBits((float) value);
  }
}
