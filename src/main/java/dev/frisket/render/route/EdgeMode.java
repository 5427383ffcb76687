package dev.frisket.render.route;

import dev.frisket.canvas.recording.Op;

/** How a shape's edge pixels get their values. */
public enum EdgeMode {
  /** From their exact coverage. */
  EXACT,
  /** From edge tiles that are all or nothing, by whether a pixel's centre is inside. */
  SNAPPED,
  /** From the target's own samples. */
  SAMPLED;

  /**
   * Returns the mode of a command on a target.
   *
   * @param analytic whether the surface's anti-aliasing is analytic
   */
  public static EdgeMode of(Op op, boolean analytic, int samples) {
    if (analytic || op.needsExactEdges) {
      return op.smooth ? EXACT : SNAPPED;
    }
    return op.smooth || samples == 1 ? SAMPLED : SNAPPED;
  }

  /**
   * Returns the mode of a shape that the samples cannot serve, and that gets edge tiles instead.
   */
  public static EdgeMode insteadOf(int samples) {
    return samples > 1 ? EXACT : SNAPPED;
  }
}
