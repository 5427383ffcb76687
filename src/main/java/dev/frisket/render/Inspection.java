package dev.frisket.render;

/** What a surface shows of how it draws, for learning and for finding what makes a frame slow. */
public enum Inspection {
  /** Only the picture. */
  NONE,
  /**
   * The picture with its geometry on top: stencil triangles in blue, covers in green, patches and
   * rounded rectangles that need no stencil in purple, and edge tiles tinted orange. OpenGL ES
   * shows only the tiles.
   */
  TRIANGLES,
  /**
   * In place of colours and gradients, the samples that the stencil step marked, in another hue for
   * each batch. What needed no stencil is missing.
   */
  STENCIL
}
