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
  /** Patches of convex fills, which are painted as they are. */
  CONVEX_FILLS(Primitive.PATCHES),
  /** Patches that count winding numbers in the stencil buffer. */
  FILL_STENCIL(Primitive.PATCHES),
  /** The bounds of those fills, which paint what the stencil marks. */
  FILL_COVERS(Primitive.PATCHES),
  /** Patches of opaque strokes, which may paint a sample many times. */
  STROKES(Primitive.PATCHES),
  /** Patches of other strokes, which mark the stencil buffer. */
  STROKE_STENCIL(Primitive.PATCHES),
  /** The same patches again, which paint each marked sample once. */
  STROKE_COVERS(Primitive.PATCHES),
  /** Sections of retained pictures, each with all of its own batches. */
  SECTIONS(Primitive.SECTIONS),
  /** Glyphs from the atlas. */
  SPRITES(Primitive.SPRITES);

  /** What a step draws. A route has at most one step for each, apart from patches. */
  public enum Primitive {
    /** Points of 4 x 4 pixels that carry their coverage. */
    TILES,
    /** Upright rectangles of whole pixels. */
    COVERS,
    TRIANGLES,
    /** Control points, which the vertex shader flattens. */
    PATCHES,
    SECTIONS,
    /** Points that each show one glyph. */
    SPRITES
  }

  final Primitive primitive;

  Step(Primitive primitive) {
    this.primitive = primitive;
  }
}
