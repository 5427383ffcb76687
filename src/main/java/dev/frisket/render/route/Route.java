package dev.frisket.render.route;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a draw gets its pixels. A route's steps say both where its geometry goes in a
 * batch and how the batcher must order it among other draws, so the two cannot disagree.
 */
@SuppressWarnings("EnumOrdinal")
public enum Route {
  /** An upright rectangle of whole pixels: a layer's composite, a filter's result or a shadow. */
  RECTANGLE(Step.COVERS),
  /** A small upright {@link RoundRect}, whose shader finds its coverage. */
  ROUND_RECT(Step.ROUND_RECTS),
  /** A run of small upright glyphs. */
  SPRITES(Step.SPRITES),
  /** A thin or small path. The little that shows of its inside is drawn as full tiles. */
  TILES(Step.TILES),
  /** Edge tiles, and a cover for each span of inside tiles. The general method for exact edges. */
  TILES_AND_SPANS(Step.TILES, Step.COVERS),
  /** Edge tiles, and a stencilled and covered inside. */
  TILES_AND_STENCIL(Step.STENCIL, Step.EDGE_TILES, Step.COVERS),
  /** A convex fill, whose patches do not overlap. */
  CONVEX_FILL(Step.CONVEX_FILLS),
  /** A fill that is stencilled and covered. The general method for sampled fills. */
  STENCILLED_FILL(Step.FILL_STENCIL, Step.FILL_COVERS),
  /** An opaque stroke. */
  DIRECT_STROKE(Step.STROKES),
  /** A stroke that is stencilled and covered. The general method for sampled strokes. */
  STENCILLED_STROKE(Step.STROKE_STENCIL, Step.STROKE_COVERS),
  /** A run of a picture's fills and strokes, whose batches are retained on the GPU. */
  SECTION(Step.SECTIONS);

  @SuppressWarnings("ImmutableEnumChecker")
  private final @Nullable Step[] byPrimitive = new Step[Step.Primitive.values().length];

  private final Step first;
  private final Step last;

  Route(Step... steps) {
    Arrays.sort(steps);
    for (Step step : steps) {
      byPrimitive[step.primitive.ordinal()] = step;
    }
    first = steps[0];
    last = steps[steps.length - 1];
  }

  /** Returns the first step in which a draw touches the target. */
  public Step firstStep() {
    return first;
  }

  /** Returns the last such step. */
  public Step lastStep() {
    return last;
  }

  /**
   * Returns the step that draws one kind of primitive.
   *
   * @throws IllegalStateException if this route has no such step
   */
  public Step stepFor(Step.Primitive primitive) {
    Step step = byPrimitive[primitive.ordinal()];
    if (step == null) {
      throw new IllegalStateException("the route " + this + " has no step that draws " + primitive);
    }
    return step;
  }

  /** Returns whether it has a step that draws one kind of primitive. */
  public boolean draws(Step.Primitive primitive) {
    return byPrimitive[primitive.ordinal()] != null;
  }

  /** Returns whether a draw marks the stencil buffer. */
  public boolean usesStencil() {
    return first == Step.STENCIL || first == Step.FILL_STENCIL || first == Step.STROKE_STENCIL;
  }
}
