package dev.frisket.stencil;

import dev.frisket.geom.outline.Box;

/** Neighbours in a {@link PatchList} that need about as many steps, and so share a template. */
public final class PatchRange {
  public int first;
  public int count;

  /** Around its patches, where its owner has measured that. */
  public final Box bounds = new Box();

  /** The greatest bend among them. */
  double bend;

  double extraSquaredSteps;

  /** At a smaller scale than this, none of them shows. */
  double minScale;

  /** The vertices that go to waste because it has taken in other ranges. */
  private int waste;

  /** Creates an empty range. */
  public PatchRange() {}

  /** Returns whether any of it is large enough to show at a scale. */
  public boolean showsAt(double scale) {
    return scale > minScale;
  }

  /** Becomes another range as it is at a scale. */
  public void setScaled(PatchRange other, double scale) {
    set(
        other.first,
        other.count,
        other.bend * scale,
        other.extraSquaredSteps,
        other.minScale / scale);
  }

  /** Returns the template that serves it at a scale of 1. */
  Template template(Template.Shape shape) {
    return Template.of(shape, bend + extraSquaredSteps);
  }

  /**
   * Takes in the range that follows, and returns true, if the larger template wastes fewer vertices
   * than a draw call is worth.
   */
  boolean tryAbsorb(PatchRange next, Template.Shape shape, int verticesPerCall) {
    if (first + count != next.first) {
      return false;
    }
    double bothBend = Math.max(bend, next.bend);
    double bothExtra = Math.max(extraSquaredSteps, next.extraSquaredSteps);
    int vertices = Template.of(shape, bothBend + bothExtra).vertices();
    long more =
        (long) count * (vertices - template(shape).vertices())
            + (long) next.count * (vertices - next.template(shape).vertices());
    if (more > 0 && waste + more > verticesPerCall) {
      return false;
    }
    waste += (int) more;
    count += next.count;
    bend = bothBend;
    extraSquaredSteps = bothExtra;
    minScale = Math.min(minScale, next.minScale);
    return true;
  }

  void set(int first, int count, double bend, double extraSquaredSteps, double minScale) {
    this.first = first;
    this.count = count;
    this.bend = bend;
    this.extraSquaredSteps = extraSquaredSteps;
    this.minScale = minScale;
    waste = 0;
  }
}
