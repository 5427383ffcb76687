package dev.frisket.render.route;

/**
 * The draw calls of a batch, in the order in which they run. Within one step, draws keep their
 * painting order.
 */
public enum Step {
  /** Quads whose shader finds the coverage of a rounded rectangle. */
  ROUND_RECTS(Primitive.COVERS),
  /** Tiles of shapes that do not use the stencil. */
  TILES(Primitive.TILES),
  /** Meshes that are painted as they are. */
  MESHES(Primitive.TRIANGLES),
  /** Triangles that count winding numbers in the stencil buffer, and paint nothing. */
  STENCIL(Primitive.TRIANGLES),
  /**
   * Edge tiles of stencilled shapes. They zero the stencil, so that the cover leaves them alone.
   */
  EDGE_TILES(Primitive.TILES),
  /**
   * Quads that paint what the stencil marks, or all of their pixels for a draw that marked none.
   */
  COVERS(Primitive.COVERS),
  /** Glyphs from the atlas. */
  SPRITES(Primitive.SPRITES);

  /** What a step draws. A route has at most one step for each. */
  public enum Primitive {
    /** Points of 4 x 4 pixels that carry their coverage. */
    TILES,
    /** Upright rectangles of whole pixels. */
    COVERS,
    TRIANGLES,
    /** Points that each show one glyph. */
    SPRITES
  }

  final Primitive primitive;

  Step(Primitive primitive) {
    this.primitive = primitive;
  }
}
