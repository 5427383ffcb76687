package dev.frisket.render.picture;

import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.Section;
import dev.frisket.render.curve.CurvePlacer;
import dev.frisket.tess.patch.Patch;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * Commands of a picture, side by side, that are all {@linkplain Flatness flat}, and their section.
 */
public final class FlatRun {
  /**
   * A section's batches allow for what is measured in pixels until the view shrinks by this much.
   */
  private static final double ZOOM_OUT = 9;

  /** The index after its last command. */
  public int end;

  final int start;

  /** Around its commands, in the picture's space. */
  final Box bounds = new Box();

  long draws;
  long patches;

  /** The same in its section's space. */
  final Box sectionBounds = new Box();

  /** From its section's space to the picture's. */
  final Matrix3d fromSection = new Matrix3d();

  @Nullable Section section;

  // In the section's space: the largest term of any vertex, and the largest radius of any pen.
  double magnitude;
  double radius;

  // What the section was batched for.
  double leastScale;
  double thinnest;

  FlatRun(int start) {
    this.start = start;
  }

  /** Chooses the section's space, once all commands are here. */
  void finish() {
    double unit = Math.scalb(2.0 / Section.SIDE, Math.getExponent(bounds.size()));
    // Near the origin the picture's own coordinates serve, and give the same vertices as any other
    // route.
    boolean far = bounds.magnitude() > 2 * bounds.size();
    fromSection.set(unit, 0, 0, 0, unit, 0, far ? bounds.left : 0, far ? bounds.top : 0, 1);
    sectionBounds.set(bounds).transform(toSection());
  }

  Matrix3d toSection() {
    double scale = 1 / fromSection.m00;
    return new Matrix3d(
        scale, 0, 0, 0, scale, 0, -fromSection.m20 * scale, -fromSection.m21 * scale, 1);
  }

  /**
   * Returns whether it needs no new section at a scale on a target, and else notes what one is for.
   */
  boolean keepsSection(double scale, double targetThinnest) {
    if (section != null && scale >= leastScale && targetThinnest >= thinnest) {
      return true;
    }
    leastScale = section == null ? scale / ZOOM_OUT : Math.min(leastScale, scale / ZOOM_OUT);
    thinnest = section == null ? targetThinnest : Math.min(thinnest, targetThinnest);
    return false;
  }

  /** Returns whether floats serve its section at a scale. */
  boolean isPreciseAt(double scale) {
    return magnitude * scale <= 2 * CurvePlacer.FLOAT_RANGE && radius * scale <= Patch.MAX_RADIUS;
  }
}
