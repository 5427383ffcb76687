package dev.frisket.render.route;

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
   * @param smooth whether the command is to be anti-aliased
   * @param analytic whether the surface's anti-aliasing is analytic
   */
  public static EdgeMode of(boolean smooth, boolean analytic, int samples) {
    if (analytic) {
      return smooth ? EXACT : SNAPPED;
    }
    return smooth || samples == 1 ? SAMPLED : SNAPPED;
  }
}
