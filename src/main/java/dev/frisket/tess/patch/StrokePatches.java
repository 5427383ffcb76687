package dev.frisket.tess.patch;

import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.CapShape;
import dev.frisket.geom.outline.Curve;

/** Writes the segments, joins and caps of one pen. */
final class StrokePatches {
  /** In radians, for all of a curve. With a pen in pixels, no patch turns faster. */
  static final double MAX_RATE = 1.6;

  /** The greatest shear that a patch can hold. */
  static final double MAX_SHEAR = 1.99;

  private static final double SHEAR_STEPS = 1 << 14;

  /** An error that marks a patch as bent, and adds no step. */
  private static final double SLIGHT = 1e-20;

  private final PatchWriter out;
  private Stroke stroke = Stroke.HAIRLINE;
  private double radius;
  private double storedRadius;
  private double area;

  /** The square of the furthest that a corner lies from the path, in radii. */
  private double squaredReach;

  StrokePatches(PatchWriter out) {
    this.out = out;
  }

  /** Takes up a pen, once the writer has begun its path. */
  void begin(Stroke pen, EncodedPath result) {
    stroke = pen;
    area = 0;
    squaredReach = 1;
    radius = pen.isScaling() ? pen.width() / 2 : 0;
    storedRadius = pen.isScaling() ? out.length(radius) : -pen.width() / 2;
    if (pen.isScaling()) {
      result.width = 2 * storedRadius;
    } else {
      result.extraSquaredSteps = pen.width() / 2 * MAX_RATE * MAX_RATE / (8 * Patch.TOLERANCE);
    }
    if (pen.join() == Join.MITER_CLIP) {
      // Its five corners take two steps.
      result.extraSquaredSteps = Math.max(result.extraSquaredSteps, 2);
    }
  }

  void end(EncodedPath result) {
    result.reach = out.length(radius) * Math.sqrt(squaredReach);
    out.end(area);
  }

  /** Returns the radius in the path's units, which is 0 for a pen in pixels. */
  double radius() {
    return radius;
  }

  int line(double x, double y, double dx, double dy, double length) {
    int patch = add(Patch.SEGMENT | Patch.HOOK_AT_START | Patch.HOOK_AT_END, 0, x, y);
    out.setHeading(patch, 1, 0, 0);
    out.setVector(patch, 2, dx, dy);
    out.setHeading(patch, 3, 0, 0);
    area += 2 * radius * length;
    return patch;
  }

  int curve(Curve c, int flags, double error, double length) {
    int patch = add(Patch.SEGMENT | flags, error + SLIGHT * length, c.x0, c.y0);
    out.setVector(patch, 1, c.x1 - c.x0, c.y1 - c.y0);
    out.setVector(patch, 2, c.x2 - c.x1, c.y2 - c.y1);
    out.setVector(patch, 3, c.x3 - c.x2, c.y3 - c.y2);
    out.set(patch, Patch.PARAMETER, c.weight);
    area += 2 * radius * length;
    return patch;
  }

  /**
   * Slants an end of a segment: its left corner moves ahead by so many radii, and its right back.
   */
  void shear(int patch, boolean atEnd, double shear) {
    squaredReach = Math.max(squaredReach, 1 + shear * shear);
    int steps = (int) Math.rint(shear * SHEAR_STEPS);
    out.addBits(patch, Patch.SHEARS, atEnd ? steps << 16 : steps & 0xFFFF);
  }

  /** Returns whether the pen's join is a whole miter between headings with the given cosine. */
  boolean miters(double cos) {
    boolean pointed = stroke.join() == Join.MITER || stroke.join() == Join.MITER_CLIP;
    return pointed && (1 + cos) * stroke.miterLimit() * stroke.miterLimit() >= 2;
  }

  void join(double x, double y, double ax, double ay, double bx, double by) {
    if (stroke.join() == Join.ROUND) {
      roundJoin(x, y, ax, ay, bx, by);
      return;
    }
    boolean clipped = stroke.join() == Join.MITER_CLIP;
    double limit = stroke.join() == Join.BEVEL ? 0 : stroke.miterLimit();
    if (stroke.isScaling()) {
      // The angle is the same in every view, so a corner right on the limit is settled in doubles.
      double cos = ax * bx + ay * by;
      squaredReach =
          Math.max(squaredReach, miters(cos) ? 2 / (1 + cos) : clipped ? 1 + limit * limit : 1);
      limit = miters(cos) ? 2 * limit : clipped ? limit : 0;
    }
    int patch =
        turn(clipped ? Patch.CLIPPED_MITER : Patch.MITER, clipped ? slight() : 0, x, y, ax, ay);
    out.setHeading(patch, 2, bx, by);
    out.set(patch, Patch.PARAMETER, Math.min(limit, Float.MAX_VALUE));
    area += radius * radius;
  }

  void roundJoin(double x, double y, double ax, double ay, double bx, double by) {
    // This is no less than the square of the angle.
    double squaredAngle = (1 - ax * bx - ay * by) * (Math.PI * Math.PI / 2);
    out.setHeading(turn(Patch.ROUND_JOIN, arcError(squaredAngle), x, y, ax, ay), 2, bx, by);
    area += radius * radius;
  }

  /**
   * Adds a cap ahead of a point, or behind it. A heading of zero is along the x axis of the pixels.
   */
  void cap(CapShape shape, boolean behind, double x, double y, double hx, double hy) {
    int way = behind ? Patch.REVERSED : 0;
    switch (shape) {
      case ROUND -> turn(Patch.ROUND_CAP | way, arcError(Math.PI * Math.PI), x, y, hx, hy);
      case SQUARE -> turn(Patch.SQUARE_CAP | way, 0, x, y, hx, hy);
      case TRIANGLE -> turn(Patch.TRIANGLE_CAP | way, 0, x, y, hx, hy);
      case BUTT -> {}
    }
    squaredReach = Math.max(squaredReach, shape == CapShape.SQUARE ? 2 : 1);
    area += shape == CapShape.BUTT ? 0 : 2 * radius * radius;
  }

  /** Each step of an arc is two chords. */
  private double arcError(double squaredAngle) {
    return radius * Math.max(0, squaredAngle) / 32 + slight();
  }

  private double slight() {
    return SLIGHT / out.length(1);
  }

  private int turn(int flags, double error, double x, double y, double hx, double hy) {
    int patch = add(flags, error, x, y);
    out.setHeading(patch, 1, hx, hy);
    out.setHeading(patch, 2, 0, 0);
    out.setHeading(patch, 3, 0, 0);
    return patch;
  }

  private int add(int flags, double error, double x, double y) {
    int patch = out.add(flags, error, x, y);
    out.set(patch, Patch.RADIUS, storedRadius);
    return patch;
  }
}
