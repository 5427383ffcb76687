package dev.frisket.render.batch;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of a draw's paint that is OpenGL state, and so must be the same throughout a batch. */
public final class Material {
  private static final Material PLAIN = new Material();
  public Shading shading = Shading.SOLID;
  public BlendMode blendMode = BlendMode.NORMAL;
  public @Nullable TextureSource texture;
  public Sampling sampling = Sampling.NEAREST;
  public Spread spread = Spread.PAD;

  /** Whether meshes need cutting to their clip rectangles. */
  boolean clipped;

  Material() {}

  void reset() {
    clipped = false;
    if (matches(PLAIN)) {
      return;
    }
    shading = Shading.SOLID;
    blendMode = BlendMode.NORMAL;
    texture = null;
    sampling = Sampling.NEAREST;
    spread = Spread.PAD;
  }

  boolean isPlainGradient() {
    return blendMode == BlendMode.NORMAL
        && (shading == Shading.LINEAR || shading == Shading.RADIAL || shading == Shading.SWEEP);
  }

  boolean matches(Material other) {
    return shading == other.shading
        && blendMode == other.blendMode
        && Objects.equals(texture, other.texture)
        && sampling == other.sampling
        && spread == other.spread;
  }
}
