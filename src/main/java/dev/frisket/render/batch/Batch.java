package dev.frisket.render.batch;

import dev.frisket.render.route.Step;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws with one pipeline state that share a draw call in each {@link Step}. */
@SuppressWarnings("EnumOrdinal")
final class Batch {
  /** A range of vertices, indices or mesh runs. */
  static final class Range {
    int start;
    int end;

    void clear() {
      start = 0;
      end = 0;
    }

    /**
     * Moves a range that has only been counted to its place, to be filled; returns the next place.
     */
    int reserveAt(int place) {
      int next = place + size();
      start = place;
      end = place;
      return next;
    }

    int size() {
      return end - start;
    }
  }

  /** The triangles that mark the stencil in one way: indices of outlines, and runs of meshes. */
  record Stencil(StencilMode mode, Range outlines, Range meshes) {
    Stencil(StencilMode mode) {
      this(mode, new Range(), new Range());
    }
  }

  PipelineState state = new PipelineState();

  /** The cheapest variant of the shader that serves all of its draws. */
  ShaderVariant variant = ShaderVariant.GENERAL;

  /** Its draws that have triangles, linked in order. */
  @Nullable Draw first;

  private @Nullable Draw last;

  /** Whether any of its meshes needs cutting to a clip rectangle. */
  boolean clipped;

  boolean usesStencil;

  /** Whether all of its paint is opaque, so that only edges need blending. */
  boolean opaque;

  final PixelRect touched = new PixelRect();

  /** Roughly the pixels that it fills, each times the texels that it fetches. */
  double work;

  /** The stencil step takes a draw call for each mode, so its ranges are here. */
  final Stencil[] stencils =
      Arrays.stream(StencilMode.values()).map(Stencil::new).toArray(Stencil[]::new);

  private final Range[] ranges =
      Arrays.stream(Step.values()).map(step -> new Range()).toArray(Range[]::new);

  /** Empties the batch, and gives it a draw's state. */
  void start(Draw draw) {
    state = draw.state;
    variant = ShaderVariant.of(draw);
    first = null;
    last = null;
    clipped = false;
    usesStencil = false;
    opaque = true;
    touched.clear();
    work = 0;
    for (Range range : ranges) {
      range.clear();
    }
  }

  /** Counts a draw's primitives into the steps that its route names for them. */
  void add(Draw draw) {
    count(draw, Step.Primitive.TILES, draw.endTile - draw.firstTile);
    count(draw, Step.Primitive.COVERS, draw.endCover - draw.firstCover);
    count(draw, Step.Primitive.SPRITES, draw.endSprite - draw.firstSprite);
    if (draw.route().draws(Step.Primitive.TRIANGLES)) {
      link(draw);
    }
    variant = variant == ShaderVariant.of(draw) ? variant : ShaderVariant.GENERAL;
    clipped |= draw.state.clipped;
    usesStencil |= draw.route().usesStencil();
    opaque &= draw.hides();
    touched.include(draw.touched);
    work += SubmissionLimiter.work(draw);
  }

  Range range(Step step) {
    return ranges[step.ordinal()];
  }

  /** Returns the range that takes one kind of a draw's primitives. */
  Range rangeFor(Draw draw, Step.Primitive primitive) {
    return range(draw.route().stepFor(primitive));
  }

  PathPrograms.VertexKind meshVertices() {
    return clipped ? PathPrograms.VertexKind.CLIPPED_MESH : PathPrograms.VertexKind.MESH;
  }

  private void count(Draw draw, Step.Primitive primitive, int count) {
    if (count > 0) {
      rangeFor(draw, primitive).end += count;
    }
  }

  private void link(Draw draw) {
    if (last == null) {
      first = draw;
    } else {
      last.next = draw;
    }
    last = draw;
  }
}
