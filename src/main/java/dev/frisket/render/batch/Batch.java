package dev.frisket.render.batch;

import dev.frisket.render.curve.CurveBatch;
import dev.frisket.render.route.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws with one pipeline state that share a draw call in each {@link Step}. */
@SuppressWarnings("EnumOrdinal")
final class Batch {
  /** A range of vertices or indices. */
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

  /** The indices of the triangles that mark the stencil in one way. */
  record Stencil(StencilMode mode, Range outlines) {
    Stencil(StencilMode mode) {
      this(mode, new Range());
    }
  }

  PipelineState state = new PipelineState();

  /** The cheapest variant of the shader that serves all of its draws. */
  ShaderVariant variant = ShaderVariant.GENERAL;

  /** Its draws that have triangles, linked in order. */
  @Nullable Draw first;

  private @Nullable Draw last;

  /** Whether any of its covers tests the stencil. */
  boolean usesStencil;

  boolean hasCurves;
  private @Nullable CurveBatch curves;

  /** Its draws of retained sections, in order. */
  final List<Draw> sections = new ArrayList<>();

  /** Whether all of its paint is opaque, so that only edges need blending. */
  boolean opaque;

  final PixelRect touched = new PixelRect();

  /** Roughly the pixels that it fills, each times the texels that it fetches. */
  double work;

  /** The stencil step takes a draw call for each mode, so its ranges are here. */
  final Stencil[] stencils = {new Stencil(StencilMode.NON_ZERO), new Stencil(StencilMode.EVEN_ODD)};

  private final Range[] ranges =
      Arrays.stream(Step.values()).map(step -> new Range()).toArray(Range[]::new);

  /** Empties the batch, and gives it a draw's state. */
  void start(Draw draw) {
    state = draw.state;
    variant = ShaderVariant.of(draw);
    first = null;
    last = null;
    hasCurves = false;
    sections.clear();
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
      usesStencil = true;
    } else if (draw.route().draws(Step.Primitive.PATCHES)) {
      if (!hasCurves) {
        curves().clear();
        hasCurves = true;
      }
      curves().add(draw.curves(), draw.route(), draw.state.clipped);
    } else if (draw.route().draws(Step.Primitive.SECTIONS)) {
      sections.add(draw);
    }
    variant = variant == ShaderVariant.of(draw) ? variant : ShaderVariant.GENERAL;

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

  CurveBatch curves() {
    if (curves == null) {
      curves = new CurveBatch();
    }
    return curves;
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
