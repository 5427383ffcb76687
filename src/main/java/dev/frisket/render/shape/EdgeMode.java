package dev.frisket.render.shape;

/** How a shape's edge pixels get their values. */
public enum EdgeMode {
  /** From their exact coverage. */
  EXACT,
  /** From edge tiles that are all or nothing. */
  SNAPPED,
  /** From the target's own samples. */
  SAMPLED
}
