package dev.frisket.tess.patch;

import dev.frisket.geom.outline.Box;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/**
 * A fill or a stroke as a range of patches, and what the choice of its route needs to know. Patches
 * have their own origin, and a unit that is a power of two, so that their floats are near 1. All
 * lengths here are in that unit.
 */
public final class EncodedPath {
  /** What its patches are. */
  public enum Kind {
    /** Triangles whose orientations sum to the winding number. */
    FILL,
    /** Triangles that overlap, and face either way. */
    STROKE,
    /** A fill of slender quadrilaterals. It is drawn as a stroke is, and so widened when thin. */
    BARS
  }

  public Patches patches;
  public int first;
  public int count;
  public Kind kind = Kind.FILL;

  // In the path's own units.
  public double originX;
  public double originY;
  public double unit = 1;

  /** Around the path, without any pen. */
  public final Box bounds = new Box();

  /** How far past those bounds a pen that scales can reach. */
  public double reach;

  /** The width of a pen that scales, or of the narrowest bar; else infinity. */
  public double width;

  /** What to add to the square of a bent patch's number of steps, at any scale. */
  public double extraSquaredSteps;

  /** About the sum of its triangles' areas. */
  public double area;

  public boolean evenOdd;

  /** Whether it is a fill whose triangles do not overlap. */
  public boolean convex;

  /** Whether it is a fill that might wind more often than eight bits can count. */
  public boolean mayOverflow;

  /** For a fill of long upright and level rules, their mean width; else infinity. */
  public double ruleWidth;

  /** Creates a path that is to be encoded at the end of a block. */
  public EncodedPath(Patches patches) {
    this.patches = patches;
  }

  /** Returns a copy whose patches are added to another block. */
  public EncodedPath copyInto(Patches block) {
    var copy = new EncodedPath(block);
    copy.first = block.count();
    copy.count = count;
    block.addAll(patches, first, count);
    copy.kind = kind;
    copy.originX = originX;
    copy.originY = originY;
    copy.unit = unit;
    copy.bounds.set(bounds);
    copy.reach = reach;
    copy.width = width;
    copy.extraSquaredSteps = extraSquaredSteps;
    copy.area = area;
    copy.evenOdd = evenOdd;
    copy.convex = convex;
    copy.mayOverflow = mayOverflow;
    copy.ruleWidth = ruleWidth;
    return copy;
  }

  /** Sets {@code out} to a transform of the path, as it applies to the patches. */
  public Matrix3d place(Matrix3dc m, Matrix3d out) {
    return out.set(
        m.m00() * unit,
        m.m01() * unit,
        m.m02() * unit,
        m.m10() * unit,
        m.m11() * unit,
        m.m12() * unit,
        m.m00() * originX + m.m10() * originY + m.m20(),
        m.m01() * originX + m.m11() * originY + m.m21(),
        m.m02() * originX + m.m12() * originY + m.m22());
  }
}
