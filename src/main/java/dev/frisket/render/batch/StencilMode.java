package dev.frisket.render.batch;

import dev.frisket.stencil.StencilStep;

/** How a draw's triangles mark the stencil. Each way leaves it zero outside, for one cover step. */
enum StencilMode {
  NON_ZERO,
  EVEN_ODD,
  STROKE;

  private static final int ALL_BITS = 0xFF;

  void begin() {
    switch (this) {
      case NON_ZERO ->
          StencilStep.fill(StencilStep.Fill.COUNT_UP, ALL_BITS, StencilStep.Test.ALWAYS);
      case EVEN_ODD -> StencilStep.fill(StencilStep.Fill.INVERT, ALL_BITS, StencilStep.Test.ALWAYS);
      case STROKE -> StencilStep.stroke(1, ALL_BITS, StencilStep.Test.ALWAYS);
    }
  }
}
