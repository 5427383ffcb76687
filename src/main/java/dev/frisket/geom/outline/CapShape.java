package dev.frisket.geom.outline;

import dev.frisket.geom.Cap;

/** The caps that a pen can draw: those of {@link Cap}, and NV_path_rendering's right triangle. */
public enum CapShape {
  BUTT,
  SQUARE,
  ROUND,
  TRIANGLE
}
