package dev.frisket.render.batch;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.Compositing;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of a draw's paint that is OpenGL state, and so must be the same throughout a batch. */
public final class PipelineState {
  private static final PipelineState PLAIN = new PipelineState();
  public Shading shading = Shading.SOLID;
  public BlendMode blendMode = BlendMode.NORMAL;
  public @Nullable TextureSource texture;
  public Sampling sampling = Sampling.NEAREST;
  public Spread spread = Spread.PAD;

  /** Whether patches need cutting to their clip rectangles. */
  boolean clipped;

  /** Whether the shader does the blending, from a copy of what lies under the draw. */
  boolean readsBackdrop;

  PipelineState() {}

  /** Blends a draw that covers its pixels wholly, as a layer does. */
  public void blendLayer(BlendMode mode) {
    blendMode = mode;
    readsBackdrop = Blending.needsBackdrop(mode);
  }

  /** Blends a shape, whose mode acts on a pixel only as far as the shape covers it. */
  public void blendShape(BlendMode mode) {
    if (mode != BlendMode.NORMAL) {
      blendMode = mode;
      // Blend factors cannot tell a pixel that is not covered from one that is painted clear.
      readsBackdrop = Blending.needsBackdrop(mode) || Compositing.isUnbounded(mode);
    }
  }

  void reset() {
    clipped = false;
    if (matches(PLAIN)) {
      return;
    }
    shading = Shading.SOLID;
    blendMode = BlendMode.NORMAL;
    readsBackdrop = false;

    texture = null;
    sampling = Sampling.NEAREST;
    spread = Spread.PAD;
  }

  boolean matches(PipelineState other) {
    return shading == other.shading
        && blendMode == other.blendMode
        && readsBackdrop == other.readsBackdrop
        && Objects.equals(texture, other.texture)
        && sampling == other.sampling
        && spread == other.spread;
  }
}
